"""Welded steel chain, whose barrels are welded to offset sidebars."""

from geom.chains.family import Family

FAMILY = Family(
    name="welded",
    order=43,
    table="welded",
    units="in",
    publisher="Timken Drives",
    tooth_form="engineering",
    hub_rule="engineering",
    links="sidebar",
    rating="working-load",
    tooth_is_standard=False,
    engineering_class=True,
)
