"""When nothing fits the room: the room that would do. Every figure is tried before it is offered."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from drives.checks.layout import LEAST_WRAP
from drives.selection.spec import RoomSpec
from drives.selection.stage import Stage
from geom.messages import Message, joined
from geom.quantities.display import Show

MOST_TRIALS = 10


@dataclass(frozen=True)
class Widened:
    room: RoomSpec
    drive: str  # the nearest miss


def _rooms(stage: Stage) -> Iterator[Widened]:
    room, show = stage.spec.room, Show(stage.spec.result_units)
    for miss in stage.misses_of_room():
        wider = room
        if "centres and wrap" in miss.limits:
            center = show.rounded_up(miss.center)
            ranged = any(room.center_range)
            wider = (
                replace(room, center_range=(room.center_range[0], center)) if ranged else replace(room, center=center)
            )
        if "room" in miss.limits:
            wider = replace(wider, max_length=show.rounded_up(miss.length))
        if "diameter" in miss.limits:
            wider = replace(wider, max_diameter=show.rounded_up(miss.size))
        yield Widened(wider, miss.label)


def widened(stage: Stage) -> Widened | None:
    """The nearest room in which this stage has a drive."""
    for _, each in zip(range(MOST_TRIALS), _rooms(stage)):
        if next(Stage(replace(stage.spec, room=each.room)).drives(), None):
            return each
    return None


def needs(before: RoomSpec, after: RoomSpec, subject: Message) -> Message:
    """What must change, with the name of each limit."""
    changes: list[tuple[str, Message]] = []
    if (after.center, after.center_range) != (before.center, before.center_range):
        ranged = after.center_range != before.center_range
        message = Message(
            "needs centres of {center:length} for an even chain and {wrap:g}° of wrap (give that as {how})",
            center=after.center_range[1] if ranged else after.center,
            wrap=LEAST_WRAP,
            how=Message("the most of `center_range`") if ranged else Message("`center`"),
        )
        changes.append(("centres and wrap", message))
    if after.max_length != before.max_length:
        changes.append(("room", Message("needs a `max_length` of {length:length}", length=after.max_length)))
    if after.max_diameter != before.max_diameter:
        changes.append(("diameter", Message("needs a `max_diameter` of {size:length}", size=after.max_diameter)))
    return Message(
        "The limit that binds is {limits}: {subject} {needs}",
        limits=" and ".join(name for name, _ in changes),
        subject=subject,
        needs=joined(" and ", (message for _, message in changes)),
    )
