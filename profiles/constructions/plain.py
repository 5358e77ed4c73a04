"""Styles A, B and C: one piece, bored for a shaft."""

from profiles.hubs.bore_checks import bore_checks, key_length, require_room
from profiles.hubs.bores import Bore
from profiles.hubs.hub import Hub, hub_checks, make_hub
from profiles.hubs.set_screws import SCREW_LAND, add_set_screws, set_screw_count, usual_set_screw
from profiles.hubs.sizes import shaft_bore, usual_diameter, usual_length
from profiles.pieces.piece import Design, bored
from profiles.spec import PartSpec
from profiles.teeth.teeth import Teeth


def plain_style(options: PartSpec) -> str:
    """With no style stated it is a plate, unless an option needs a hub."""
    hubbed = options.hub.diameter or options.hub.length or options.bore.set_screws
    return options.hub.style or ("B" if hubbed else "A")


def _hub(teeth: Teeth, style: str, bore: Bore, options: PartSpec) -> Hub:
    with_screws = set_screw_count(bore, options.bore.set_screws) > 0
    least, wanted = bore.size + bore.wall(False), bore.size + bore.wall(with_screws)
    diameter = options.hub.diameter or usual_diameter(teeth, least, wanted)
    land = SCREW_LAND * usual_set_screw(bore).major if with_screws else teeth.least_wall
    side = Hub(teeth, diameter, 1).groove + land
    shortest = max(teeth.overall_width + side * (2 if style == "C" else 1), key_length(bore, options.bore.torque))
    return make_hub(teeth, style, diameter, options.hub.length or usual_length(teeth, shortest))


def plain_design(teeth: Teeth, options: PartSpec) -> Design:
    style = plain_style(options)
    room = 2 * teeth.rim if style == "A" and teeth.strands == 1 else teeth.largest_hub
    room = min(room, options.hub.diameter or room)
    bore = shaft_bore(teeth, room, options.bore)
    if style != "A":
        require_room(bore, room, teeth)
    hub = _hub(teeth, style, bore, options)
    require_room(bore, hub.neck, teeth)
    wheel = bored("", hub.steps, bore, teeth)
    checks = hub_checks(hub)
    checks += bore_checks(bore, teeth, hub.diameter or hub.neck, hub.neck, hub.length, options.bore.torque)
    if hub.front:
        land = teeth.overall_width + hub.groove, hub.top
        wheel, screw_checks = add_set_screws(wheel, land, hub.diameter / 2, options.bore.set_screws)
        checks += screw_checks
    return Design(style, wheel, hub.diameter or None, hub.length, bore, tuple(checks))
