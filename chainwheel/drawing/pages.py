"""Laying out one sheet: frame, views, table of data, notes and title block."""

import math
from typing import Any

from chainwheel.drawing.sheet import PAPERS, SMALL, TEXT, Sheet, wrap
from chainwheel.drawing.views import COLUMN, ROW, bore_detail, detail_reach, dimensions, face_view, section_view
from chainwheel.results.facts import Lines, material_text, tooth_facts
from chainwheel.writers.spec import FileSpec
from geom.checks import worded
from geom.plane.outline import rectangle
from geom.quantities.display import Show
from profiles.pieces.piece import Pattern, Piece
from profiles.sprocket import SprocketModel

MARGIN, PANEL, TITLE_HEIGHT, LINE, NOTE_LINE = 8.0, 80.0, 34.0, 4.6, 3.3
SCALES = {
    "mm": (20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500, 1 / 1000, 1 / 2000),
    "in": (20, 10, 4, 2, 1, 1 / 2, 1 / 4, 1 / 8, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500, 1 / 1000, 1 / 2000),
}


def _ratio(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def _largest(show: Show, most: float) -> float:
    return next((scale for scale in SCALES[show.units] if scale <= most), SCALES[show.units][-1])


def _holes_note(holes: Pattern, piece: Piece, show: Show) -> str:
    angles = sorted(round(math.degrees(angle), 6) % 360 for angle in holes.angles)
    even = len(angles) > 4 and all(
        abs(angle - angles[0] - 360 * k / len(angles)) < 1e-3 for k, angle in enumerate(angles)
    )
    where = f"evenly spaced from {angles[0]:.4g}°" if even else "at " + ", ".join(f"{angle:.4g}°" for angle in angles)
    size = (
        f"tap {holes.thread.name} (drill Ø{show.bare(holes.diameter)})"
        if holes.thread
        else f"Ø{show.bare(holes.diameter)}"
    )
    blind = holes.span and holes.span[0] > piece.z_range[0]
    depth = f"{show.bare(holes.span[1] - holes.span[0])} deep" if holes.span and blind else "through"
    return f"{len(angles)} x {size} {depth} on Ø{show.bare(holes.circle)}, {where}: {holes.purpose}"


def _notes(part: SprocketModel, piece: Piece, show: Show) -> list[str]:
    notes = [
        *(_holes_note(holes, piece, show) for holes in piece.patterns),
        *(note.worded(show) for note in piece.notes),
    ]
    if piece.patterns:
        notes.append("Hole angles run anticlockwise from the right of the face view")
    if teeth := piece.teeth:
        tip = teeth.outside_diameter / 2
        notes.append(
            f"Chamfer both sides of the teeth {show.bare(float(teeth.chamfer.inset(tip)))} wide, "
            f"{show.bare(tip - teeth.chamfer.start)} "
            f"deep, R{show.bare(teeth.chamfer.radius)}. Hub fillet at most "
            f"{show.bare(teeth.least_wall)} (both usual practice)"
        )
        hardened = part.hardened
        notes.append(
            "Flame or induction harden the teeth to 35-50 HRC, leaving the core tough"
            if hardened
            else "Teeth not hardened"
        )
    return notes + [
        f"{check.status.upper()}, {check.name}: {check.message}"
        for check in worded(part.findings, show)
        if check.status != "pass"
    ]


def _data(part: SprocketModel, piece: Piece, show: Show) -> Lines:
    lines, bore = tooth_facts(part, show) if piece.teeth else [], piece.bore
    if bore and (bore.pilot or part.options.bearing):
        lines.append(("Pilot bore" if bore.pilot else "Bearing bore", show.length(bore.size)))
    elif bore:
        label = {"round": "Bore", "d": "D bore"}.get(bore.shape, f"Bore, {bore.shape} flats")
        lines.append((label, f"{show.length(bore.size)} +{bore.tolerance / show.scale:.3f}/-0"))
    if bore and bore.keyway:
        width, depth = (each.worded(show) for each in bore.keyway_tolerances())
        lines += [("Keyway", str(bore.keyway)), ("  width", width), ("  depth", depth)]
    if part.design.bushing:
        lines.append(("Bushing", str(part.design.bushing).replace(" bushing", "")))
    return lines


def _table(sheet: Sheet, lines: Lines, corner: complex) -> None:
    """Down from its top left corner."""
    for k, (label, text) in enumerate(lines):
        foot = corner - 1j * LINE * (k + 1)
        sheet.line(foot, foot + PANEL, "THIN")
        sheet.text(label, foot + 1.5 + 1.3j, 2.1, room=29)
        sheet.text(text, foot + 33.5 + 1.3j, 2.1, room=PANEL - 35)
    if lines:
        sheet.line(corner + 32, corner + 32 - 1j * LINE * len(lines), "THIN")


def _title_block(sheet: Sheet, part: SprocketModel, piece: Piece, page: str, show: Show) -> None:
    corner = complex(sheet.size.real - MARGIN - PANEL, MARGIN + TITLE_HEIGHT)
    sheet.line(corner, corner + PANEL, "FRAME")
    sheet.text(f"{part.part_number} {piece.name}".strip(), corner + 1.5 - 6j, 4, room=PANEL - 3)
    what = wrap(part.name or f"Sprocket, style {part.design.style}, {part.teeth.count} teeth", SMALL, 1.4 * PANEL)
    sheet.text(f"{what[0]} ..." if len(what) > 1 else what[0], corner + 1.5 - 9.6j, SMALL, room=PANEL - 3)
    sheet.line(corner - 11j, corner + PANEL - 11j, "THIN")
    lines = [
        ("Material", material_text(part) if piece.teeth else "see notes" if piece.name == "pin" else part.material),
        ("Mass, whole part", show.mass(part.mass)),
        ("Scale", f"{_ratio(sheet.scale)}, third angle"),
        ("Sizes in", show.name),
        ("Drawn by chainwheel", page),
    ]
    _table(sheet, lines, corner - 11j)


def draw_page(
    doc: Any, part: SprocketModel, piece: Piece, spec: FileSpec, show: Show, page: str, shift: float
) -> Sheet:
    size = PAPERS[spec.paper_for(show)]
    panel, top = size.real - MARGIN - PANEL, size.imag - MARGIN
    notes = [
        ("" if n else f"{k}.", line)
        for k, note in enumerate(_notes(part, piece, show), 1)
        for n, line in enumerate(wrap(note + ".", SMALL, panel - MARGIN - 10))
    ]
    floor = MARGIN + 3 + NOTE_LINE * len(notes)
    wanted, across, (low, high) = dimensions(piece), 2 * piece.radius, piece.z_range
    left, right = COLUMN * len(wanted.left) + 5, max(COLUMN * len(wanted.right) + 5, 20)
    above, below = max(ROW * len(wanted.above) + 6, 12), ROW * (len(wanted.below) + 2) + 2
    width, height = panel - MARGIN - 14 - left - right, top - floor - above - below
    scale = _largest(show, min(width / (across + high - low), height / across))

    sheet = Sheet(doc, size, scale, show, shift)
    sheet.loops([rectangle(MARGIN, MARGIN, size.real - MARGIN, top)], "FRAME")
    sheet.line(complex(panel, MARGIN), complex(panel, top), "FRAME")
    for k, (number, line) in enumerate(notes):
        y = floor - NOTE_LINE * (k + 1)
        sheet.text(line, complex(MARGIN + 7.5, y), SMALL)
        if number:
            sheet.text(number, complex(MARGIN + 2, y), SMALL)
    gap, axis = (width - (across + high - low) * scale) / 3, floor + below + height / 2
    face_view(sheet, piece, part.design.joint, complex(MARGIN + 8 + gap + across * scale / 2, axis))
    section_view(sheet, piece, complex(panel - right - gap, axis), show)

    data = _data(part, piece, show)
    _table(sheet, data, complex(panel, top))
    bottom, room = MARGIN + TITLE_HEIGHT, top - LINE * len(data) - MARGIN - TITLE_HEIGHT
    reach = detail_reach(piece)
    own = _largest(show, (min(room, PANEL) - (26 if piece.bore else 14)) / (2 * reach)) if reach else 0
    if own > (0 if piece.bore else scale):  # a cone's detail has no dimensions, so it is drawn only if larger
        bore_detail(sheet, piece, complex(panel + PANEL / 2, bottom + room / 2 + 2), own, show)
        sheet.text(f"BORE, scale {_ratio(own)}", complex(panel + PANEL / 2, bottom + 2.5), TEXT, centred=True)
    _title_block(sheet, part, piece, page, show)
    return sheet
