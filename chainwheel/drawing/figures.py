"""How a sheet words its figures, tolerances and scales."""

import math

from geom.quantities.display import Show
from profiles.hubs.bores import H7, Bore
from profiles.teeth.teeth import Teeth
from profiles.tolerances import width_tolerance

_STEPS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_RATIOS = [step * 10**power for power in range(4) for step in _STEPS]
SCALES = sorted({*(ratio for ratio in _RATIOS if ratio <= 50), *(1 / ratio for ratio in _RATIOS)}, reverse=True)


def fine(mm: float, show: Show) -> str:
    """With one more place than usual."""
    return f"{round(mm, 6) / show.scale:z.{show.places + 1}f}"


def fitted(mm: float, show: Show) -> str:
    """A size with close limits, which rounding must not move: 4 mm is 0.1575 in."""
    return fine(mm, show).removesuffix("0")


def degrees(angle: float) -> str:
    return f"{round(math.degrees(angle), 2) % 360:g}°"


def ratio(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def scales_within(most: float) -> list[float]:
    """The largest first."""
    return [scale for scale in SCALES if scale <= most] or SCALES[-1:]


def unit_beside(own: Show, sheet: Show) -> str:
    """What follows a figure that is in its `own` units: nothing, where they are the sheet's."""
    return "" if own.units == sheet.units else f" {own.units}"


def bore_show(bore: Bore | None, sheet: Show) -> Show:
    """A bore and its keyway are dimensioned in the units of the shaft."""
    return Show(bore.units) if bore and not bore.pilot else sheet


def bore_fit(bore: Bore) -> str:
    return "H7 " if bore.units == "mm" and bore.size <= max(H7) and not bore.allowance else ""


def bore_limits(bore: Bore, show: Show) -> str:
    return f"+{fine(bore.tolerance, show).removesuffix('0' * (show.units == 'in'))}/-0"


def keyway_limits(bore: Bore) -> list[str]:
    """On width and depth, in the shaft's units. The table of data says which are only usual practice."""
    show = Show(bore.units)
    worded = (each.worded(show).removesuffix(", usual practice") for each in bore.keyway_tolerances())
    return [text.removesuffix(f" {show.units}").replace(",", "") for text in worded]


def width_limits(teeth: Teeth, show: Show) -> str:
    """BIW's are for roller chain only."""
    return f"+0/-{show.bare(width_tolerance(teeth))}" if teeth.chain.roller_diameter else ""
