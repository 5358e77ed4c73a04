"""The enlarged bore, with its tolerances and the datum."""

from chainwheel.drawing.callouts import Area, datum
from chainwheel.drawing.figures import bore_limits, fitted, keyway_limits, scales_within
from chainwheel.drawing.sheet import TEXT, Sheet, text_width
from chainwheel.drawing.tooth import caption
from chainwheel.drawing.views import cone_ends, cross, middle
from geom.plane.outline import bounds
from profiles.pieces.piece import Piece, Prism


def _reach(piece: Piece) -> float:
    """The radius that the detail covers."""
    cone = cone_ends(piece)
    if not cone:
        return max(abs(seg.start) for seg in piece.opening)
    holes = [each.reach for each in piece.patterns if each.option not in ("bolt_circle", "lightening")]
    keyways = [abs(seg.start) for cut in piece.cuts if isinstance(cut, Prism) for seg in cut.loop]
    return max([cone[0].real, *holes, *keyways])


def bore_detail(sheet: Sheet, piece: Piece, area: Area, toleranced: bool) -> None:
    """A pilot bore and a bearing's seat are not `toleranced`."""
    reach, bore, cone, room = _reach(piece), piece.bore, cone_ends(piece), area[1] - area[0]
    scale = scales_within(min(room.real - 24, room.imag - 22) / (2 * reach))[0]
    low, high = caption(sheet, "BORE", scale, area)
    centre, edge = (low + high) / 2 - 1, reach * scale + 3.5

    def at(point: complex) -> complex:
        return centre + point * scale

    middle(sheet, piece, centre, scale, reach + 1e-6 if cone else 0)
    cross(sheet, centre, reach * scale + 2)
    limits = f" {bore_limits(bore, sheet.show)}" if bore and toleranced else ""
    cuts = [cut.loop for cut in piece.cuts if isinstance(cut, Prism)]
    corners = [seg.start for loop in (cuts if cone else [piece.opening]) for seg in loop]
    is_round = any(seg.sweep for seg in piece.opening)
    if is_round:
        radius = cone[0].real if cone else bounds([piece.opening])[1].real
        through, text = centre - 1j * edge, "(%%c<>)" if cone else f"%%c{fitted(2 * radius, sheet.show)}{limits}"
        shown = text_width(text.replace("%%c", "Ø").replace("<>", sheet.show.bare(2 * radius)), TEXT)
        label = through - 2.6j + max(0, shown / 2 - radius * scale - 2)  # to the right of the datum
        sheet.dimension(at(-radius), at(radius), through, label, False, text, scale)
        datum(sheet, through - radius * scale, -1)
    if not (cuts and corners):
        return
    top, bottom = (pick(corners, key=lambda p: (round(p.imag, 6), p.real)) for pick in (max, min))
    keyed = bore.keyway if bore else cone
    width, depth = (f" {each}" for each in keyway_limits(bore, sheet.show)) if bore and bore.keyway else ("", limits)
    through, height = centre + edge, "<>" if keyed else fitted((top - bottom).imag, sheet.show)
    sheet.dimension(
        at(0 if cone else bottom),
        at(top),
        through,
        through + 2.6 + 2j * (not is_round),
        True,
        f"{height}{depth}",
        scale,
    )
    if keyed:
        through = centre + 1j * edge
        sheet.dimension(
            at(-top.conjugate()),
            at(top),
            through,
            through + 2.6j,
            False,
            f"{fitted(2 * top.real, sheet.show)}{width}",
            scale,
        )
    if not is_round:
        foot = complex(through.real, at(bottom).imag)
        datum(sheet, foot, -1j)
