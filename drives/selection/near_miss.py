"""A tooth pair and length that almost suit fixed centres."""

from dataclasses import dataclass

from geom.chains.chain import Chain


@dataclass(frozen=True)
class NearMiss:
    """In mm. `center` is a distance at which it suits.

    `miss` is the least that the shafts must move apart. Below zero the chain is too short, and they must come closer.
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
