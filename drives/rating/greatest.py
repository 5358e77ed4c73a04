"""The greatest power at the driver at which no check of a drive fails."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from geom.checks import Finding

CLOSE = 1.001  # a power that passes is this near to one that fails
NEXT_TO_NOTHING = 1e-6  # of what the chain carries
JUST_UNDER = 1 - 1e-9


@dataclass(frozen=True)
class Greatest:
    power: float  # watts
    limited_by: str


def within_parts(chain: Greatest, failures: Callable[[float], Sequence[Finding]]) -> Greatest:
    """What the chain carries, or less if a part fails first. `failures` gives the parts' failed checks at a power.

    A part may be sized for its torque, so each power is tried. A check's own limit is nearly always the answer.
    """
    high = chain.power * JUST_UNDER
    found = failures(high) if high else ()
    if not found:
        return Greatest(high, chain.limited_by)

    def share(finding: Finding) -> float:
        """Of the power that was tried, what this check allows."""
        return finding.limit / finding.figure if finding.unit == "N·m" and finding.limit and finding.figure else 1

    low, worst = 0.0, min(found, key=share)
    likely = high * share(worst) * JUST_UNDER
    guesses = [likely, likely * CLOSE * JUST_UNDER, high * NEXT_TO_NOTHING]
    while high > low * CLOSE:
        power = next((guess for guess in guesses if low < guess < high), math.sqrt(low * high))
        if not power:
            break
        if found := failures(power):
            high, worst = power, min(found, key=share)
        else:
            low = power
    return Greatest(low, worst.heading)
