"""A plate on a separate hub: bolted (style D), or free to turn once a pin shears (SP).

The plate sits on the hub's spigot, against a flange on its +Z side. Every proportion here is chainwheel's own.
"""

import math
from dataclasses import dataclass, replace
from typing import Any

from geom.checks import OWN_RULE, Check, grade
from geom.display import Show
from geom.errors import ChainwheelError
from geom.units import Units
from profiles.bolts import Bolts, bolt_check, design_torque, own_sizes
from profiles.bores import Bore
from profiles.hubs import Hub, neat, usual_length
from profiles.pieces import Design, NoRoom, Pattern, Piece, Step, axial, bored, screws, stepped, straddling, turned
from profiles.plain import shaft_bore
from profiles.shafts import BOLT_SHEAR, add_set_screws, bore_checks, key_length, require_room, usual_set_screw
from profiles.teeth import Teeth
from profiles.threads import series

PIN_SHEAR = 264.0  # MPa: 0.6 of the 440 MPa tensile strength of cold-drawn mild steel


@dataclass(frozen=True)
class _Seat:
    """The bore, and the diameters of the spigot and of the hub's body."""

    bore: Bore
    spigot: float
    body: float
    units: Units

    def circle(self, hole: float) -> float:
        return neat(max(self.spigot, self.body) + 2.2 * hole, self.units, way="up")

    def flange(self, hole: float, circle: float) -> float:
        return neat(circle + 2.2 * hole, self.units, way="up")


def _seat(teeth: Teeth, given: dict[str, Any], show: Show) -> _Seat:
    bore = shaft_bore(teeth, teeth.largest_hub / 2, given)
    shaft = replace(bore, size=type(bore.size)(1.5 * bore.size)) if bore.pilot else bore
    body = given.get("hub_diameter") or neat(max(shaft.size + shaft.wall(True), 2.4 * bore.reach), bore.units, 2, "up")
    seat = _Seat(bore, given.get("spigot_diameter", body), body, bore.units)
    require_room(bore, min(seat.spigot, body), teeth, show)
    return seat


def _pieces(
    teeth: Teeth, seat: _Seat, holes: Pattern, thickness: float, tail: list[Step], given: dict[str, Any], show: Show
) -> tuple[Piece, Piece, list[Check]]:
    """The plate and the hub, still without their holes."""
    hole, width, bore = holes.diameter, teeth.overall_width, seat.bore
    flange = given.get("flange_diameter") or seat.flange(hole, holes.circle)
    least_circle = max(seat.spigot, seat.body) + 1.4 * hole
    if holes.circle < least_circle or flange < holes.circle + 1.4 * hole:
        raise ChainwheelError(
            f"the {show.length(hole)} holes need a circle of at least {show.at_least(least_circle)}, and a "
            f"flange_diameter {show.at_least(1.4 * hole)} more than the circle"
        )
    if flange > teeth.largest_hub:
        raise NoRoom(
            f"flange_diameter: {show.length(flange)} would foul the chain; "
            f"the most is {show.at_most(teeth.largest_hub)}, "
            "so use a smaller bore or hub"
        )
    shoulder = width + thickness
    least = max(shoulder + 1.5 * usual_set_screw(bore).major, key_length(bore, given.get("torque")))
    start = tail[0][1] if tail else 0.0
    top = start + given["length_thru_bore"] if "length_thru_bore" in given else usual_length(teeth, least)
    if not shoulder <= top <= shoulder + 20 * teeth.chain.pitch:
        raise ChainwheelError(f"length_thru_bore: must be from {show.at_least(shoulder - start)} to 20 pitches more")
    steps = [*tail, (seat.spigot / 2, 0, width), (flange / 2, width, shoulder), (seat.body / 2, shoulder, top)]
    hub, checks = add_set_screws(bored("hub", steps, bore), shoulder, top, seat.body / 2, given)
    neck = 2 * min(r for r, _, _ in steps)
    require_room(bore, neck, teeth, show)
    checks += bore_checks(bore, teeth, seat.body, neck, top - start, given.get("torque"), show)
    return bored("plate", Hub(teeth, 0).steps, Bore(seat.spigot), teeth), hub, checks


def bolted_design(teeth: Teeth, given: dict[str, Any], show: Show) -> Design:
    seat = _seat(teeth, given, show)
    torque = design_torque(teeth, seat.bore, given)

    def placed(bolts: Bolts) -> Bolts:
        return replace(bolts, circle=bolts.circle or seat.circle(bolts.thread.clearance))

    def circle(bolts: Bolts) -> float:
        return bolts.circle or 0.0

    def capacity(bolts: Bolts) -> float:
        return bolts.count * bolts.thread.stress_area * BOLT_SHEAR * circle(bolts) / 2000

    def spaced(bolts: Bolts) -> bool:
        return circle(bolts) * math.sin(math.pi / bolts.count) >= 1.7 * bolts.thread.major

    # The smallest bolts from a quarter of the pitch up that carry the torque; failing that, the strongest that fit.
    every = [placed(Bolts(count, thread)) for thread in series(seat.units) for count in (4, 6, 8)]
    fitting = [b for b in every if spaced(b) and seat.flange(b.thread.clearance, circle(b)) <= teeth.largest_hub]
    strong = [b for b in fitting if capacity(b) >= torque and b.thread.major >= teeth.chain.base_pitch / 3]
    bolts = (
        placed(given["bolts"]) if "bolts" in given else strong[0] if strong else max(fitting or every[:1], key=capacity)
    )
    if not spaced(bolts):
        raise ChainwheelError("bolts: their heads would touch; use fewer or smaller bolts, or a larger circle")
    thread = bolts.thread
    plain = Pattern(straddling(bolts.count), thread.clearance, circle(bolts), f"clearance for {thread.name}")
    thickness = neat(1.25 * thread.major, seat.units, way="up")
    plate, hub, checks = _pieces(teeth, seat, plain, thickness, [], given, show)
    tapped = replace(plain, diameter=thread.tap_drill, purpose="for the plate", thread=thread)
    hub = replace(hub, patterns=(tapped,), notes=(*hub.notes, "Turn the spigot to a close fit in the plate"))
    checks += [bolt_check(bolts, capacity(bolts), torque, given, show), own_sizes("a detachable hub")]
    fixings = screws(thread, teeth.overall_width + thickness, axial(plain.centres, 0, 1))
    return Design(
        "D", replace(plate, patterns=(plain,)), seat.body, hub.z_range[1], seat.bore, tuple(checks),
        extras=(hub,), bought=(fixings,),
    )  # fmt: skip


def shear_pin_design(teeth: Teeth, given: dict[str, Any], show: Show) -> Design:
    """One pin in single shear, necked where plate meets flange: d = sqrt(8 T / (pi tau circle))."""
    seat = _seat(teeth, given, show)
    torque = given.get("shear_torque") or design_torque(teeth, seat.bore, {})
    strength, width = given.get("pin_strength", PIN_SHEAR), teeth.overall_width

    def neck_at(circle: float) -> float:
        return math.sqrt(8000 * torque / (math.pi * strength * circle))

    pins = [neat(thread.major, seat.units) for thread in series(seat.units)]
    least_neck, pin_over_neck = 0.5, 1.3
    pin = next((d for d in pins if d >= pin_over_neck * neck_at(given.get("pin_circle") or seat.circle(d))), None)
    circle = given.get("pin_circle") or seat.circle(pin or pins[-1])
    neck = neck_at(circle)
    if pin is None or neck < least_neck:
        raise ChainwheelError(
            f"shear_torque: {show.torque(torque)} needs a neck of {show.length(neck)}, outside "
            f"{show.at_least(least_neck)} to {show.at_most(pins[-1] / pin_over_neck)}; "
            "change pin_circle or pin_strength"
        )
    hole = Pattern(straddling(1), pin, circle, "ream for the shear pin")
    # The spigot runs on past the plate, with a groove for a retaining ring.
    ring, r = neat(0.8 + seat.spigot / 50, seat.units), seat.spigot / 2
    tail = [(r, -3 * ring, -ring), (r - ring / 2, -ring, 0.0)]
    thickness = neat(max(1.5 * pin, teeth.width), seat.units, way="up")
    plate, hub, checks = _pieces(teeth, seat, hole, thickness, tail, given, show)
    notes = (
        "Turn the spigot to a running fit in the plate, and grease it",
        "Size the groove to the retaining ring that you buy",
    )
    half = min(neck / 4, width / 3)
    steps = [
        (pin / 2, 0, width - half),
        (neck / 2, width - half, width + half),
        (pin / 2, width + half, width + thickness),
    ]
    message = (
        f"a neck of {show.length(neck)} on a circle of {show.length(circle)} shears at {show.torque(torque)}, "
        f"if the pin's shear strength is {show.stress(strength)}. Break a sample to be sure"
    )
    stated = "shear_torque" in given
    if not stated:
        message += "; no shear_torque was stated, so this is what shaft and chain can give"
    running = given.get("torque", 0)
    status = grade(running < torque and stated and "pin_strength" in given, running < torque)
    message += f"; it would break under the running torque of {show.torque(running)}" * (running >= torque)
    checks += [Check("shear pin", status, message, OWN_RULE, torque, None, "N·m"), own_sizes("a shear-pin hub")]
    pin_piece = Piece("pin", turned(stepped(steps), 0), places=tuple(axial(hole.centres, 0, 1)))
    hub = replace(hub, patterns=(hole,), notes=(*hub.notes, *notes))
    length = hub.z_range[1] - hub.z_range[0]
    return Design(
        "SP", replace(plate, patterns=(hole,)), seat.body, length, seat.bore, tuple(checks), extras=(hub, pin_piece)
    )
