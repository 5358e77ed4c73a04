"""The bill of materials."""

import csv
import io
from collections import Counter

from chainwheel.results.attachments import order_text
from chainwheel.results.facts import material_text
from drives.conveyors.conveyor import conveyor_of
from drives.drive import DriveModel
from geom.chains.names import ordered_as
from geom.chains.series import series_of
from geom.quantities.display import Show, size_text
from geom.quantities.units import INCH, Inches
from geom.tables import table
from profiles.fasteners.lengths import stock_length
from profiles.hubs import bores
from profiles.hubs.bores import Keyway, standard_keyway
from profiles.pieces.piece import Design, Piece
from profiles.sprocket import SprocketModel

Line = tuple[str, str, str]  # part, description, make or buy
SAME_SIZE = 0.02  # mm, for sizes that a table prints to three places of an inch


def _key_height(keyway: Keyway) -> float | None:
    """Of the standard key for this keyway. An inch key is half in the hub (ANSI B17.1); DIN 6885 lists the height."""
    if isinstance(keyway.width, Inches):
        rows = [(float(row["width"]) * INCH, float(row["depth"]) * INCH) for row in table(bores.__file__, "keys_in")]
        keys: list[tuple[float, float, float]] = [(width, depth, Inches(2 * depth)) for width, depth in rows]
    else:
        keys = [(float(r["b_mm"]), float(r["t2_hub_mm"]), float(r["h_mm"])) for r in table(bores.__file__, "keys_mm")]
    fitting = (key for key in keys if max(abs(key[0] - keyway.width), abs(key[1] - keyway.depth)) < SAME_SIZE)
    return next((height for _, _, height in fitting), None)


def _key_section(keyway: Keyway | None) -> str:
    if keyway is None:
        return "section to suit the bushing"
    if height := _key_height(keyway):
        return f"{size_text(keyway.width)[:-3]} x {size_text(height)}"
    return f"{size_text(keyway.width)} wide, to suit a hub keyway {size_text(keyway.depth)} deep (not a standard key)"


def _key_lines(design: Design, show: Show) -> list[Line]:
    """A key runs the whole length of what sits on the shaft: the hub, or the bushing with its flange."""
    bore, bushing = design.bore, design.bushing
    shaft = f", for a shaft of {show.length(bore.size)}" if bore else ""
    if not bushing:
        if not (bore and bore.keyway):
            return []
        return [("key", f"{_key_section(bore.keyway)}, {show.length(design.length)} long{shaft}", "buy")]
    keyway = standard_keyway(bore.size) if bore else None
    words = f"{_key_section(keyway)}, {show.length(bushing.barrel + bushing.flange_thickness)} long{shaft}"
    if bore and keyway and bushing.needs_shallow_keyway(bore.size):
        words = (
            f"shallow, {size_text(keyway.width)} wide, {show.length(bushing.barrel + bushing.flange_thickness)} long"
            f"{shaft}. Order it with the bushing: the standard {_key_section(keyway)} key is too high"
        )
    lines = [("key", words, "buy")]
    if bushing.outer_key:
        outer = f"{show.length(bushing.outer_key)} wide, between the bushing and the hub. Order it with the bushing"
        lines.append(("outer key", outer, "buy"))
    return lines


def _bought_size(piece: Piece, part: SprocketModel) -> str:
    design, length = part.design, f"{size_text(stock_length(piece.z_range[1], piece.name))} long"
    if not design.bushing:
        return length if "screw" in piece.name else f"for {part.part_number}"
    if "screw" not in piece.name:
        return f"bore {design.bore or 'to suit the shaft'}"
    too_short = any(finding.id == "bushing-screws" for finding in design.checks)
    return f"{length}; the bushing's own is too short" if too_short else "comes with the bushing"


def sprocket_lines(part: SprocketModel, show: Show) -> list[Line]:
    design = part.design
    bore = f"for {part.design.bushing}" if part.design.bushing else f"bore {design.bore}"
    if part.designation:
        named = design.bushing and design.bushing.size in part.designation.replace(",", " ").split()
        bore = part.designation if named else f"{part.designation}; {bore}"
    lines = [
        (
            part.part_number,
            f"{part.name + ': ' if part.name else ''}{bore}; {material_text(part)}; {show.mass(part.mass)}",
            "make",
        )
    ]
    for piece in design.bought:
        lines += [(piece.name, _bought_size(piece, part), "buy")] * len(piece.places)
    for piece in (design.wheel, *design.extras):
        lines += [(f"{thread} set screw", "cup point", "buy") for thread in piece.set_screws]
    return lines + _key_lines(design, show)


def chain_to_order(drive: DriveModel) -> str:
    return ordered_as(drive.chain, drive.strands)


def chain_steel(drive: DriveModel) -> str:
    """Such as "316 stainless". It is empty for ordinary chain."""
    conveyor, variant = conveyor_of(drive), drive.chain.variant
    duty = conveyor.duty if conveyor else drive.duty or drive.standing or drive.spec.duty
    if duty.stainless:
        return f"{duty.stainless} stainless"
    if (series := series_of(drive.chain)) and series.stainless:
        return f"{series.stainless} stainless"
    return "304 stainless, unless you ask for another series" if variant and variant.kind == "stainless" else ""


def _drive_lines(drive: DriveModel, show: Show) -> list[Line]:
    """For one chain."""
    name, steel = chain_to_order(drive), chain_steel(drive)
    alike = drive.chain.constants.offset_sidebars
    counted = "" if alike else f" (counting the connecting {'and offset links' if drive.links % 2 else 'link'})"
    length = f"{drive.links} links{counted}, {show.length(drive.links * drive.chain.pitch)}"
    lines = [(f"{name} chain", f"{length}, {steel}" if steel else length, "buy")]
    if attachment := drive.attachment:
        line = f"{name} {attachment.kind.name} attachment", order_text(attachment, show), "buy"
        lines += [line] * len(attachment.on_links(drive.links))
    lines.append((f"{name} connecting {'pin' if alike else 'link'}", steel, "buy"))
    if drive.links % 2 and not alike:
        lines.append((f"{name} offset link", steel, "buy"))
    for k, part in enumerate(drive.parts):
        roller = f"plain roller, {show.length(2 * drive.layout.tip(k))}, to run between the plates"
        lines += sprocket_lines(part, show) if part else [(drive.shafts[k].name, roller, "make")]
    return lines


def bill(thing: SprocketModel | DriveModel, show: Show) -> list[tuple[int, str, str, str]]:
    """Quantity, part, description, and make or buy. A conveyor's counts all its chains, each with its sprockets."""
    if isinstance(thing, SprocketModel):
        lines, sets = sprocket_lines(thing, show), 1
    else:
        conveyor = conveyor_of(thing)
        lines, sets = _drive_lines(thing, show), conveyor.pull.chains if conveyor else 1
    return [(quantity * sets, *line) for line, quantity in Counter(lines).items()]


def bill_csv(thing: SprocketModel | DriveModel, show: Show) -> bytes:
    return _csv(bill(thing, show))


def lines_csv(lines: list[Line]) -> bytes:
    return _csv([(quantity, *line) for line, quantity in Counter(lines).items()])


def _csv(counted: list[tuple[int, str, str, str]]) -> bytes:
    """A cell that a spreadsheet would take for a formula gets a leading apostrophe."""
    stream = io.StringIO()
    rows = [
        [quantity, *("'" + cell if cell.startswith(tuple("=+-@")) else cell for cell in cells)]
        for quantity, *cells in counted
    ]
    csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC).writerows([["quantity", "part", "description", "source"], *rows])
    return stream.getvalue().encode("utf-8-sig")
