"""CA-series farm chain."""

from geom.chains.family import Family

FAMILY = Family(
    name="agricultural",
    order=40,
    table="agricultural",
    units="in",
    publisher="Timken Drives and Morse",
    tooth_form="ansi",
    hub_rule="iso",
    links="roller",
    rating=None,
    tooth_is_standard=False,
)
