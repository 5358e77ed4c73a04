"""For a chain that is too short or wheels that collide: the least figure that passes the checks when it is tried."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from drives.drive import DriveModel
from drives.path.fitting import TooFewLinks
from drives.path.layout import Collision
from drives.rating.capacity import RATED_LINKS
from drives.spec import DriveSpec
from drives.wheels import WheelSpec
from geom.checks import failed
from geom.errors import Refusal
from geom.messages import Message
from geom.plane.outline import unit
from geom.quantities.display import Show

Maker = Callable[[DriveSpec, Sequence[WheelSpec]], DriveModel]
PATH_CHECKS = {"wrap", "bar-tight", "slack-span"}
MOST_TRIALS, MOST_TRIALS_OF_A_LAYOUT = 40, 6  # for two wheels, and for more
GROWTH = 0.02  # of the figure at each trial, so that large wheels need no more trials than small


def _least(figures: Iterable[float], trial: Callable[[float], DriveModel]) -> float | None:
    """The first that passes. Where the duty fails at any length, the first whose path is sound."""
    sound = None
    for figure in figures:
        try:
            drive = trial(figure)
        except Refusal:
            continue
        faults = {finding.id for finding in failed(drive.findings)}
        if not faults:
            return figure
        if not faults & PATH_CHECKS:
            sound = sound or figure
            if "power-rating" not in faults or drive.links >= RATED_LINKS:  # length helps nothing else
                break
    return sound


def _steps(first: float, step: float, wheels: int) -> Iterable[float]:
    for _ in range(MOST_TRIALS if wheels == 2 else MOST_TRIALS_OF_A_LAYOUT):
        yield first
        first += step * math.ceil(GROWTH * first / step)


def more_links(short: TooFewLinks, spec: DriveSpec, wheels: Sequence[WheelSpec], make: Maker) -> Message:
    def trial(links: float) -> DriveModel:
        return make(replace(spec, path=replace(spec.path, links=int(links))), wheels)

    fewest = _least(_steps(short.fewest, 1 if spec.path.offset_link else 2, len(wheels)), trial)
    if fewest is None:
        return Message(". Leave out `links`, and see the checks on the layout")
    return Message(". The fewest is {fewest:.0f}", fewest=fewest)


def more_room(collision: Collision, spec: DriveSpec, wheels: Sequence[WheelSpec], make: Maker) -> Message:
    (i, j), show = collision.pair, Show(spec.with_wheels(wheels).result_units)
    line = wheels[j].centre - wheels[i].centre

    def trial(apart: float) -> DriveModel:
        centre = wheels[i].centre + apart * (unit(line) if line else 1)
        return make(spec, [*wheels[:j], replace(wheels[j], x=centre.real, y=centre.imag), *wheels[j + 1 :]])

    least = _least(map(show.rounded_up, _steps(collision.least, spec.sized_chain.pitch / 2, len(wheels))), trial)
    if least is None:
        return Message(". They touch at {touch:length}, so move them well beyond that", touch=collision.least)
    return Message(". Put their centres at least {least:length} apart", least=least)
