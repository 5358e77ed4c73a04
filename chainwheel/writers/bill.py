"""The bill of materials."""

import csv
import io
from collections import Counter

from chainwheel.results.facts import material_text
from drives.drive import DriveModel
from geom.quantities.display import Show
from profiles.sprocket import SprocketModel

Line = tuple[str, str, str]  # part, description, make or buy


def _sprocket_lines(part: SprocketModel, show: Show) -> list[Line]:
    design = part.design
    bore = f"for {part.design.bushing}" if part.design.bushing else f"bore {design.bore}"
    if part.designation:
        bore = f"{part.designation}; {bore}"
    lines = [
        (
            part.part_number,
            f"{part.name + ': ' if part.name else ''}{bore}; {material_text(part)}; {show.mass(part.mass)}",
            "make",
        )
    ]
    for piece in design.bought:
        size = f"{show.length(piece.z_range[1])} long" if "screw" in piece.name else f"for {part.part_number}"
        if part.design.bushing:
            size = "comes with the bushing" if "screw" in piece.name else f"bore {design.bore or 'to suit the shaft'}"
        lines += [(piece.name, size, "buy")] * len(piece.places)
    for piece in (design.wheel, *design.extras):
        lines += [(f"{thread} set screw", "cup point", "buy") for thread in piece.set_screws]
    if design.bore and (design.bore.keyway or part.design.bushing):
        lines.append(
            ("key", f"for a shaft of {show.length(design.bore.size)}, {show.length(design.length)} long", "buy")
        )
    return lines


def bill(thing: SprocketModel | DriveModel, show: Show) -> list[tuple[int, str, str, str]]:
    """Quantity, part, description, and make or buy."""
    lines: list[Line] = []
    if isinstance(thing, SprocketModel):
        lines = _sprocket_lines(thing, show)
    else:
        label = thing.chain.label(thing.strands)
        stainless = f", {thing.duty.stainless} stainless" if thing.duty and thing.duty.stainless else ""
        length = f"{thing.links} links with those below, {show.length(thing.links * thing.chain.pitch)}{stainless}"
        lines += [(f"{label} chain", length, "buy"), (f"{label} connecting link", "", "buy")]
        if thing.links % 2:
            lines.append((f"{label} offset link", "", "buy"))
        for k, part in enumerate(thing.parts):
            roller = f"plain roller, {show.length(2 * thing.layout.tip(k))}, to run between the plates"
            lines += _sprocket_lines(part, show) if part else [(thing.shafts[k].name, roller, "make")]
    return [(quantity, *line) for line, quantity in Counter(lines).items()]


def bill_csv(thing: SprocketModel | DriveModel, show: Show) -> bytes:
    """A cell that a spreadsheet would take for a formula gets a leading apostrophe."""
    stream = io.StringIO()
    rows = [
        [quantity, *("'" + cell if cell.startswith(tuple("=+-@")) else cell for cell in cells)]
        for quantity, *cells in bill(thing, show)
    ]
    csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC).writerows([["quantity", "part", "description", "source"], *rows])
    return stream.getvalue().encode("utf-8-sig")
