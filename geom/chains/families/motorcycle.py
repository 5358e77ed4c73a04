"""Motorcycle chain."""

from geom.chains.family import Family

FAMILY = Family(
    name="motorcycle",
    order=70,
    table="motorcycle",
    units="mm",
    publisher="makers' and dealers' tables",
    tooth_form="iso",
    hub_rule="iso",
    links="roller",
    rating=None,
    application="vehicle",
    usual_style="A",
)
