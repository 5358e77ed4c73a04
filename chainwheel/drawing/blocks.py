"""What any sheet has round its views: the frame, tables and the title block. Sizes are in paper millimetres."""

from collections.abc import Sequence

from chainwheel.drawing.sheet import SMALL, Sheet, text_width, wrap
from geom.checks import Finding
from geom.plane.outline import circle, polygon, rectangle

MARGIN, PANEL, LINE = 8.0, 80.0, 3.7
HEADING = 11.0  # the part of the title block that holds the title and the projection symbol
BANNER = 9.0  # the height of a failed part's verdict
LABELS = 29.0  # the width of a table's first column
Rows = Sequence[tuple[str, str]]


def frame(sheet: Sheet) -> None:
    sheet.loops([rectangle(MARGIN, MARGIN, sheet.size.real - MARGIN, sheet.size.imag - MARGIN)], "FRAME")


def _broken(text: str, width: float) -> list[str]:
    """A little too much text is set smaller. Much too much goes on more lines."""
    room = 1.2 * (width - LABELS - 3)
    return [text] if text_width(text, SMALL) <= room else wrap(text, SMALL, room)


def table_height(lines: Rows, width: float = PANEL) -> float:
    return LINE * sum(len(_broken(text, width)) for _, text in lines)


def table(sheet: Sheet, corner: complex, lines: Rows, width: float = PANEL) -> None:
    """Labels and values, down from its top left corner."""
    foot = corner
    for label, text in lines:
        sheet.text(label, foot + 1.5 + (0.95 - LINE) * 1j, SMALL, room=LABELS - 2.5)
        for line in _broken(text, width):
            foot -= 1j * LINE
            sheet.text(line, foot + LABELS + 1.5 + 0.95j, SMALL, room=width - LABELS - 3)
        sheet.line(foot, foot + width, "THIN")
    if lines:
        sheet.line(corner + LABELS, foot + LABELS, "THIN")


def projection_symbol(sheet: Sheet, centre: complex, projection: str) -> None:
    """ISO 5456-2's cone. In third angle its end view stands by the small end, and in first angle by the large end."""
    way = 1 if projection == "first" else -1
    cone = polygon([-2.5 - 1.25j, 2.5 - 2.5j, 2.5 + 2.5j, -2.5 + 1.25j])
    sheet.loops([cone], "THIN", centre - 3.5 * way)
    sheet.loops([circle(5), circle(2.5)], "THIN", centre + 3.5 * way)
    sheet.line(centre - 7, centre + 7, "DIMENSIONS")
    sheet.line(centre + 3.5 * way - 3.3j, centre + 3.5 * way + 3.3j, "DIMENSIONS")


def title_height(lines: Rows, width: float = PANEL) -> float:
    return HEADING + table_height(lines, width)


def title_block(
    sheet: Sheet,
    corner: complex,
    lines: Rows,
    title: str,
    subtitle: str = "",
    projection: str | None = None,
    width: float = PANEL,
) -> None:
    """Down from its top left corner, for `title_height(lines)`. `projection` is first or third, for the symbol."""
    room = width - 3 - (17 if projection else 0)
    for text, drop, height, squeeze in ((title, 5.6, 3.6, 2.0), (subtitle, 9.4, SMALL, 1.3)):
        first, *rest = [text] if text_width(text, height) <= squeeze * room else wrap(text, height, squeeze * room)
        if first:
            sheet.text(f"{first} ..." if rest else first, corner + 1.5 - 1j * drop, height, room=room)
    if projection:
        projection_symbol(sheet, corner + width - 9 - 0.5j * HEADING, projection)
    sheet.line(corner, corner + width, "FRAME")
    sheet.line(corner, corner - 1j * title_height(lines, width), "FRAME")
    sheet.line(corner - 1j * HEADING, corner + width - 1j * HEADING, "THIN")
    table(sheet, corner - 1j * HEADING, lines, width)


def verdict_height(findings: Sequence[Finding]) -> float:
    return BANNER * any(finding.status == "fail" for finding in findings)


def verdict_banner(sheet: Sheet, corner: complex, findings: Sequence[Finding]) -> None:
    """For a part that fails a check. It stands on the title block, whose top left corner is given."""
    if verdict_height(findings):
        boxes = [rectangle(inset, inset, PANEL - inset, BANNER - inset) for inset in (0, 0.3, 0.6, 0.9)]
        sheet.loops(boxes, "FRAME", corner)
        sheet.text("FAIL. DO NOT MAKE. See the notes", corner + PANEL / 2 + 2.8j, 3.6, centred=True, room=PANEL - 7)
