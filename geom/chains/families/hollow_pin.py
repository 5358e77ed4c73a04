"""Hollow-pin conveyor chain."""

from geom.chains.family import Family

FAMILY = Family(
    name="hollow-pin",
    order=44,
    table="hollow_pin",
    units="in",
    publisher="Timken Drives",
    tooth_form="engineering",
    hub_rule="engineering",
    links="sidebar",
    rating="working-load",
    tooth_is_standard=False,
    engineering_class=True,
)
