"""Exact offsets of loops, for kerf."""

from geom.errors import Refusal
from geom.plane.outline import Loop, Seg, turn
from geom.plane.tangents import crossings


def offset(loop: Loop, distance: float) -> Loop:
    """Grow a loop, or shrink it by a negative distance. Corners that open get an arc; those that close are trimmed."""
    too_big = Refusal("kerf", "the cut is too wide for the smallest gap or hole of this part. Give a smaller kerf")
    if any(seg.sweep * distance < 0 and seg.radius <= abs(distance) for seg in loop):
        raise too_big
    shifted = [seg.offset(distance) for seg in loop]
    spans = [[0.0, 1.0] for _ in loop]
    joins: dict[int, Seg] = {}
    for k, seg in enumerate(loop):
        corner = turn(loop[k - 1].heading(1), seg.heading(0))
        if abs(corner) < 1e-7:
            continue
        if corner * distance > 0:
            joins[k] = Seg(shifted[k - 1].end, shifted[k].start, corner)
            continue
        meets = crossings(shifted[k - 1], shifted[k])
        if not meets:
            raise too_big
        meet = min(meets, key=lambda point: abs(point - seg.start))
        spans[k - 1][1], spans[k][0] = shifted[k - 1].locate(meet), shifted[k].locate(meet)
    result: list[Seg] = []
    for k, (t0, t1) in enumerate(spans):
        if t1 <= t0:
            raise too_big
        result += [joins[k]] if k in joins else []
        result.append(shifted[k].part(t0, t1))
    return tuple(result)
