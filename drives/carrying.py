"""The greatest power that a whole drive can carry."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from drives.rating.capacity import Capacity
from drives.rating.greatest import Greatest, within_parts
from geom.checks import Finding, failed
from geom.errors import Refusal

if TYPE_CHECKING:
    from drives.drive import DriveModel


def _part_failures(drive: "DriveModel", power: float) -> list[Finding]:
    """With the parts made afresh for this power."""
    from drives.making import make_drive  # that module imports this one

    spec = drive.spec
    duty, path = replace(spec.duty, power=power, torque=None), replace(spec.path, links=drive.links)
    adjustable = drive.fit.adjustable and not drive.fit.take_up
    try:
        return failed(make_drive(replace(spec, duty=duty, path=path), drive.wheels, adjustable).sprocket_findings)
    except Refusal as refusal:
        return [Finding("torque", "fail", refusal.message, title=(refusal.field or "sprocket").replace("_", " "))]


def greatest(drive: "DriveModel", weakest: Capacity, layout_findings: Sequence[Finding]) -> Greatest:
    """`weakest` is at the sprocket where the chain fails first as the power rises."""
    for finding in failed(layout_findings):
        return Greatest(0.0, finding.heading)
    chain = Greatest(weakest.duty.power * float(weakest.margin(True)), weakest.limited_by)
    if not (failed(drive.sprocket_findings) or any(part.design.bore for part in drive.sprockets)):
        return within_parts(chain, lambda power: ())
    return within_parts(chain, partial(_part_failures, drive))
