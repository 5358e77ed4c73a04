"""The links of engineering-class chain in 3D. It has one strand. Import after `load_kernel`."""

from collections.abc import Sequence

import cadquery as cq

from drives.links.roller import plate
from geom.chains.chain import Chain
from geom.plane.outline import Loop, circle
from profiles.cad.solids import combine, extrude

CRANK_RUN = 3  # plate thicknesses along the link, where there is room (typical)


class SidebarLinks:
    def __init__(self, chain: Chain) -> None:
        self.chain, self.outline = chain, plate(chain, False)
        self.play = chain.plate_thickness / 40
        inside = chain.inner_width / 2
        self.narrow = inside, inside + chain.plate_thickness  # the faces of an inner sidebar
        near = self.narrow[1] + self.play
        self.wide = near, near + (chain.constants.outer_plate or chain.plate_thickness)

    def _pair(self, loop: Loop, near: float, far: float) -> list[cq.Shape]:
        return [extrude(loop, near, far), extrude(loop, -far, -near)]

    def _roller(self, x: float) -> cq.Solid:
        return extrude(circle(self.chain.roller_diameter, x), -self.narrow[0], self.narrow[0])

    def _rod(self, x: float, diameter: float, beyond: float = 0.0) -> cq.Solid:
        half = max(self.chain.pin_length / 2, self.wide[1] + self.play) + beyond
        return extrude(circle(diameter, x), -half, half)

    def _link(self, sidebars: Sequence[cq.Shape], rollers: Sequence[float], pins: Sequence[float]) -> cq.Shape:
        pin, bore = self.chain.pin_diameter, self.chain.constants.pin_bore
        round_parts = [*map(self._roller, rollers), *(self._rod(x, pin) for x in pins)]
        link = combine("fuse", sidebars[0], [*sidebars[1:], *round_parts], "link")
        holes = [self._rod(x, pin + self.play, 1) for x in rollers]
        holes += [self._rod(x, bore, 1) for x in pins] if bore else []
        return (combine("cut", link, holes, "link") if holes else link).clean()

    def inner(self) -> cq.Shape:
        return self._link(self._pair(self.outline, *self.narrow), (0, self.chain.pitch), ())

    def outer(self) -> cq.Shape:
        return self._link(self._pair(self.outline, *self.wide), (), (0, self.chain.pitch))

    def offset(self) -> cq.Shape:
        """Narrow at its roller and wide at its pin, cranked where neither neighbour's sidebars reach."""
        pitch, depth, thickness = self.chain.pitch, self.chain.plate_depth, self.chain.plate_thickness
        run = min(CRANK_RUN * thickness, 0.9 * (pitch - depth))
        start, end, bend = (pitch - run) / 2, (pitch + run) / 2, run / 4
        inside = [(-depth, self.narrow[0]), (start + bend, self.narrow[0]), (end, self.wide[0])]
        outside = [(end - bend, self.wide[1]), (start, self.narrow[1]), (-depth, self.narrow[1])]
        edge_on = [*inside, *((pitch + depth, z) for z in self.wide), *outside]
        blank, sidebars = extrude(self.outline, -2 * self.wide[1], 2 * self.wide[1]), []
        for side in (1, -1):
            wire = cq.Wire.makePolygon([(x, -depth, side * z) for x, z in edge_on], close=True)
            strip = cq.Solid.extrudeLinear(wire, [], cq.Vector(0, 2 * depth, 0))
            sidebars.append(combine("common", blank, [strip], "link"))
        return self._link(sidebars, (0,), (pitch,))
