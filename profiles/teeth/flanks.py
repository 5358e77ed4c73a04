"""What the tooth forms share. The gap lies on +Y, and a flank runs from the bottom of the gap up its right side."""

import cmath
import math
from math import pi, radians

import numpy as np

from geom.plane.outline import Loop, Seg, polar, turn
from geom.plane.roots import boundary


def topping_arc(start: complex, centre: complex) -> Seg:
    """The last, convex arc, carried on until it has almost stopped rising."""
    return Seg.arc(centre, start, turn(start - centre, centre) + radians(15))


def trim(flank: Loop, tip_radius: float, gaps: int, half_land: float) -> Loop:
    """End a flank at the tip circle, or lower where the tooth would otherwise come to a point."""

    def at(u: float) -> complex:
        k = min(int(u), len(flank) - 1)
        return flank[k].at(u - k)

    def on_tooth(u: float) -> bool:
        radius, angle = cmath.polar(at(u))
        return radius <= tip_radius and radius * (angle - pi / 2 + pi / gaps) >= half_land

    # Step out first: far beyond the tip a long flank curls back into the wheel's sector.
    outside = next((u for u in np.arange(1, 16 * len(flank)) / 16 if not on_tooth(u)), len(flank))
    end = boundary(on_tooth, outside - 1 / 16, float(outside), 44)
    k = min(math.floor(end), len(flank) - 1)
    last = flank[k].part(0, float(end - k))
    return (*flank[:k], last) if abs(last.end - last.start) > half_land else flank[:k]


def roller_passes(flank: Loop, pitch_radius: float, pitch: float, roller: float) -> bool:
    """Whether a roller, swung out about its seated neighbour, misses the flank."""
    seated = 1j * pitch_radius
    neighbour = seated * polar(-2 * math.asin(pitch / 2 / pitch_radius))
    points = np.concatenate([seg.sample(np.linspace(0, 1, 33)) for seg in flank])
    above_chord = ((points - seated) / (neighbour - seated)).imag >= 0
    return bool(np.all(np.abs(points[above_chord] - neighbour) <= pitch - roller / 2))
