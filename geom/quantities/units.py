"""Units. Inside: mm, W, N, N·m, MPa, kg, m/s, degrees and °C. The factors are exact (NIST SP 811)."""

from dataclasses import dataclass
from typing import Literal

Units = Literal["in", "mm"]

INCH = 25.4
FOOT = 304.8
POUND = 0.45359237
GRAVITY = 9.80665
LBF = POUND * GRAVITY
LBF_IN = LBF * INCH / 1000
HP = 550 * 12 * LBF_IN
FPM = FOOT / 60_000
LB_FT = POUND / FOOT * 1000
PSI = LBF / INCH**2


class Inches(float):
    """Millimetres that were typed as inches, so that an inch bore gets an inch key."""


@dataclass(frozen=True)
class Kind:
    """A kind of quantity: the spellings of its units, and the unit of a bare number in each system."""

    name: str
    scales: dict[str, float]
    inch: str
    metric: str
    placeholder: str  # stands for the value in --help
    systems: dict[str, Units]  # of each spelling
    inside: str  # the unit of a Python number

    def default(self, units: Units | None) -> str:
        return self.inch if units == "in" else self.metric


def _kind(
    name: str,
    inch: str,
    metric: str,
    placeholder: str,
    spellings: dict[str, float],
    inch_spellings: dict[str, float] | None = None,
    inside: str = "",
) -> Kind:
    own, inches = (
        {unit: scale for names, scale in each.items() for unit in names.split("|")}
        for each in (spellings, inch_spellings or {})
    )
    systems: dict[str, Units] = {unit: "in" if unit in inches else "mm" for unit in own | inches}
    return Kind(name, own | inches, inch, metric, placeholder, systems, inside or metric)


LENGTH = _kind(
    "length",
    "in",
    "mm",
    "SIZE",
    {"mm|millimetres|millimeters": 1, "cm": 10, "m": 1000},
    {'in|"|inch|inches': INCH, "ft|'|foot|feet": FOOT},
)
POWER = _kind("power", "hp", "kW", "POWER", {"kw": 1000, "w": 1}, {"hp": HP}, inside="W")
TORQUE = _kind(
    "torque",
    "lbf·in",
    "N·m",
    "TORQUE",
    {"nm": 1, "knm": 1000},
    {"lbfin|lbin|inlb|inlbf|inlbs": LBF_IN, "lbfft|lbft|ftlb|ftlbf|ftlbs": 12 * LBF_IN},
)
FORCE = _kind("force", "lbf", "N", "FORCE", {"n": 1, "kn": 1000, "kgf": GRAVITY}, {"lbf|lb|lbs": LBF})
STRESS = _kind("stress", "psi", "MPa", "STRESS", {"mpa|n/mm2": 1}, {"psi": PSI, "ksi": 1000 * PSI})
SPEED = _kind("speed", "ft/min", "m/s", "SPEED", {"m/s": 1, "m/min": 1 / 60}, {"ft/min|fpm": FPM, "ft/s": 60 * FPM})
LINE_MASS = _kind("weight per length", "lb/ft", "kg/m", "WEIGHT", {"kg/m": 1}, {"lb/ft|lbs/ft": LB_FT})
TEMPERATURE = _kind("temperature", "°F", "°C", "TEMPERATURE", {"c|degc": 1}, {"f|degf": 1})
RPM = _kind("shaft speed", "rpm", "rpm", "RPM", {"rpm|r/min|rev/min": 1})
ANGLE = _kind("angle", "deg", "deg", "DEGREES", {"|deg|degrees": 1})
HOURS = _kind("time", "h", "h", "HOURS", {"h|hr|hours": 1})
PERCENT = _kind("percentage", "%", "%", "PERCENT", {"%": 1})
NUMBER = _kind("number", "", "", "NUMBER", {"": 1})
