"""A sheet of paper on a DXF. Positions are in paper millimetres; the DXF holds the part full size."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from ezdxf.enums import TextEntityAlignment
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from chainwheel.writers.dxf import add_loops, adopt_dimension_style, literal, xy
from geom.plane.outline import Loop, moved
from geom.quantities.display import Show

PAPERS = {
    "a4": complex(297, 210),
    "a3": complex(420, 297),
    "letter": complex(279.4, 215.9),
    "tabloid": complex(431.8, 279.4),
}
TEXT, SMALL, CAP_HEIGHT = 2.3, 1.9, 0.729  # the last is of DejaVu Sans, which comes with matplotlib
LAYERS = {
    "OUTLINE": (35, "Continuous"),
    "THIN": (18, "Continuous"),
    "HIDDEN": (18, "DASHED"),
    "CENTRE": (13, "CENTER"),
    "HATCH": (13, "Continuous"),
    "DIMENSIONS": (13, "Continuous"),
    "TEXT": (18, "Continuous"),
    "FRAME": (35, "Continuous"),
}


@cache
def _letter_width(letter: str) -> float:
    font = FontProperties(family="DejaVu Sans", size=100)
    if ord(letter) > 0x52F:  # the font may lack it
        return 1.0
    return (
        float(
            text_to_path.get_text_width_height_descent(f"|{letter}|", font, False)[0]
            - text_to_path.get_text_width_height_descent("||", font, False)[0]
        )
        / 100
    )


def text_width(text: str, height: float) -> float:
    return sum(map(_letter_width, text)) * height / CAP_HEIGHT


def wrap(text: str, height: float, width: float) -> list[str]:
    lines = [""]
    for word in re.findall(r"\S{1,24}", text):
        if lines[-1] and text_width(f"{lines[-1]} {word}", height) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    return lines


def prepare(doc: Any, show: Show) -> None:
    for name, (weight, linetype) in LAYERS.items():
        doc.layers.add(name, color=7, lineweight=weight, linetype=linetype)
    doc.styles.add("SHOP", font="arial.ttf")
    sizes = {"dimtxt": TEXT, "dimasz": 2.2, "dimexe": 1.0, "dimexo": 0.8, "dimgap": 0.6, "dimdec": show.places}
    habits = {"dimzin": 0, "dimdsep": ord("."), "dimtih": 0, "dimtoh": 0, "dimtad": 0, "dimtofl": 1, "dimtxsty": "SHOP"}
    doc.dimstyles.add("SHOP", dxfattribs=sizes | habits)
    doc.header["$LWDISPLAY"] = 1


class Sheet:
    """`scale` is paper over part. `shift` moves the whole sheet, in the DXF's units."""

    def __init__(self, doc: Any, size: complex, scale: float, show: Show, shift: float) -> None:
        self.space, self.size, self.scale, self.shift = doc.modelspace(), size, scale, shift
        self.unit = 1 / scale / show.scale  # the DXF's units in one paper millimetre
        self.show = show
        if not len(self.space):
            adopt_dimension_style(doc, "SHOP", self.unit)

    def at(self, point: complex) -> tuple[float, float]:
        return xy(point * self.unit + self.shift)

    def loops(self, loops: Iterable[Loop], layer: str, origin: complex = 0, scale: complex = 1) -> None:
        before = len(self.space)
        add_loops(
            self.space, [moved(loop, scale * self.unit, origin * self.unit + self.shift) for loop in loops], layer
        )
        for k in range(before, len(self.space)):
            self.space[k].dxf.ltscale = 0.4 * self.unit

    def line(self, start: complex, end: complex, layer: str) -> None:
        self.space.add_line(self.at(start), self.at(end), {"layer": layer, "ltscale": 0.4 * self.unit})

    def arc(self, centre: complex, radius: float, start: float, end: float, layer: str) -> None:
        self.space.add_arc(self.at(centre), radius * self.unit, start, end, dxfattribs={"layer": layer})

    def text(self, text: str, at: complex, height: float = TEXT, centred: bool = False, room: float = 1e9) -> None:
        """On its baseline. It is set smaller if it would be wider than `room`."""
        height *= min(1, room / max(text_width(text, height), 1e-9))
        entity = self.space.add_text(
            literal(text), height=height * self.unit, dxfattribs={"layer": "TEXT", "style": "SHOP"}
        )
        entity.set_placement(self.at(at), align=TextEntityAlignment.CENTER if centred else TextEntityAlignment.LEFT)

    def hatch(self, rings: Iterable[Iterable[complex]]) -> None:
        hatch = self.space.add_hatch(dxfattribs={"layer": "HATCH"})
        hatch.set_pattern_fill("ANSI31", definition=[[45, (0, 0), (-self.unit, self.unit), []]])
        for ring in rings:
            hatch.paths.add_polyline_path([self.at(point) for point in ring])

    def dimension(
        self,
        start: complex,
        end: complex,
        through: complex,
        label: complex,
        upright: bool,
        text: str = "<>",
        scale: float | None = None,
    ) -> None:
        """A real DIMENSION, whose `<>` is measured from its two points. `scale` is a detail view's own.

        The figure is written out, because LibreCAD ignores a dimension's own length factor.
        """
        apart = abs((end - start).imag if upright else (end - start).real)
        text = text.replace("<>", self.show.bare(round(apart / (scale or self.scale), 7)))
        style = {"dimscale": self.unit, "dimlfac": self.scale / (scale or self.scale)}
        made = self.space.add_linear_dim(
            self.at(through),
            self.at(start),
            self.at(end),
            angle=90 * upright,
            text=text,
            dimstyle="SHOP",
            override=style,
            dxfattribs={"layer": "DIMENSIONS"},
        )
        made.set_location(self.at(label), leader=False, relative=False)
        made.render()
