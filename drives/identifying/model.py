"""What was found: the matches, and the checks on the best of them."""

from dataclasses import dataclass

from drives.identifying.spec import IdentifySpec
from geom.chains.chain import Chain
from geom.checks import Finding
from geom.quantities.units import Units


@dataclass(frozen=True)
class Match:
    """One chain that fits the readings or the file. A figure that does not apply is None.

    Attributes:
        chain: The chain.
        teeth: Of the sprocket.
        elongation: The share by which the chain is longer than new: 0.015 is 1.5%.
        flank_error_mm: The greatest distance of a file's flank from the standard one.
        tied: Whether it is one of several that fit best, and about equally well.
        wear_limit: The elongation at which this chain is worn out.
    """

    chain: Chain
    teeth: int | None = None
    elongation: float | None = None
    flank_error_mm: float | None = None
    tied: bool = False
    wear_limit: float | None = None


@dataclass(frozen=True)
class IdentifyModel:
    spec: IdentifySpec
    matches: tuple[Match, ...] = ()  # best first
    findings: tuple[Finding, ...] = ()
    settled_by: str | None = None  # the option whose reading would part a tie, or "stamp"
    replacement: str | None = None  # the command that makes it

    @property
    def result_units(self) -> Units:
        return self.spec.units or self.spec.typed.units or (self.matches[0].chain.units if self.matches else "mm")
