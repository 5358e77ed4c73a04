"""What is said and checked about a drive's attachments."""

from typing import TYPE_CHECKING

from drives.attachments.attachment import Attachment
from drives.attachments.clearance import clearance_checks
from drives.terms import millimetres
from geom.checks import OWN_RULE, Finding, advice, unconfirmed
from geom.messages import Message

if TYPE_CHECKING:
    from drives.drive import DriveModel

NEAR_ENOUGH = 1.0  # pitches: plain chain comes about this near to the centres that are asked for


def _count_check(attachment: Attachment, links: int) -> Finding:
    kind, count = attachment.kind, len(attachment.on_links(links))
    message = Message(
        "{count} of {name} ({words}) add {weight:line_mass} to the chain",
        count=count,
        name=kind.name,
        words=kind.words,
        weight=attachment.line_mass,
    )
    if attachment.is_tab and attachment.every % 2:
        message += Message(". They fall on inner and outer links in turn, so say that when you order")
    if not kind.count_stated:
        message += Message(
            ". The name that you gave does not count the holes. Write {name} if one is right", name=kind.name
        )
    status = advice(kind.count_stated)
    return Finding("attachments", status, message, "Timken Drives, Morse", count, informs=kind.count_stated)


def _spacing_checks(drive: "DriveModel", attachment: Attachment) -> list[Finding]:
    asked = millimetres(drive.asked_as.center, drive.chain.pitch) if drive.asked_as else None
    found = drive.center_distance
    if not (asked and found) or abs(found - asked) <= NEAR_ENOUGH * drive.chain.pitch:
        return []
    message = Message(
        "the links must be a multiple of {every}, so the shafts are {found:length} apart, not {asked:length}. "
        "Change `every` if that is too far off",
        every=attachment.every,
        found=found,
        asked=asked,
    )
    return [Finding("attachment-spacing", "warn", message, OWN_RULE, found, asked, "mm")]


def attachment_checks(drive: "DriveModel") -> list[Finding]:
    attachment, fit = drive.attachment, drive.fit
    if not attachment:
        return []
    travel = [fit.layout.with_centre(fit.take_up.wheel, place) for place in fit.take_up_path] if fit.take_up else []
    doubts = list(attachment.sizes.unconfirmed)
    if attachment.strands > 1:
        doubts.append("attachments on two strands (from Morse alone)")
    return [
        _count_check(attachment, drive.links),
        *_spacing_checks(drive, attachment),
        *clearance_checks(attachment, [fit.layout, *travel], drive.parts),
        *unconfirmed(doubts),
    ]
