"""Every option of a drive."""

from dataclasses import dataclass, field

from drives.path.length import MOST_LINKS
from drives.rating.duty import DutySpec
from geom.chains.spec import ChainSpec
from geom.options import amount, choice, defaulted, group, optional, pair, switch, text, whole
from geom.quantities.units import ANGLE, LENGTH, PERCENT, Units
from profiles.bushings.spec import BUSHING
from profiles.teeth.spec import CUT
from profiles.teeth.teeth import FEWEST_TEETH, MOST_TEETH

CENTER = amount(LENGTH, "the distance between the shafts that you would like")
SHAFTS = pair(amount(LENGTH, "diameters of the two shafts, such as 1-5/8in 2in"), "DRIVER", "DRIVEN")


@dataclass(frozen=True)
class PathSpec:
    links: int | None = optional(
        whole(1, MOST_LINKS, "length of the chain, in links; an odd count gets an offset link")
    )
    offset_link: bool = defaulted(switch("allow an odd number of links"), False)
    slack: float | None = optional(
        amount(PERCENT, "how far the slack span moves, as a percentage of its length (default 5, or 2.5 if steep)", 0)
    )
    direction: str | None = optional(
        choice(("cw", "ccw"), "which way the chain runs: clockwise or anticlockwise", "WAY")
    )


@dataclass(frozen=True)
class DriveSpec:
    """All but the wheels."""

    chain: ChainSpec = group(ChainSpec, "chain and teeth")
    path: PathSpec = group(PathSpec, "layout")
    duty: DutySpec = group(DutySpec, "duty")
    name: str | None = optional(text("your own name for the drive and its files", "NAME"), title="output")
    units: Units | None = field(default=None, compare=False)  # as the user stated them

    @property
    def shown_units(self) -> Units:
        return self.units or self.chain.chain.units


@dataclass(frozen=True)
class TwoShaftSpec:
    teeth: tuple[int | None, int | None] = defaulted(
        pair(whole(FEWEST_TEETH, MOST_TEETH, "teeth of the two sprockets, such as 18 70"), "DRIVER", "DRIVEN"),
        (None, None),
        title="chain and teeth",
    )
    center: float | None = optional(CENTER, title="layout")
    fixed: bool = defaulted(
        switch("the shafts cannot move: keep their distance, and round the links up"), False, title="layout"
    )
    angle: float = defaulted(
        amount(ANGLE, "slope from the driver to the driven shaft; 0 is level and 90 straight up", -360),
        0.0,
        title="layout",
    )
    drive: DriveSpec = group(DriveSpec)
    shafts: tuple[float | None, float | None] = defaulted(SHAFTS, (None, None), title="sprockets")
    style: str | None = optional(
        choice(
            ("A", "B", "C", "D"),
            "A is a plate, B (the default) has a hub on one side, C on both, D a bolt-on hub",
            "STYLE",
        ),
        title="sprockets",
    )
    bushing: str | None = optional(BUSHING, title="sprockets")
    cut: str | None = optional(CUT, title="sprockets")
    driver_torque: float | None = None  # sizes the driver's key where there is no duty
