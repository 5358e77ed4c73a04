"""The catalogues' rules on how a drive is arranged."""

from typing import TYPE_CHECKING

from geom.checks import Finding

if TYPE_CHECKING:
    from drives.drive import DriveModel


def arrangement_checks(drive: "DriveModel") -> list[Finding]:
    return []
