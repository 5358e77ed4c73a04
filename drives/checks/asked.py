"""Checks that say what was made of a question that left something out."""

from geom.checks import Finding, advice
from geom.messages import Message

RATIO_TOLERANCE = 0.05  # as in a selection
NO_PARTS = Message("only its pitch is known, which gives no parts. Give `chain`, or `roller` and `width` too")


def ratio_check(wanted: float, driver: int, driven: int) -> Finding:
    ratio = driven / driver
    message = Message(
        "{driver} teeth driving {driven} give {ratio:.3g}:1, for the {wanted:.3g}:1 that you asked",
        driver=driver,
        driven=driven,
        ratio=ratio,
        wanted=wanted,
    )
    near = abs(ratio / wanted - 1) <= RATIO_TOLERANCE
    if not near:
        message += Message(". More teeth would come nearer")
    return Finding("asked-ratio", advice(near), message, figure=ratio, limit=wanted, informs=near)


def no_speed_check() -> Finding:
    message = Message(
        "speed was not checked, so neither were the power rating and the oil. The chain's strength is checked as for "
        "a very slow drive, and at speed it carries much less. Give `rpm`"
    )
    return Finding("speed", "warn", message)


def pitch_only_check() -> Finding:
    message = Message(
        "a pitch alone gives only links and centres. No files are written, and strength and clearance are not checked. "
        "For those, give `chain`, or `roller` and `width` too"
    )
    return Finding("pitch-only", "warn", message)
