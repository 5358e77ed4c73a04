"""The kinds of link, by the names that a chain family gives them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from drives.links import roller, sidebar
from geom.chains.chain import Chain, family_of
from geom.plane.outline import Loop

if TYPE_CHECKING:
    import cadquery as cq


class LinkSolids(Protocol):
    """Each link runs from a pin at the origin along +X, with z = 0 midway across the first strand."""

    def inner(self) -> "cq.Shape": ...
    def outer(self) -> "cq.Shape": ...
    def offset(self) -> "cq.Shape": ...


@dataclass(frozen=True)
class LinkKind:
    plate: Callable[[Chain, bool], Loop]  # an inner plate, or with True an outer one, from its pin at 0 along +X
    solids: Callable[[Chain, int], LinkSolids]  # for so many strands; it may import the CAD kernel


LINK_KINDS = {"sidebar": LinkKind(roller.plate, sidebar.solids), "roller": LinkKind(roller.plate, roller.solids)}


def link_kind(chain: Chain) -> LinkKind:
    kind = family_of(chain).links
    assert kind is not None  # such a chain gives only a length sum
    return LINK_KINDS[kind]
