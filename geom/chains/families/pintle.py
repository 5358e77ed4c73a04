"""Steel pintle chain."""

from geom.chains.family import Family

FAMILY = Family(
    name="pintle",
    order=46,
    table="pintle",
    units="in",
    publisher="Timken Drives",
    tooth_form="pintle",
    hub_rule="ring",
    links="sidebar",
    rating="working-load",
    tooth_is_standard=False,
    engineering_class=True,
    barrel_is_measured=True,
)
