"""The links of engineering-class chain, whose plates are called sidebars. They are straight, or offset."""

from typing import TYPE_CHECKING

from geom.chains.chain import Chain

if TYPE_CHECKING:
    from drives.links.sidebar_solids import SidebarLinks


def solids(chain: Chain, strands: int) -> "SidebarLinks":
    from drives.links.sidebar_solids import SidebarLinks

    return SidebarLinks(chain)
