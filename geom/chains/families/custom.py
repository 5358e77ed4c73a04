"""Chain that is given by its pitch, roller and width. It has no table."""

from geom.chains.family import Family

FAMILY = Family(
    name="custom",
    order=90,
    table=None,
    units="mm",
    publisher="the user",
    tooth_form="iso",
    hub_rule="iso",
    links="roller",
    rating=None,
)
