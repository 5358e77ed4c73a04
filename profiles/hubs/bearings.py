"""Ball bearings for idlers."""

import re
from dataclasses import dataclass

from geom.errors import Refusal, quoted
from geom.options import Option
from geom.quantities.reading import lengths, plain
from geom.quantities.units import LENGTH, Units
from geom.tables import table


@dataclass(frozen=True)
class Bearing:
    name: str
    bore: float
    outside: float
    width: float


def read_bearing(value: object, field: str, units: Units | None) -> Bearing:
    word = plain(str(value)[:100]).lower()
    for row in table(__file__, "bearings"):
        if re.fullmatch(rf"{row['name']}(-?(2rs1?|2z|zz|rs|z))?", word):
            return Bearing(row["name"], float(row["bore"]), float(row["outside"]), float(row["width"]))
    sizes = re.split("[x×]", word)
    if len(sizes) == 3:
        bore, outside, width = lengths(sizes, field, units)
        if bore < outside and width < 3 * outside:
            return Bearing(word, bore, outside, width)
    raise Refusal(
        field,
        "{value} is not known. Use 608, 625, 626, 6000 to 6008 or 6200 to 6208, "
        "or give bore x outside x width, such as 17x40x12mm",
        value=quoted(value),
    )


BEARING = Option(
    read_bearing,
    "make an idler for this bearing: 6203, or bore x outside x width, such as 17x40x12mm",
    ("BEARING",),
    LENGTH,
)
