"""What a chain can carry under a duty. Teeth, rpm and links may be arrays, so that selection shares these rules."""

from dataclasses import dataclass

import numpy as np

from drives.loads import chain_speed
from drives.rating.duty import RATED_HOURS, Duty
from drives.rating.method import Limits, RatingMethod
from drives.rating.methods import STRAND_FACTORS, least, rating_method
from geom.chains.chain import Chain
from geom.plane.outline import Floats, Numbers
from geom.quantities.units import FPM, PSI

# Timken Drives' greatest speeds: for the slow-speed method, for stainless chain, and for conveyors.
SLOW, STAINLESS_FASTEST, CONVEYOR_FASTEST = 160 * FPM, 230 * FPM, 400 * FPM
TIMKEN_SAFETY, BROWNING_SAFETY = 8.0, 10.0
RATED_LINKS = 100
STAINLESS_SHARE = 0.2  # of the power rating (Browning)

# Timken Drives: the multiplier on chain pull up to each speed in ft/min. The table ends at 400.
_SPEED_STEPS, _SPEED_COEFFICIENTS = (50, 100, 160, 230, 300, 360), (1.0, 1.2, 1.4, 1.6, 2.2, 2.8, 3.2)
# Timken Drives: up to each temperature in °C, the share of the catalogue capacity that is left.
_CARBON = ((-29, 0), (171.2, 1), (199, 0.75), (260, 0.5))
_STAINLESS = {
    "304": ((-150, 0), (400, 1), (500, 1 / 1.2), (593, 1 / 1.5), (700, 1 / 1.8)),
    "316": ((-150, 0), (500, 1), (593, 1 / 1.2), (704, 1 / 1.5), (815, 1 / 2)),
    "600": ((-40.01, 0), (400, 1), (500, 1 / 1.8)),
}
# Timken Drives: the allowable pressure between pin and bushing, of 300 and of 600 series stainless chain.
_PRESSURE_300, _PRESSURE_600 = 1420 * PSI, 2130 * PSI


def speed_coefficient(speed: Numbers) -> Floats:
    """The multiplier on chain pull, by speed in m/s."""
    edges = np.array(_SPEED_STEPS) * FPM * (1 + 1e-9)
    return np.asarray(np.array(_SPEED_COEFFICIENTS)[np.searchsorted(edges, speed)])


def heat_share(duty: Duty) -> float:
    steps = _STAINLESS[duty.stainless] if duty.stainless else _CARBON
    return next((share for up_to, share in steps if duty.temperature <= up_to), 0.0)


def stainless_load(chain: Chain, series: str) -> float:
    """Newtons: the printed load, or else the allowable pressure on the pin's bearing area."""
    area = chain.pin_diameter * (chain.inner_width + 2 * chain.plate_thickness)
    if series == "600":
        return chain.constants.stainless_600 or _PRESSURE_600 * area
    return chain.constants.stainless_300 or _PRESSURE_300 * area


@dataclass(frozen=True)
class Capacity:
    """At one sprocket, which passes `design_power` watts. Each margin is what it can carry over what it must."""

    chain: Chain
    strands: int
    teeth: Numbers
    rpm: Numbers
    links: Numbers
    duty: Duty
    design_power: Numbers

    @property
    def speed(self) -> Numbers:
        return chain_speed(self.teeth, self.rpm, self.chain.pitch)

    @property
    def design_pull(self) -> Numbers:
        """Newtons: torque over pitch radius, with the service factor and without the PAES allowance."""
        radius = self.chain.pitch / 2000 / np.sin(np.pi / self.teeth)
        return np.asarray(self.design_power / self.duty.paes_factor / (self.rpm * np.pi / 30) / radius)

    @property
    def impact_scale(self) -> Floats:
        """(L/100)^0.4 (15000/h)^0.4, for L links and h hours (ANSI). Over 100 links, no credit is given."""
        hours = self.duty.life if self.duty.life_rule == "impact" else RATED_HOURS
        return np.asarray((np.minimum(self.links, RATED_LINKS) / RATED_LINKS * RATED_HOURS / hours) ** 0.4)

    @property
    def method(self) -> RatingMethod | None:
        return rating_method(self.chain)

    @property
    def table_limits(self) -> Limits:
        assert self.method is not None
        return self.method.limits(self.chain, self.teeth, self.rpm, self.duty.edition)

    @property
    def limits(self) -> Limits:
        assert self.method is not None
        return self.method.for_life(self.table_limits, self.impact_scale)

    @property
    def share(self) -> float:
        """Of one strand's catalogue capacity."""
        return STRAND_FACTORS[self.strands] * heat_share(self.duty)

    @property
    def rated_power(self) -> Floats:
        return least(self.limits) * self.share * (STAINLESS_SHARE if self.duty.stainless else 1)

    @property
    def strength(self) -> float:
        return (self.chain.tensile_strength or 0) * self.share

    @property
    def safety_factor(self) -> Floats:
        """Strength over the design pull plus the centrifugal pull, q v², in N from kg/m and m/s."""
        centrifugal = self.chain.weight * self.strands * self.speed**2
        return np.asarray(self.strength / (self.design_pull + centrifugal))

    @property
    def least_safety_factor(self) -> Floats:
        """Timken Drives' slow-speed rule, held at its last step above 160 ft/min."""
        return TIMKEN_SAFETY * speed_coefficient(np.minimum(self.speed, SLOW))

    @property
    def stainless_margin(self) -> Floats:
        allowed = stainless_load(self.chain, self.duty.stainless or "304") * self.share
        return np.where(
            self.speed <= STAINLESS_FASTEST, allowed / (self.design_pull * speed_coefficient(self.speed)), 0.0
        )

    def margin(self, slow_speed: bool) -> Floats:
        """On the power rating, or on strength for chain that has none. `slow_speed` lets strength serve when slow."""
        by_strength = self.safety_factor / self.least_safety_factor
        if self.method is None:
            return self.stainless_margin if self.duty.stainless else by_strength
        by_power = self.rated_power / self.design_power
        if self.duty.stainless:
            return np.minimum(by_power, self.stainless_margin)
        return np.where((self.speed < SLOW) & slow_speed, np.maximum(by_power, by_strength), by_power)
