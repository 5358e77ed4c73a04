"""BIW's tables of largest bore and greatest rpm, for ANSI sprockets of 6 to 45 teeth."""

from functools import cache

import numpy as np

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


def greatest_rpm(chain: Chain, teeth: Floats | float) -> Floats | None:
    """Interpolated between rows. Past the last row the chain speed is held. None for chain that is not in the table."""
    rows = _printed(chain.constants.ansi_size, "rpm")
    if not rows:
        return None
    return np.asarray(np.interp(teeth, list(rows), list(rows.values())) * np.minimum(1, max(rows) / np.asarray(teeth)))
