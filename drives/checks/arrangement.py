"""The catalogues' rules on how a drive is arranged."""

from typing import TYPE_CHECKING

from drives.checks.layout import BEST_CENTRES, centres_check, least_centres, teeth_check, wrap_check
from drives.path.layout import Layout
from drives.path.length import slack_range
from drives.rating.duty import Duty, DutySpec, for_chain
from drives.rating.names import MACHINES
from geom.checks import Finding, advice
from geom.messages import Message

if TYPE_CHECKING:
    from drives.drive import DriveModel

# A piston, a ram or a crank loads these once or more in each turn. The list is our own.
PULSATING = {"brick-press", "conveyor-reciprocating", "punch-press"}
PULSATING |= {"reciprocating-compressor", "reciprocating-pump", "triplex-pump"}
PULSATING_CENTRES = 30  # pitches: BIW gives 20 to 30, and Timken Drives up to 20
NEAR_VERTICAL = 60.0  # degrees from level. The catalogues give no angle, so this is our own
SHOCK_SLACK = slack_range(90)  # Timken Drives gives a drive under shock the slack of a vertical one


def _is_heavy(duty: Duty | DutySpec) -> bool:
    return (MACHINES[duty.machine]["load"] if duty.machine else duty.load) == "heavy"


def is_snatching(duty: Duty | DutySpec) -> bool:
    """Whether heavy shock or frequent starts call for less slack."""
    return _is_heavy(duty) or "frequent-starts" in (duty.conditions or ())


def snatches(drive: "DriveModel") -> bool:
    duty = drive.duty or drive.standing
    return bool(duty and is_snatching(duty))


def _is_supported(layout: Layout) -> bool:
    """Whether an idler or a tensioner bears on the slack side."""
    return len(layout.slack_spans) > 1


def _pulsating_checks(drive: "DriveModel", duty: Duty) -> list[Finding]:
    """Heavy shock that is not known to pulsate is held to the top of the best range (own rule)."""
    layout, pulsates = drive.layout, duty.machine in PULSATING
    if not (pulsates or _is_heavy(duty)):
        return []
    most = float(PULSATING_CENTRES if pulsates else BEST_CENTRES[1])
    longest = max(span.length for span in layout.spans) / layout.chain.pitch
    if len(layout.discs) == 2:  # large sprockets cannot stand so close, and links come in twos
        longest, most = layout.first_centres / layout.chain.pitch, max(most, least_centres(layout, drive.ratio) + 1)
    within = round(longest) <= most
    message = Message(
        "the shafts are {longest:.0f} pitches apart; under {load} load, at most {most:.0f} is advised",
        longest=longest,
        load="a pulsating" if pulsates else "a heavy shock",
        most=most,
    )
    if not within:
        message += Message(". A long span whips, so bring the shafts closer, or fit a guide")
    return [Finding("pulsating-load", advice(within), message, "BIW, Timken Drives", longest, most, "pitches")]


def _shock_slack_checks(drive: "DriveModel") -> list[Finding]:
    (low, high), movement = SHOCK_SLACK, drive.slack.movement
    if not snatches(drive) or movement <= high + 1e-9:
        return []
    message = Message(
        "the slack is {share:.1%} of the span; under heavy shock or frequent starts, {low:.0%} to {high:.0%} is "
        "advised, or the chain snatches. ",
        share=movement,
        low=low,
        high=high,
    )
    if drive.fit.adjustable:
        message += Message("Give a `slack` of {middle:g}", middle=50 * (low + high))
    else:
        message += Message("Add a tensioner")
    return [Finding("shock-slack", "warn", message, "Timken Drives", 100 * movement, 100 * high, "%")]


def _position_checks(layout: Layout) -> list[Finding]:
    if _is_supported(layout):
        return []
    if layout.incline > NEAR_VERTICAL + 1e-6:
        message = Message(
            "the drive is {incline:.0f}° from level, so a worn chain hangs away from the lower sprocket and wears "
            "faster. Adjust the centres often, or add a tensioner on the slack side",
            incline=layout.incline,
        )
        found = Finding("vertical-drive", "warn", message, "BIW, Timken Drives", layout.incline, NEAR_VERTICAL, "deg")
        return [found] if len(layout.discs) == 2 else []
    slack = layout.spans[layout.slack]
    if (slack.end - slack.start).real * layout.sense > 0:  # a loop that runs anticlockwise goes to the right below
        return []
    message = Message(
        "the slack span is on top, where it sags toward the tight one and may cling to the driver. "
        "Put the tight span on top, or add an idler on the slack side"
    )
    return [Finding("slack-on-top", "warn", message, "Browning, Timken Drives", title="slack on top")]


def arrangement_checks(drive: "DriveModel") -> list[Finding]:
    duty, layout = drive.duty or drive.standing, drive.layout
    vehicle = duty.is_vehicle if duty else for_chain(drive.spec.duty, drive.chain).application == "vehicle"
    found = [
        wrap_check(layout, bool(duty or drive.rpm)),  # a speed alone asks what power it can carry
        teeth_check(layout, drive.chain_speed, vehicle),
        centres_check(layout, drive.ratio, vehicle),
    ]
    if vehicle:  # its frame sets the arrangement, and the rest of these rules are for long life
        return found
    if duty:
        found += _pulsating_checks(drive, duty) + _shock_slack_checks(drive)
    return found + _position_checks(layout)
