"""The service factor, and the power rating."""

from drives.rating.ansi import GALLING
from drives.rating.capacity import Capacity
from drives.rating.duty import RATED_HOURS, Duty
from drives.rating.methods import least
from drives.rating.names import Taken
from drives.rating.rating import Rating
from geom.checks import OWN_RULE, Finding, grade
from geom.messages import Message


def service_factor_check(duty: Duty, terms: list[tuple[float, str]], factor: float) -> Finding:
    message = Message("{terms}", terms=" + ".join(f"{term:g} ({reason})" for term, reason in terms))
    if len(terms) > 1:
        message += Message(" = {factor:g}", factor=factor)
    for name in (duty.machine, duty.source):
        if isinstance(name, Taken):
            message += Message(". '{typed}' was taken as {name}", typed=name.typed, name=str(name))
    source = "BIW, Timken Drives, Browning, Morse" if duty.machine else "BIW, Timken Drives, Browning"
    return Finding(
        "service-factor", "pass", message, "the user" if duty.service_factor else source, factor, informs=True
    )


def _rating_check(rating: Rating, at: Capacity, wheel: str) -> Finding:
    method, edition = at.method, rating.edition
    if method is None or rating.rated_power is None:
        message = Message(
            "{chain} chain is not rated here, so only its strength is checked. Ask its maker what power it carries",
            chain=at.chain.name,
        )
        return Finding("power-rating", "warn", message)
    message = Message(
        "the chain is rated {rated:power} on {wheel}, and must carry {design:power} ({basis})",
        rated=rating.rated_power,
        wheel=wheel,
        design=rating.design_power,
        basis=f"{method.title(edition)}, {rating.limit} governs" if len(at.limits) > 1 else method.title(edition),
    )
    enough, tolerable = rating.rated_power >= rating.design_power, float(at.margin(True)) >= 1
    if not rating.table_power:
        message += Message(". {why}", why=method.beyond_range)
    if tolerable and not enough:
        message += Message(". Only the slow-speed method allows it, so expect a shorter life")
    elif not enough:
        message += Message(". Run `chainwheel select` to find a chain that carries it")
    status, source = grade(enough, tolerable), method.source(edition)
    return Finding("power-rating", status, message, source, rating.design_power, rating.rated_power, "W")


def _galling_checks(at: Capacity) -> list[Finding]:
    """The classic edition has no galling limit."""
    assert at.method is not None
    galling = at.method.limits(at.chain, at.teeth, at.rpm, "current").get(GALLING)
    if at.duty.edition == "current" or galling is None or galling >= least(at.limits):
        return []
    power = float(galling) * at.share
    message = Message(
        "at this speed the pins may seize, and the current edition rates the chain at only {power:power}. "
        "Run it slower",
        power=power,
    )
    return [Finding("galling", "warn", message, "Timken Drives", float(at.design_power), power, "W")]


def _life_checks(at: Capacity) -> list[Finding]:
    duty = at.duty
    if duty.life_rule == "paes":
        message = Message(
            "the PAES rule scales the design power by {life:,.0f} / {rated:,.0f} h, which is far less cautious than "
            "the makers' rule. Leave out `life_rule` unless you must follow PAES",
            life=duty.life,
            rated=RATED_HOURS,
        )
        return [Finding("length-and-life", "warn", message, "PAES", duty.paes_factor)]
    if at.method is None:
        return []
    scale, change = float(at.impact_scale), float(least(at.limits) - least(at.table_limits))
    message = Message(
        "{links} links and {life:,.0f} h scale the impact limit by {scale:.2f}",
        links=at.links,
        life=duty.life,
        scale=scale,
    )
    if change:
        message += Message(", which moves the table's rating by {change:power}", change=change * at.share)
    else:
        message += Message(", which leaves the table's rating as it is")
    source = "ANSI rating equations; no credit over 100 links"
    return [Finding("length-and-life", "pass", message, source, scale, informs=True)]


def power_checks(rating: Rating, at: Capacity, wheel: str) -> list[Finding]:
    checks = [_rating_check(rating, at, wheel)]
    if at.method:
        checks += _galling_checks(at)
        if at.strands == 7:
            message = Message("none is published for 7 strands, so that of 6 is used. Use 6 or 8 strands")
            checks.append(Finding("strand-factor", "warn", message, OWN_RULE))
    return checks + _life_checks(at)
