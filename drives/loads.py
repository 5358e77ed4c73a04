"""Speed, torque and load at every wheel."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from drives.path.layout import Layout
from drives.wheels import WheelSpec, working_teeth
from geom.chains.chain import Chain
from geom.plane.outline import Numbers


def chain_speed(teeth: Numbers, rpm: Numbers, pitch: float) -> Numbers:
    """The mean speed, v = z n P / 60,000, in m/s from rpm and mm. Source: BIW."""
    return teeth * rpm * pitch / 60_000


def greatest_ratio(wheels: Sequence[WheelSpec], chain: Chain) -> float:
    """Between the driver and any driven wheel, either way up."""
    teeth = [working_teeth(wheel, chain) for k, wheel in enumerate(wheels) if not (k and wheel.idles)]
    return max(max(each / teeth[0], teeth[0] / each) for each in teeth)


def loaded_shafts(wheels: Sequence[WheelSpec]) -> int:
    return 1 + sum(not wheel.idles for wheel in wheels[1:])


def power_shares(wheels: Sequence[WheelSpec]) -> list[float]:
    """Of the driver's power, what each wheel gives or takes."""
    weights = [0.0 if wheel.idles else wheel.share or 1.0 for wheel in wheels[1:]]
    return [1.0, *(weight / (sum(weights) or 1) for weight in weights)]


def span_shares(shares: Sequence[float]) -> list[float]:
    """Of the whole pull, what each span carries. It is nothing leaving the driver, and grows at each driven wheel."""
    return [sum(shares[1 : k + 1]) for k in range(len(shares))]


@dataclass(frozen=True)
class Shaft:
    """One wheel of a drive, as it is set up. Torque and load are the running ones, without the service factor.

    Attributes:
        x, y: Its centre, in mm.
        wrap: The degrees of it that the chain wraps.
        teeth_in_mesh: None for a plain roller.
        rotation: "cw" or "ccw".
        chordal_variation: By what share the chain's speed varies as each tooth passes.
        power, torque: What it gives or takes, in watts and N·m.
        load, load_angle: The chain's pull on its shaft, in newtons, and its direction in degrees from +X.
    """

    name: str
    x: float
    y: float
    wrap: float
    teeth_in_mesh: float | None
    rotation: str
    chordal_variation: float
    rpm: float | None
    power: float | None
    torque: float | None
    load: float | None
    load_angle: float | None


def shafts(layout: Layout, shares: Sequence[float], rpm: float | None, power: float | None) -> tuple[Shaft, ...]:
    speed = rpm and math.tau / layout.step(0) * rpm * layout.chain.pitch / 60_000
    pulls = [share * power / speed for share in span_shares(shares)] if power and speed else None
    found = []
    for k, disc in enumerate(layout.discs):
        own_rpm = rpm and rpm * layout.step(k) / layout.step(0)
        if own_rpm and not disc.teeth:  # the chain's rollers roll on it, so this is its rim at chain speed
            own_rpm *= disc.radius / layout.tip(k)
        load = pulls[k] * layout.spans[k].heading(0) - pulls[k - 1] * layout.spans[k - 1].heading(0) if pulls else None
        found.append(
            Shaft(
                disc.name,
                disc.centre.real,
                disc.centre.imag,
                math.degrees(layout.wraps[k]),
                layout.wraps[k] / layout.step(k) if disc.teeth else None,
                "ccw" if layout.spin(k) > 0 else "cw",
                1 - math.cos(layout.step(k) / 2),
                own_rpm,
                power and power * shares[k],
                power * shares[k] / (own_rpm * math.pi / 30) if power and own_rpm else None,
                None if load is None else abs(load),
                math.degrees(cmath.phase(load)) % 360 if load else None,
            )
        )
    return tuple(found)
