"""Exact lines and arcs. One outline feeds shapely, DXF, SVG and the solid. A point is a complex number."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from shapely import Polygon

Floats = NDArray[np.float64]
Numbers = Floats | float
Points = NDArray[np.complex128]


def polar(angle: float, radius: float = 1.0) -> complex:
    return cmath.rect(radius, angle)


def unit(vector: complex) -> complex:
    return vector / abs(vector)


def turn(before: complex, after: complex) -> float:
    """The angle from one direction to another, anticlockwise positive, within half a turn."""
    return cmath.phase(after * before.conjugate())


@dataclass(frozen=True, slots=True)
class Seg:
    """A line, or an arc that turns through `sweep` radians, anticlockwise positive."""

    start: complex
    end: complex
    sweep: float = 0.0

    @classmethod
    def arc(cls, centre: complex, start: complex, sweep: float) -> Seg:
        return cls(start, centre + (start - centre) * polar(sweep), sweep)

    @property
    def centre(self) -> complex:
        return (self.start + self.end) / 2 + 0.5j * (self.end - self.start) / math.tan(self.sweep / 2)

    @property
    def radius(self) -> float:
        return abs((self.end - self.start) / (2 * math.sin(self.sweep / 2)))

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep) if self.sweep else abs(self.end - self.start)

    @property
    def bulge(self) -> float:
        return math.tan(self.sweep / 4)

    def at(self, t: float) -> complex:
        if not self.sweep:
            return self.start + t * (self.end - self.start)
        centre = self.centre
        return centre + (self.start - centre) * polar(t * self.sweep)

    def sample(self, t: Floats) -> Points:
        if not self.sweep:
            return np.asarray(self.start + t * (self.end - self.start))
        centre = self.centre
        return np.asarray(centre + (self.start - centre) * np.exp(1j * self.sweep * t))

    def heading(self, t: float) -> complex:
        return unit(self.end - self.start) * polar((t - 0.5) * self.sweep)

    def locate(self, point: complex) -> float:
        """The t of a point on this line or circle; 0 to 1 lies on the segment."""
        if not self.sweep:
            return ((point - self.start) / (self.end - self.start)).real
        return 0.5 + turn(self.at(0.5) - self.centre, point - self.centre) / self.sweep

    def part(self, t0: float, t1: float) -> Seg:
        return Seg(self.at(t0), self.at(t1), self.sweep * (t1 - t0))

    def reversed(self) -> Seg:
        return Seg(self.end, self.start, -self.sweep)

    def mirrored(self) -> Seg:
        """Reflected in the Y axis."""
        return Seg(-self.start.conjugate(), -self.end.conjugate(), -self.sweep)

    def moved(self, spin: complex = 1, shift: complex = 0) -> Seg:
        return Seg(self.start * spin + shift, self.end * spin + shift, self.sweep)

    def offset(self, distance: float) -> Seg:
        """Moved to the right of its heading."""
        return Seg(self.start - 1j * distance * self.heading(0), self.end - 1j * distance * self.heading(1), self.sweep)


# Closed and anticlockwise, holes too.
Loop = tuple[Seg, ...]


def circle(diameter: float, centre: complex = 0) -> Loop:
    right, left = centre + diameter / 2, centre - diameter / 2
    return Seg(right, left, math.pi), Seg(left, right, math.pi)


def as_circle(loop: Loop) -> tuple[complex, float] | None:
    """The centre and radius, if the loop is a circle."""
    if len(loop) == 2 and loop[0].sweep == loop[1].sweep == math.pi:
        return (loop[0].start + loop[0].end) / 2, loop[0].radius
    return None


def polygon(corners: Sequence[complex]) -> Loop:
    return tuple(Seg(a, b) for a, b in pairwise([*corners, corners[0]]) if abs(a - b) > 1e-9)


def rectangle(x0: float, y0: float, x1: float, y1: float) -> Loop:
    return polygon([complex(x0, y0), complex(x1, y0), complex(x1, y1), complex(x0, y1)])


def moved(loop: Iterable[Seg], spin: complex = 1, shift: complex = 0) -> Loop:
    return tuple(seg.moved(spin, shift) for seg in loop)


def backwards(path: Sequence[Seg]) -> Loop:
    return tuple(seg.reversed() for seg in reversed(path))


def area(loop: Loop) -> float:
    """Exact: the polygon of the ends, plus each arc's segment."""
    return sum(
        (seg.start.conjugate() * seg.end).imag / 2
        + (seg.radius**2 * (seg.sweep - math.sin(seg.sweep)) / 2 if seg.sweep else 0)
        for seg in loop
    )


def flatten(loop: Iterable[Seg], tolerance: float = 0.001) -> Points:
    """Points along a loop, with every chord within `tolerance` of its arc."""
    points: list[complex] = []
    for seg in loop:
        points.append(seg.start)
        if seg.sweep:
            steps = 2 * math.ceil(abs(seg.sweep) * math.sqrt(seg.radius / (32 * tolerance)))
            centre, step = seg.centre, seg.sweep / steps
            points += [centre + (seg.start - centre) * polar(k * step) for k in range(1, steps)]
    return np.array(points)


def xy(points: Points) -> Floats:
    return np.column_stack([points.real, points.imag])


def to_shapely(outer: Loop, holes: Iterable[Loop] = (), tolerance: float = 0.001) -> Polygon:
    from shapely import Polygon

    return Polygon(xy(flatten(outer, tolerance)), [xy(flatten(hole, tolerance)) for hole in holes])


def bounds(loops: Iterable[Loop]) -> tuple[complex, complex]:
    """The lower left and upper right corners, exact."""
    points = []
    for seg in (seg for loop in loops for seg in loop):
        points += [seg.start, seg.end]
        if seg.sweep:
            centre, radius, middle = seg.centre, seg.radius, seg.at(0.5)
            points += [
                centre + radius * d for d in (1, 1j, -1, -1j) if abs(turn(middle - centre, d)) < abs(seg.sweep) / 2
            ]
    every = np.array(points)
    return complex(every.real.min(), every.imag.min()), complex(every.real.max(), every.imag.max())


def between(loop: Loop, start: complex, end: complex) -> Loop:
    """The stretch of a loop from one of its points round to another."""

    def place(point: complex) -> float:
        spots = [(k, min(max(seg.locate(point), 0.0), 1.0)) for k, seg in enumerate(loop)]
        return sum(min(spots, key=lambda spot: abs(loop[spot[0]].at(spot[1]) - point)))

    first, last = place(start), place(end)
    last += len(loop) if last <= first else 0
    spans = [(k, max(first - k, 0.0), min(last - k, 1.0)) for k in range(int(first), math.ceil(last))]
    return tuple(loop[k % len(loop)].part(t0, t1) for k, t0, t1 in spans if t1 - t0 > 1e-9)
