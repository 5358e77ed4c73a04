"""Edges and faces put together directly, with no search, boolean or sewing.

Every edge carries samples along itself. A face maps them into its own surface's (u, v) and fits the
curve that the kernel needs there.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.Geom import (
    Geom_BSplineCurve,
    Geom_Circle,
    Geom_CylindricalSurface,
    Geom_Line,
    Geom_Plane,
    Geom_ToroidalSurface,
)
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopAbs import TopAbs_FORWARD, TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Shell, TopoDS_Solid, TopoDS_Vertex, TopoDS_Wire

from geom.plane.outline import Floats, Points, Seg, unit

TOLERANCE = 1e-5  # mm; fitted curves keep within a fifth of it
SAMPLES = (1 - np.cos(np.linspace(0, math.pi, 33))) / 2  # Chebyshev points on 0..1

builder = BRep_Builder()
_HERE = TopLoc_Location()
_UP = gp_Dir(0, 0, 1)


@dataclass(frozen=True)
class Edge:
    shape: Any
    flat: Points  # x + y j at each of SAMPLES
    z: Floats
    span: float  # the curve's parameter runs from 0 to this
    forward: bool = True

    def __neg__(self) -> "Edge":
        return Edge(self.shape, self.flat, self.z, self.span, not self.forward)

    @property
    def oriented(self) -> Any:
        return self.shape if self.forward else self.shape.Reversed()

    def moved(self, location: Any, spin: complex) -> "Edge":
        return Edge(TopoDS.Edge(self.shape.Moved(location)), self.flat * spin, self.z, self.span)


@dataclass(frozen=True)
class Surface:
    geometry: Any
    uv: Callable[[Edge], tuple[Floats, Floats]] | None  # a plane needs no curves of its own
    size: float = 1.0  # mm for one unit of u or v, at most
    outward: bool = True


@cache
def _basis(degree: int) -> tuple[Floats, Floats]:
    basis = np.column_stack(
        [math.comb(degree, k) * SAMPLES**k * (1 - SAMPLES) ** (degree - k) for k in range(degree + 1)]
    )
    return basis, np.linalg.pinv(basis)


def _spline(values: Floats, span: float, size: float) -> Any:
    """The lowest-degree Bézier that fits the samples: in space for three columns, on a surface for two."""
    for degree in (1, 3, 5, 7, 9, 12, 15, 19):
        basis, inverse = _basis(degree)
        poles = values[0] + inverse @ (values - values[0])
        poles[[0, -1]] = values[[0, -1]]
        if np.abs(basis @ poles - values).max() * size < TOLERANCE / 5:
            break
    array, point, curve = (
        (TColgp_Array1OfPnt, gp_Pnt, Geom_BSplineCurve)
        if values.shape[1] == 3
        else (TColgp_Array1OfPnt2d, gp_Pnt2d, Geom2d_BSplineCurve)
    )
    net, knots, repeats = array(1, degree + 1), TColStd_Array1OfReal(1, 2), TColStd_Array1OfInteger(1, 2)
    for k, pole in enumerate(poles.tolist(), 1):
        net.SetValue(k, point(*pole))
    knots.SetValue(1, 0.0)
    knots.SetValue(2, span)
    repeats.Init(degree + 1)
    return curve(net, knots, repeats, degree)


def _point(at: complex, z: float) -> Any:
    return gp_Pnt(at.real, at.imag, z)


def _direction(way: complex) -> Any:
    return gp_Dir(way.real, way.imag, 0)


def vertex(at: complex, z: float) -> Any:
    made = TopoDS_Vertex()
    builder.MakeVertex(made, _point(at, z), TOLERANCE)
    return made


def _edge(curve: Any, span: float, flat: Points, z: Floats, start: Any, end: Any) -> Edge:
    made = TopoDS_Edge()
    builder.MakeEdge(made, curve, TOLERANCE)
    builder.Add(made, start.Oriented(TopAbs_FORWARD))
    builder.Add(made, end.Oriented(TopAbs_REVERSED))
    builder.Range(made, 0.0, span)
    return Edge(made, flat, z, span)


def edge_over(seg: Seg, z: Floats, start: Any, end: Any) -> Edge:
    """The edge above a line or arc, at the height given for each sample. A level one is exact."""
    flat, height = seg.sample(SAMPLES), float(z[0])
    if np.ptp(z) > 1e-9:
        curve, span = _spline(np.column_stack([flat.real, flat.imag, z]), 1.0, 1.0), 1.0
    elif seg.sweep:
        frame = gp_Ax2(
            _point(seg.centre, height), gp_Dir(0, 0, math.copysign(1, seg.sweep)), _direction(seg.start - seg.centre)
        )
        curve, span = Geom_Circle(frame, seg.radius), abs(seg.sweep)
    else:
        curve, span = Geom_Line(_point(seg.start, height), _direction(seg.end - seg.start)), seg.length
    return _edge(curve, span, flat, z, start, end)


def post(at: complex, low: float, high: float, start: Any, end: Any) -> Edge:
    """A straight edge along Z."""
    heights = low + SAMPLES * (high - low)
    return _edge(Geom_Line(_point(at, low), _UP), high - low, np.full(len(SAMPLES), at), heights, start, end)


def wall(seg: Seg) -> Surface:
    """The plane or cylinder through a line or arc of an anticlockwise outline."""
    if not seg.sweep:
        return Surface(Geom_Plane(_point(seg.start, 0), _direction(-1j * seg.heading(0))), None)
    centre = seg.centre
    facing = unit(seg.at(0.5) - centre)  # the seam lies behind
    cylinder = Geom_CylindricalSurface(gp_Ax3(_point(centre, 0), _UP, _direction(-facing)), seg.radius)
    return Surface(
        cylinder, lambda e: (np.angle((e.flat - centre) / facing) + math.pi, e.z), max(seg.radius, 1), seg.sweep > 0
    )


def torus(major: float, minor: float, z: float) -> Surface:
    """About Z, with its seam on -Y."""

    def uv(edge: Edge) -> tuple[Floats, Floats]:
        return np.angle(edge.flat / 1j) + math.pi, np.arctan2(edge.z - z, np.abs(edge.flat) - major) % math.tau

    return Surface(
        Geom_ToroidalSurface(gp_Ax3(gp_Pnt(0, 0, z), _UP, gp_Dir(0, -1, 0)), major, minor), uv, major + minor
    )


def wire(edges: Iterable[Any]) -> Any:
    made = TopoDS_Wire()
    builder.MakeWire(made)
    for edge in edges:
        builder.Add(made, edge)
    made.Closed(True)
    return made


def face(surface: Surface, edges: list[Edge]) -> Any:
    """`edges` run anticlockwise, seen from outside the solid."""
    if surface.uv:
        for edge in edges:
            curve = _spline(np.column_stack(surface.uv(edge)), edge.span, surface.size)
            builder.UpdateEdge(edge.shape, curve, surface.geometry, _HERE, TOLERANCE)
    made, border = TopoDS_Face(), wire(edge.oriented for edge in edges)
    builder.MakeFace(made, surface.geometry, TOLERANCE)
    builder.Add(made, border if surface.outward else border.Reversed())
    return made if surface.outward else made.Reversed()


def solid(faces: Iterable[Any]) -> Any:
    shell, made = TopoDS_Shell(), TopoDS_Solid()
    builder.MakeShell(shell)
    for each in faces:
        builder.Add(shell, each)
    shell.Closed(True)
    builder.MakeSolid(made)
    builder.Add(made, shell)
    return made
