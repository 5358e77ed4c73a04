"""One module and one table for each family. A module here is found by being here."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from geom.chains.family import Family
from geom.errors import Refusal, quoted
from geom.messages import listed


@cache
def families() -> dict[str, Family]:
    found: list[Family] = [import_module(f"{__name__}.{module.name}").FAMILY for module in iter_modules(__path__)]
    return {family.name: family for family in sorted(found, key=lambda family: family.order)}


def family_named(name: str) -> Family:
    if name not in families():
        raise Refusal(
            "chain", "the family {name} is not known. Use {known}", name=quoted(name), known=listed(families())
        )
    return families()[name]
