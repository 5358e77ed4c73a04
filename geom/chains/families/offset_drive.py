"""Engineering-class drive chain with offset sidebars."""

from geom.chains.family import Family

FAMILY = Family(
    name="offset-drive",
    order=45,
    table="offset_drive",
    units="in",
    publisher="Timken Drives",
    tooth_form="engineering-drive",
    hub_rule="engineering",
    links="sidebar",
    rating="working-load",
    tooth_is_standard=False,
    engineering_class=True,
)
