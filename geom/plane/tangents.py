"""Where lines and circles touch and cross."""

import math

import numpy as np
from numpy.typing import NDArray

from geom.plane.outline import Floats, Loop, Points, Seg, flatten, unit


def tangent(a: complex, radius_a: float, b: complex, radius_b: float) -> Seg:
    """The straight run from one circle to the next. A radius is positive where the path goes round anticlockwise."""
    sine = (radius_a - radius_b) / abs(b - a)
    right = -1j * unit(b - a) * complex(math.sqrt(1 - sine * sine), sine)
    return Seg(a + radius_a * right, b + radius_b * right)


def circles_cross(a: complex, radius_a: float, b: complex, radius_b: float) -> list[complex]:
    apart = abs(b - a)
    if not apart:
        return []
    along = ((radius_a - radius_b) * (radius_a + radius_b) + apart**2) / (2 * apart)
    across = (radius_a - along) * (radius_a + along)
    return [a + unit(b - a) * complex(along, side * math.sqrt(across)) for side in (1, -1)] if across >= 0 else []


def line_crosses_circle(line: Seg, centre: complex, radius: float) -> list[complex]:
    heading = line.heading(0)
    local = (centre - line.start) / heading
    half = radius**2 - local.imag**2
    return [line.start + heading * (local.real + side * math.sqrt(half)) for side in (1, -1)] if half >= 0 else []


def crossings(a: Seg, b: Seg) -> list[complex]:
    """Where two segments cross, each carried on to a whole line or circle."""
    if a.sweep and b.sweep:
        return circles_cross(a.centre, a.radius, b.centre, b.radius)
    if a.sweep or b.sweep:
        line, arc = (b, a) if a.sweep else (a, b)
        return line_crosses_circle(line, arc.centre, arc.radius)
    start, end = ((point - a.start) / (a.end - a.start) for point in (b.start, b.end))
    return [b.at(start.imag / (start.imag - end.imag))] if start.imag != end.imag else []


def lines_cross(a: Seg, b: Seg) -> bool:
    return any(0 < a.locate(point) < 1 and 0 < b.locate(point) < 1 for point in crossings(a, b))


def distance(seg: Seg, points: Points) -> Floats:
    """From each point to a line or arc."""
    if not seg.sweep:
        t = ((points - seg.start) / (seg.end - seg.start)).real
    else:
        t = 0.5 + np.angle((points - seg.centre) / (seg.at(0.5) - seg.centre)) / seg.sweep
    return np.asarray(np.abs(points - seg.sample(np.clip(t, 0, 1))))


def encloses(loop: Loop, points: Points) -> NDArray[np.bool_]:
    """Whether each point is inside a loop: the loop then winds once round it."""
    rays = flatten(loop, 0.01) - points[:, None]
    return np.asarray(np.abs(np.angle(np.roll(rays, -1, axis=1) * rays.conjugate()).sum(axis=1)) > math.pi)
