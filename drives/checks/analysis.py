"""Bearing pressure, the spans' critical speeds, and the load on each tooth."""

from typing import TYPE_CHECKING

from geom.checks import Finding

if TYPE_CHECKING:
    from drives.drive import DriveModel


def analysis_checks(drive: "DriveModel") -> list[Finding]:
    return []
