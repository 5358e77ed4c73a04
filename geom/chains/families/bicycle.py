"""Bicycle chain."""

from geom.chains.family import Family

FAMILY = Family(
    name="bicycle",
    order=60,
    table="bicycle",
    units="mm",
    publisher="makers' and dealers' tables",
    tooth_form="iso",
    hub_rule="iso",
    links="roller",
    rating=None,
    application="vehicle",
    usual_style="A",
    wear_limit=0.005,
    wear_limit_from="cycle workshops' guides",
)
