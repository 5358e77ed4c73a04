"""A silent-chain drive is a length sum: there is no rating and no model of its links."""

from collections.abc import Sequence

from drives.checks.asked import NO_PARTS
from drives.spec import DriveSpec
from drives.wheels import WheelSpec
from geom.checks import Finding
from geom.errors import Refusal
from geom.messages import Message
from geom.options import stated


def no_parts(spec: DriveSpec) -> Message:
    """Why a length sum gives no files."""
    if not spec.is_silent:
        return NO_PARTS
    return Message("silent chain has no link model, so a drive gives no files. Make each sprocket on its own")


def require_silent_sum(spec: DriveSpec, wheels: Sequence[WheelSpec]) -> None:
    """Refuse what a length sum cannot answer."""
    if spec.duty.substance:
        raise Refusal("substance", "the corrosion guide does not cover silent chain. Leave it out")
    if (spec.chain.stated_strands or 1) > 1:
        raise Refusal("strands", "it does not apply to silent chain. Leave it out")
    for name in stated(spec.attachment):
        raise Refusal(name, "it does not apply to silent chain. Leave it out")
    for wheel in wheels:
        if wheel.side != "inside" or wheel.diameter:
            raise Refusal(
                "wheels", "silent chain bends one way only, and needs teeth. Use sprockets inside the loop only"
            )
        for name in stated(wheel.part) if isinstance(wheel.sprocket, int) else ["teeth"]:
            if name != "name":
                raise Refusal(name, "a silent-chain drive takes only tooth counts. Make each sprocket on its own")


def silent_checks(spec: DriveSpec) -> list[Finding]:
    message = Message(
        "silent chain has no rating and no link model here, so this gives only links and centres. No files are "
        "written, and the advice on layout is that for roller chain. Make each sprocket with `chainwheel sprocket`"
    )
    found = [Finding("silent-chain", "warn", message)]
    if set(stated(spec.duty)) - {"rpm"}:
        message = Message(
            "the duty was not checked, as chainwheel cannot rate silent chain. Ask its maker whether it carries it"
        )
        found.append(Finding("power-rating", "fail", message))
    return found
