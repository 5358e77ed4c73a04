"""A conveyor's pull and power, by Timken Drives' method, which holds up to 400 ft/min."""

import math
from dataclasses import dataclass

import numpy as np

from drives.conveyors.spec import ChainsSpec, FrictionSpec, Run
from drives.rating.capacity import TIMKEN_SAFETY, speed_coefficient
from geom.chains.chain import Chain
from geom.checks import OWN_RULE, Finding, grade
from geom.messages import Message
from geom.quantities.units import FOOT, FPM, GRAVITY, INCH, LBF

# Dry and lubricated, then the same at CREEPING or less. The highest of BIW, Morse and Timken Drives.
FRICTION = {
    "sliding": (0.33, 0.21, 0.33, 0.24),
    "small rollers": (0.21, 0.14, 0.21, 0.14),
    "large rollers": (0.15, 0.10, 0.17, 0.12),
}
CREEPING = 3 * FPM
MORSE_SPEEDS = np.array([5, 25, 50, 75, 100, 200, 300, 400, 500]) * FPM
TAIL_SHAFT_FRICTION = 1.1  # Timken Drives
POWER_ALLOWANCE, TAKE_UP_SHARE = 1.2, 0.003  # Morse's: for losses, and of the chain's strength


@dataclass(frozen=True)
class Pull:
    """What a conveyor asks of `chains` chains side by side, in newtons and watts."""

    chain: Chain
    chains: int
    friction: float
    total: float
    allowable: float  # on each chain
    roller_load: float | None
    power: float
    findings: tuple[Finding, ...]


def allowable_pull(chain: Chain, speed: float) -> tuple[float, str]:
    """Newtons on one chain at this speed in m/s, and whose figure it is: the lower of Timken Drives' and Morse's."""
    coefficient = float(speed_coefficient(speed))
    if not chain.working_load:
        source = f"{OWN_RULE}, from Timken Drives' slow-speed method"
        return (chain.tensile_strength or 0) / TIMKEN_SAFETY / coefficient, source
    limits = [(chain.working_load / coefficient, "Timken Drives")]
    if loads := chain.constants.working_loads_by_speed:
        limits.append((float(np.interp(speed, MORSE_SPEEDS, loads)), "Morse"))
    return min(limits)


def chain_friction(chain: Chain, speed: float, spec: FrictionSpec) -> float:
    way = "sliding"
    if spec.motion == "rolling":
        way = "large rollers" if chain.roller_diameter > chain.plate_depth else "small rollers"
    dry, oiled = FRICTION[way][2:] if speed <= CREEPING else FRICTION[way][:2]
    return spec.friction or (oiled if spec.lubricated else dry)


def sideboard_drag(length: float, spec: FrictionSpec) -> float:
    """J = C h² / R, in lbf from feet and inches. It is returned in newtons. Source: Timken Drives and Morse."""
    if not spec.sideboard_height:
        return 0.0
    factor = spec.sideboard_factor or spec.of_material("sideboard", "sideboard_factor")
    return LBF * length / FOOT * (spec.sideboard_height / INCH) ** 2 / factor


def _working_load_check(chain: Chain, pull: float, speed: float) -> Finding:
    allowable, source = allowable_pull(chain, speed)
    message = Message(
        "each chain pulls {pull:force}; {chain} allows {allowable:force} at {speed:speed}",
        pull=pull,
        chain=chain.name,
        allowable=allowable,
        speed=speed,
    )
    if pull > allowable:
        message += Message(". Use a larger chain, more chains, or less load")
    return Finding("working-load", grade(pull <= allowable), message, source, pull, allowable, "N")


def _roller_check(chain: Chain, load: float) -> Finding:
    limit = chain.constants.roller_load
    message = Message("each roller carries {load:force}, if the load is spread evenly", load=load)
    if not limit:
        message += Message(". No limit is listed for this chain, so ask its maker")
    else:
        message += Message("; {limit:force} is allowed", limit=limit)
        if load > limit:
            message += Message(". Use larger rollers, or more chains")
    return Finding("roller-load", grade(load <= limit) if limit else "warn", message, "Timken Drives", load, limit, "N")


def conveyor_pull(chain: Chain, run: Run, spec: FrictionSpec, chains: ChainsSpec) -> Pull:
    """In newtons, with W the moving weight and M the load on each metre, C the length in metres, and a the incline:

    loaded run = ((f W + fw M) cos a + (W + M) sin a) C + J
    return run = W (f cos a - sin a) C
    """
    count, metres, cos, sin = chains.count, run.length / 1000, math.cos(run.angle), math.sin(run.angle)
    friction = drag = chain_friction(chain, run.speed, spec)
    if spec.dragged:
        drag = spec.material_friction or spec.of_material("friction", "material_friction")
    moving, load = GRAVITY * (chain.weight * count + run.attachments), GRAVITY * run.load
    loaded = ((friction * moving + drag * load) * cos + (moving + load) * sin) * metres + sideboard_drag(
        run.length, spec
    )
    returning = moving * (friction * cos - sin) * metres
    if returning > 0:
        returning *= TAIL_SHAFT_FRICTION
    take_up = TAKE_UP_SHARE * (chain.tensile_strength or 0) * count if chains.take_up is None else chains.take_up
    # A return run that falls by its own weight helps the motor, but does not ease the loaded run.
    total = loaded + max(returning, 0) + take_up
    checks, on_roller = [_working_load_check(chain, total / count, run.speed)], None
    if spec.motion == "rolling":
        on_roller = (moving + (0 if spec.dragged else load)) * cos * chain.pitch / 1000 / count
        checks.append(_roller_check(chain, on_roller))
    power = POWER_ALLOWANCE * (loaded + returning) * run.speed
    return Pull(chain, count, friction, total, allowable_pull(chain, run.speed)[0], on_roller, power, tuple(checks))
