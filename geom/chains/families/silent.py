"""Silent chain, to ASME B29.2. Its name gives its pitch in eighths of an inch, and its width in quarters."""

import re

from geom.chains.family import Family
from geom.errors import Refusal
from geom.tables import Row, table

EIGHTHS = (3, 4, 5, 6, 8, 10, 12, 16)
WIDTH_RANGE = 1, 16  # pitches
PIN_ENDS = 0.5  # pitches that the pins add to the width: our own estimate, for a hub's groove
BOX = 10  # ft


def _row(text: str, field: str) -> Row | None:
    match = re.fullmatch(r"SC-?([0-9]{1,2})([0-9]{2})", text)
    if not match:
        return None
    name, pitch, width = f"SC{match[1]}{match[2]}", int(match[1]) / 8, int(match[2]) / 4
    if match[1] not in map(str, EIGHTHS) or not WIDTH_RANGE[0] <= width / pitch <= WIDTH_RANGE[1]:
        raise Refusal(
            field,
            "{name} is not a silent chain of 3/8 to 2 in pitch. Give its pitch in eighths of an inch and its width in "
            "quarters: SC408 has a pitch of 1/2 in and is 2 in wide",
            name=name,
        )
    box = next((float(row["box_weight"]) for row in table(__file__, "silent") if row["chain"] == name), None)
    sizes = {"pitch": pitch, "roller": 0, "width": width, "tooth_width": width, "pin_length": width + PIN_ENDS * pitch}
    listed = {"weight": str(box / BOX)} if box else {"uncommon": "yes"}
    return {"chain": name, "unconfirmed": "pin_length"} | {key: str(size) for key, size in sizes.items()} | listed


FAMILY = Family(
    name="silent",
    order=95,
    table=None,
    units="in",
    publisher="Morse",
    tooth_form="silent",
    hub_rule="silent",
    links=None,
    rating=None,
    inverted_tooth=True,
    plates_are_standard=True,
    row_named=_row,
)
