"""Kart and scooter chain."""

from geom.chains.family import Family

FAMILY = Family(
    name="kart",
    order=80,
    table="kart",
    units="mm",
    publisher="makers' and dealers' tables",
    tooth_form="iso",
    hub_rule="iso",
    links="roller",
    rating=None,
    application="vehicle",
    usual_style="A",
)
