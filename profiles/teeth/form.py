"""What every tooth form gives. Lengths are in mm, and `teeth` counts those that work in one turn."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass

from geom.chains.chain import Chain
from geom.plane.outline import Loop


@dataclass(frozen=True)
class ToothForm(ABC):
    name: str
    title: str
    takes_long_pitch: bool

    @abstractmethod
    def flanks(self, chain: Chain, teeth: float) -> Iterator[Loop]:
        """The standard flank, untrimmed; then any opened ones to try, if that would catch the roller."""

    @abstractmethod
    def outside_diameter(self, chain: Chain, teeth: float, gaps_a_link: int) -> float:
        """Over the tips, before a pointed tooth is lowered."""

    @abstractmethod
    def width(self, chain: Chain, strands: int) -> float:
        """Of one row of teeth."""

    @abstractmethod
    def chamfer(self, pitch: float) -> tuple[float, float]:
        """The side chamfer's depth below the tip, and its width at the tip."""
