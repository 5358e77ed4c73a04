"""Sprocket diameters. Lengths are in mm. P is the pitch, Dr the roller's diameter and N the teeth.

The equations hold from 5 teeth up. N counts the teeth that work in one turn, so it may end in a half on a double-cut
sprocket. Source, unless another is named: ANSI B29.1, as BIW prints it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import cos, pi, sin, sqrt, tan

from geom.chains.chain import Chain, family_of
from geom.quantities.units import INCH


def pitch_diameter(pitch: float, teeth: float) -> float:
    """PD = P / sin(180/N).

    >>> round(pitch_diameter(15.875, 17), 3)
    86.395
    """
    return pitch / sin(pi / teeth)


def outside_diameter(pitch: float, teeth: float) -> float:
    """OD = P (0.6 + cot(180/N)).

    >>> round(outside_diameter(15.875, 18) / INCH, 3)
    3.92
    """
    return pitch * (0.6 + 1 / tan(pi / teeth))


def caliper_diameter(pitch_dia: float, roller: float, gaps: int) -> float:
    """Across the two gaps most nearly opposite: PD - Dr, or PD cos(90/N) - Dr for an odd count."""
    return pitch_dia * (cos(pi / 2 / gaps) if gaps % 2 else 1) - roller


def caliper_tolerance(pitch: float, teeth: float) -> float:
    """Commercial tolerance, minus only: 0.002 P sqrt(N) + 0.006 in. Source: ANSI B29.1."""
    return 0.002 * pitch * sqrt(teeth) + 0.006 * INCH


def ansi_largest_hub(chain: Chain, teeth: float) -> float:
    """P (cot(180/N) - 1) - 0.030 in, for plates no deeper than the pitch."""
    return chain.pitch / tan(pi / teeth) - chain.pitch - 0.030 * INCH


def iso_largest_hub(chain: Chain, teeth: float) -> float:
    """P cot(180/N) - 1.04 h - 0.76 mm, for plates h deep. Source: ISO 606."""
    return chain.pitch / tan(pi / teeth) - 1.04 * chain.plate_depth - 0.76


def engineering_largest_hub(chain: Chain, teeth: float) -> float:
    """P (cot(180/N) - 0.05) - h, for plates h deep. Source: ASME B29.12M, unconfirmed."""
    return chain.pitch * (1 / tan(pi / teeth) - 0.05) - chain.plate_depth


def silent_largest_hub(chain: Chain, teeth: float) -> float:
    """P (cot(180/N) - 1.33). Source: ASME B29.2M, unconfirmed."""
    return chain.pitch * (1 / tan(pi / teeth) - 1.33)


def support_ring(chain: Chain, teeth: float) -> float:
    """P cot(180/N) - h - 0.030 in. It is within 0.016 in of Timken Drives' pintle sprockets of 6 and 8 teeth."""
    return chain.pitch / tan(pi / teeth) - chain.plate_depth - 0.030 * INCH


@dataclass(frozen=True)
class HubRule:
    """The largest hub or groove that clears the link plates."""

    largest: Callable[[Chain, float], float]
    source: str
    is_ring: bool = False  # the plates are meant to rest on this diameter


HUB_RULES = {
    "engineering": HubRule(engineering_largest_hub, "ASME B29.12M, unconfirmed"),
    "ring": HubRule(support_ring, "Timken Drives", is_ring=True),
    "silent": HubRule(silent_largest_hub, "ASME B29.2M, unconfirmed"),
    "ansi": HubRule(ansi_largest_hub, "BIW"),
    "iso": HubRule(iso_largest_hub, "ISO 606"),
}


def hub_rule(chain: Chain) -> HubRule:
    return HUB_RULES[family_of(chain).hub_rule]
