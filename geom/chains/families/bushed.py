"""Engineering-class bushed conveyor chain, which has no rollers."""

from geom.chains.family import Family

FAMILY = Family(
    name="bushed",
    order=42,
    table="bushed",
    units="in",
    publisher="Timken Drives",
    tooth_form="engineering",
    hub_rule="engineering",
    links="sidebar",
    rating="working-load",
    tooth_is_standard=False,
    engineering_class=True,
)
