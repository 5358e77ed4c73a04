"""The report's plots of critical speeds and of the load on each tooth."""

from typing import Any

from drives.drive import DriveModel
from geom.quantities.display import Show


def plots(drive: DriveModel, show: Show) -> dict[str, Any]:
    """For templates/plots.html."""
    return {}
