"""BIW's tables of largest bore and greatest rpm, for ANSI sprockets of 6 to 45 teeth."""

from functools import cache

import numpy as np

from geom.chains.catalogue import catalogue
from geom.chains.chain import Chain
from geom.checks import OWN_RULE
from geom.plane.outline import Floats
from geom.quantities.units import INCH
from geom.tables import table

# Where BIW prints no largest bore, it is this share of the largest hub, as in the rows that are printed.
BORE_SHARE, LARGE_BORE_SHARE, LARGE_HUB = 0.66, 0.73, 7 * INCH


@cache
def _printed(ansi_size: str, column: str) -> dict[int, float]:
    rows = table(__file__, "sprocket_limits")
    return {int(row["teeth"]): float(row[column]) for row in rows if row["chain"] == ansi_size and row[column]}


def advised_bore(chain: Chain, teeth: int, largest_hub: float) -> tuple[float, str]:
    """The largest bore in mm, and its source."""
    if inches := _printed(chain.constants.ansi_size, "bore").get(teeth):
        return inches * INCH, "BIW"
    share = LARGE_BORE_SHARE if largest_hub > LARGE_HUB else BORE_SHARE
    return largest_hub * share, f"{OWN_RULE}, in the proportions of BIW's table"


@cache
def _next_pitch_up(pitch: float, column: str = "") -> Chain:
    """The common ANSI chain of this pitch or the next, or else the largest. With `column`, of those that have it."""
    common = [each for each in catalogue().values() if each.constants.ansi_size and not each.constants.uncommon]
    common = [each for each in common if not column or _printed(each.constants.ansi_size, column)]
    common.sort(key=lambda each: each.pitch)
    return next((each for each in common if each.pitch >= pitch - 0.01), common[-1])


def ansi_like(chain: Chain) -> Chain:
    """The ANSI chain whose limits stand in for those that are not printed for this one."""
    return chain if chain.constants.ansi_size else _next_pitch_up(chain.pitch)


def rpm_like(chain: Chain) -> Chain:
    """The chain whose greatest rpm it takes: itself, if that is printed."""
    return chain if _printed(chain.constants.ansi_size, "rpm") else _next_pitch_up(chain.pitch, "rpm")


def greatest_rpm(chain: Chain, teeth: Floats | float) -> Floats:
    """By working teeth, interpolated between rows. Past the most teeth or the largest pitch the chain speed is held."""
    like = rpm_like(chain)
    rows = _printed(like.constants.ansi_size, "rpm")
    held = np.minimum(1, max(rows) / np.asarray(teeth)) * min(1, like.pitch / chain.pitch)
    return np.asarray(np.interp(teeth, list(rows), list(rows.values())) * held)
