"""Bushed sprockets: choosing the bushing, and the hub that takes it. The bushing enters from +Z."""

import math
from typing import Any

from geom.checks import OWN_RULE, Check, grade
from geom.display import Show
from geom.errors import ChainwheelError
from geom.outline import circle
from profiles.bores import Bore, size_text
from profiles.bushing_parts import hardware, hub_holes, outer_keyway
from profiles.bushings import Bushing, bushings, measured, named_bushings
from profiles.hubs import Hub, make_hub, neat, stock_size
from profiles.pieces import Design, NoRoom, Piece, Prism, stepped, turned
from profiles.teeth import Teeth

# The cone of a stock sprocket, as the terms of `stock_size`.
_STOCK_CONES = {
    "qd": (1.35, 0.65, 0.25, 0.21),
    "taper-lock": (1.896, 0.48, 0.16, 0.31),
    "split-taper": (1.878, 0.51, 0.14, 0.24),
}
# Long or in-between sizes, which stock sprockets use only when they must.
_UNCOMMON = {"1108", "1215", "1310", "1615", "2525", "3030", "SD", "B", "G", "U1"}


def _reach(bushing: Bushing) -> float:
    """The diameter over everything that is cut for the bushing."""
    key = [2 * abs(seg.start) for seg in outer_keyway(bushing)]
    return max(bushing.cone, *key, *(2 * holes.reach for holes in hub_holes(bushing, 0, 1)))


def _fits(bushing: Bushing, teeth: Teeth) -> bool:
    wall = teeth.least_wall
    return _reach(bushing) + wall <= 2 * teeth.rim and bushing.cone + 2 * wall <= teeth.largest_hub


def choose_bushing(teeth: Teeth, style: str | None, given: dict[str, Any], show: Show) -> Bushing:
    """Of those that suit the shaft, the room and the torque, the one nearest the size that stock sprockets have."""
    named = named_bushings(given["bushing"])
    family = [other for other in bushings() if other.family in {bushing.family for bushing in named}]
    shaft, torque = given.get("bore"), given.get("torque", 0)

    def instead(lead: str, these: list[Bushing]) -> str:
        return f"{lead}: {', '.join(bushing.size for bushing in these)}" if these else "no size of this family will do"

    def takes(bushing: Bushing) -> bool:
        return shaft is None or bushing.takes(shaft)

    pool = [bushing for bushing in named if takes(bushing)]
    if not pool:
        least, most = min(b.least_bore for b in named), max(b.largest_shallow_bore for b in named)
        raise ChainwheelError(
            f"bore: {size_text(given['bore'])} is outside the {show.length(least)} to {show.length(most)} of bushing "
            f"{given['bushing']}; {instead('these take it', [b for b in family if takes(b)][:3])}"
        )
    pool = [bushing for bushing in pool if _fits(bushing, teeth)]
    if not pool:
        others = instead("these do", [b for b in family if takes(b) and _fits(b, teeth)][-3:])
        raise NoRoom(f"bushing: {given['bushing']} does not fit inside {teeth.count} teeth; {others}")
    if style == "A":
        pool = [b for b in pool if given.get("bushing_length", b.length) <= teeth.overall_width + teeth.least_wall]
        if not pool:
            raise ChainwheelError(
                f"style: bushing {given['bushing']} is longer than this plate is wide; use style B or C"
            )

    def cost(bushing: Bushing) -> tuple[float, ...]:
        miss = abs(math.log(bushing.cone / stock_size(teeth, *_STOCK_CONES[bushing.family])))
        miss += 0.3 * (bushing.size in _UNCOMMON) + 0.15 * (_reach(bushing) > teeth.largest_hub)
        miss += 0.3 * (shaft is not None and shaft > bushing.largest_bore + 0.02)
        miss += 0.05 * (bushing.family == "split-taper" and bushing.length < teeth.overall_width)
        too_wide = _reach(bushing) + teeth.least_wall / 2 > given.get("hub_diameter", math.inf)
        too_long = bushing.length - 0.05 > given.get("length_thru_bore", math.inf)
        return too_wide or too_long, max(torque - (bushing.torque or math.inf), 0), miss, bushing.length

    return measured(min(pool, key=cost), given)


def _hub(teeth: Teeth, style: str | None, bushing: Bushing, given: dict[str, Any], show: Show) -> tuple[str, Hub]:
    length = given.get("length_thru_bore", bushing.length)
    if length < bushing.length - 0.05:
        raise ChainwheelError(
            f"length_thru_bore: {show.length(length)} is shorter than the "
            f"{show.length(bushing.length)} that {bushing} needs"
        )
    if length <= teeth.overall_width + teeth.least_wall:
        return style or "A", Hub(teeth, 0.0)
    if style == "A":
        raise ChainwheelError("length_thru_bore: style A is a plate with no hub; use style B or C")
    clear = neat(teeth.largest_hub, "in", way="down")
    least = _reach(bushing) + teeth.least_wall / 2
    usual = min(bushing.usual_hub, max(clear, bushing.least_hub), teeth.outside_diameter)
    diameter = given.get("hub_diameter", max(usual, neat(least, "in", way="up")))
    if diameter < least:
        raise ChainwheelError(
            f"hub_diameter: {show.length(diameter)} does not cover the holes of {bushing}; the least is "
            f"{show.at_least(least)}, and the usual {show.length(bushing.usual_hub)}"
        )
    return style or "B", make_hub(teeth, style or "B", diameter, length, show)


def _checks(bushing: Bushing, hub: Hub, given: dict[str, Any], show: Show) -> list[Check]:
    teeth, makers = hub.teeth, "makers' tables"
    checks = hub.checks(show)
    if not hub.front and ("hub_diameter" in given or given.get("length_thru_bore", hub.length) < hub.length - 0.05):
        message = f"none stands out, as the teeth are {show.length(hub.length)} wide; the hub sizes given are not used"
        checks.append(Check("hub", "warn", message))
    if shaft := given.get("bore"):
        message = (
            f"{show.length(shaft)}; {bushing} takes {show.length(bushing.least_bore)} "
            f"to {show.length(bushing.largest_shallow_bore)}"
        )
        shallow, small = shaft > bushing.largest_bore + 0.02, shaft < bushing.least_bore - 0.02
        message += ", this size with a shallow keyway" * shallow + " in inch bores; ask for this metric one" * small
        checks.append(
            Check(
                "bushing bore", grade(not (shallow or small), True), message, makers, shaft, bushing.largest_bore, "mm"
            )
        )
    if torque := given.get("torque"):
        if bushing.torque:
            message = f"{bushing} carries {show.torque(bushing.torque)}; the torque is {show.torque(torque)}"
            checks.append(
                Check("bushing torque", grade(torque <= bushing.torque), message, makers, torque, bushing.torque, "N·m")
            )
        else:
            checks.append(Check("bushing torque", "warn", f"not checked: no capacity was found for {bushing}"))
    # Where the plate backs two thirds of the cone, it is the plate that holds it (own rule).
    outside = hub.diameter if hub.front + hub.back > hub.length / 3 else 2 * teeth.rim
    message = (
        f"{show.length(outside)} of metal round the cone; the smallest stock hub is {show.length(bushing.least_hub)}"
    )
    if bushing.advised_hub and outside < bushing.advised_hub:
        message += f", though Fenner asks {show.length(bushing.advised_hub)} of a plain steel hub"
    status = grade(
        outside >= bushing.least_hub - 0.05, outside - bushing.cone >= (bushing.least_hub - bushing.cone) / 2
    )
    source = OWN_RULE if bushing.family == "split-taper" else makers
    checks.append(Check("hub wall", status, message, source, outside, bushing.least_hub, "mm"))
    if hub.neck < _reach(bushing):
        checks.append(Check("groove", "warn", "the chain groove cuts into the bushing's holes or keyway", OWN_RULE))
    if bushing.flange > teeth.largest_hub and hub.front + bushing.gap < teeth.chain_overhang:
        message = f"the bushing's flange may touch the chain; lengthen the hub by {show.length(teeth.chain_overhang)}"
        checks.append(Check("flange clearance", "warn", message, OWN_RULE))
    if bushing.family == "qd" and hub.length > bushing.length + 3:
        message = f"need to be {show.length(hub.length - bushing.length)} longer than those supplied"
        checks.append(Check("bushing screws", "warn", message))
    return checks


def bushed_design(teeth: Teeth, style: str | None, bushing: Bushing, given: dict[str, Any], show: Show) -> Design:
    if not _fits(bushing, teeth):
        raise NoRoom(f"bushing: {bushing}, as measured, does not fit inside {teeth.count} teeth")
    style, hub = _hub(teeth, style, bushing, given, show)
    bottom, top = -hub.back, hub.top
    depth = hub.length if hub.length < bushing.length + 3 else bushing.length
    small = bushing.diameter(depth)
    inside = [complex(small / 2, top - depth), complex(bushing.cone / 2, top)]
    inside[:0] = stepped([(bushing.cone / 2, bottom, top - depth)])  # a wider wheel is relieved behind the cone
    angle = 2 * math.degrees(math.atan(bushing.taper / 2))
    notes = [
        f"Cone for {bushing}: {show.length(bushing.cone)} at the face, {angle:.3f}° included, {show.length(depth)} deep"
    ]
    if bushing.screw_torque:
        notes.append(f"Tighten the bushing's screws to {show.torque(bushing.screw_torque)}")
    keyway = outer_keyway(bushing)
    if keyway:
        notes.append(
            f"Keyway {show.length(bushing.outer_key)} wide, floor {show.length(keyway[2].start.imag)} from the axis"
        )
    cuts = (Prism(keyway, bottom, top),) if keyway else ()
    section = turned(stepped(hub.steps), inside)
    wheel = Piece("", section, circle(small), cuts, hub_holes(bushing, bottom, top), teeth, notes=tuple(notes))
    shaft = given.get("bore")
    doubts = (f"{', '.join(name for _, name in bushing.doubts)} of {bushing}",) if bushing.doubts else ()
    return Design(
        style, wheel, hub.diameter or None, hub.length, Bore(shaft) if shaft else None,
        tuple(_checks(bushing, hub, given, show)), doubts,
        bought=hardware(bushing, shaft or bushing.least_bore, bottom, top),
    )  # fmt: skip
