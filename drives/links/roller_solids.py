"""The links of roller chain in 3D. Import after `load_kernel`."""

from collections.abc import Sequence

import cadquery as cq

from drives.links.roller import OUTER_PLATE, plate
from geom.chains.chain import Chain
from geom.plane.outline import Loop, circle, rectangle
from profiles.cad.solids import combine, extrude


class RollerLinks:
    def __init__(self, chain: Chain, strands: int) -> None:
        self.chain = chain
        self.middles = [k * (chain.strand_spacing or 0) for k in range(strands)]
        self.inside = chain.inner_width / 2
        self.play = chain.plate_thickness / 40
        self.between = self.inside + chain.plate_thickness  # the outer face of an inner plate
        self.outside = self.between + self.play + chain.plate_thickness

    def _pair(self, loop: Loop, middle: float, near: float, far: float) -> list[cq.Shape]:
        return [extrude(loop, middle + near, middle + far), extrude(loop, middle - far, middle - near)]

    def _roller(self, x: float, middle: float) -> cq.Solid:
        return extrude(circle(self.chain.roller_diameter, x), middle - self.inside, middle + self.inside)

    def _pin(self, x: float, play: float = 0.0) -> cq.Solid:
        half = max(self.chain.pin_length / 2, self.outside + self.play)
        return extrude(circle(self.chain.pin_diameter + play, x), -half, self.middles[-1] + half)

    def _joined(self, shapes: Sequence[cq.Shape], holes: Sequence[float]) -> cq.Shape:
        link = combine("fuse", shapes[0], shapes[1:], "link")
        return combine("cut", link, [self._pin(x, self.play) for x in holes], "link").clean() if holes else link.clean()

    def inner(self) -> cq.Shape:
        ends = 0, self.chain.pitch
        plates = self._pair(plate(self.chain, False), 0, self.inside, self.between)
        return self._joined([*plates, *(self._roller(x, 0) for x in ends)], ends)

    def outer(self) -> cq.Shape:
        loop, near = plate(self.chain, True), self.between + self.play
        plates = [each for middle in self.middles for each in self._pair(loop, middle, near, self.outside)]
        return self._joined([self._pin(0), self._pin(self.chain.pitch), *plates], ())

    def offset(self) -> cq.Shape:
        """Narrow at its first pin and wide at its second, cranked where neither neighbour's plates reach."""
        pitch, r, near = self.chain.pitch, self.chain.plate_depth / 2, self.between + self.play
        crank = pitch - r - pitch / 200
        start, bar = max(crank - self.chain.plate_thickness, r * OUTER_PLATE + pitch / 200), 0.7 * r
        shapes: list[cq.Shape] = [self._pin(pitch)]
        for middle in self.middles:
            shapes.append(self._roller(0, middle))
            for loop in (circle(2 * r), rectangle(0, -bar, crank, bar)):
                shapes += self._pair(loop, middle, self.inside, self.between)
            shapes += self._pair(rectangle(start, -bar, crank, bar), middle, self.between, near)
            for loop in (circle(2 * r * OUTER_PLATE, pitch), rectangle(start, -bar, pitch, bar)):
                shapes += self._pair(loop, middle, near, self.outside)
        return self._joined(shapes, [0])
