"""Morse's printed ratings of double-pitch chain. Small-roller conveyor chain shares its drive twin's rows."""

from functools import cache

import numpy as np

from drives.rating.method import Limits, RatingMethod
from geom.chains.chain import Chain
from geom.plane.outline import Floats, Numbers
from geom.quantities.units import HP
from geom.tables import table

TABLE = "Morse's table"

PrintedRows = dict[float, tuple[list[float], list[float]]]


@cache
def printed_rows(file: str, name: str) -> PrintedRows:
    """Speeds and horsepowers, by working teeth."""
    return {
        float(row["teeth"]): ([0, *map(float, row["rpm"].split())], [0, *map(float, row["hp"].split())])
        for row in table(__file__, file)
        if row["chain"] == name
    }


def interpolated(rows: PrintedRows, teeth: Numbers, rpm: Numbers) -> Floats:
    """In hp. It is zero for fewer teeth or more speed than is printed, and level beyond the most teeth."""
    total, printed = np.zeros(np.broadcast(teeth, rpm).shape), np.asarray(teeth) >= min(rows)
    for share, (speeds, powers) in zip(np.eye(len(rows)), rows.values()):
        weight = np.interp(teeth, list(rows), share)
        total = total + weight * np.interp(rpm, speeds, powers)
        printed = printed & ((weight == 0) | (np.asarray(rpm) <= speeds[-1] * (1 + 1e-12)))
    return np.asarray(total * printed)


class MorseTable(RatingMethod):
    beyond_range = "The table does not reach this speed with these teeth"

    def covers(self, chain: Chain) -> bool:
        return bool(chain.constants.rating_table)

    def limits(self, chain: Chain, teeth: Numbers, rpm: Numbers, edition: str) -> Limits:
        return {TABLE: HP * interpolated(printed_rows("double_pitch_hp", chain.constants.rating_table), teeth, rpm)}

    def for_life(self, limits: Limits, scale: Floats) -> Limits:
        """The table does not say which limit governs, so it is only ever scaled down."""
        return {TABLE: limits[TABLE] * np.minimum(scale, 1)}

    def sums(self, chain: Chain, teeth: float, rpm: float, edition: str, scale: float) -> dict[str, str]:
        return {TABLE: f"{teeth:g} working teeth at {rpm:.5g} rpm"}

    def title(self, edition: str) -> str:
        return TABLE

    def source(self, edition: str) -> str:
        return "Morse"
