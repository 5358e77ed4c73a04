"""A tooth pair and length that almost suit fixed centres."""

from dataclasses import dataclass

from geom.chains.chain import Chain


@dataclass(frozen=True)
class NearMiss:
    """`center` is the nearest distance at which its slack is as advised, and `miss` is that less the shafts', in mm.

    An odd number of links needs an offset link. It then suits the centres as they are, and `miss` is 0.
    """

    chain: Chain
    strands: int
    teeth: tuple[int, int]
    links: int
    center: float
    miss: float

    @property
    def offset_link(self) -> bool:
        return self.links % 2 == 1
