"""Engineering-class roller conveyor chain, such as 81X."""

from geom.chains.family import Family

FAMILY = Family(
    name="roller-conveyor",
    order=41,
    table="roller_conveyor",
    units="in",
    publisher="Timken Drives",
    tooth_form="engineering",
    hub_rule="engineering",
    links="sidebar",
    rating="working-load",
    tooth_is_standard=False,
    engineering_class=True,
)
