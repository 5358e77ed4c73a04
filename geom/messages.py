"""Messages hold their quantities as numbers. They become text only at the edge, in the reader's units."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from string import Formatter

from geom.quantities.display import FORMATS, Show


@dataclass(frozen=True, init=False)
class Message:
    """A template and its values.

    After a colon comes a method of `Show`, or an ordinary format. An option's name goes in backticks, and the command
    line shows it as a flag. The template is always literal text, so that a user's words can only be values.

    >>> short = Message("use a `hub_diameter` of {size:length}", size=50.8)
    >>> short.worded(Show("mm")), short.worded(Show("in", flags=frozenset({"hub_diameter"})))
    ('use a hub_diameter of 50.80 mm', 'use a --hub-diameter of 2.000 in')
    """

    template: str
    values: tuple[tuple[str, object], ...]

    def __init__(self, template: str, /, **values: object) -> None:
        vars(self).update(template=template, values=tuple(values.items()))

    def __add__(self, other: Message) -> Message:
        return joined("", (self, other))

    def worded(self, show: Show) -> str:
        values, words = dict(self.values), []
        for literal, name, form, _ in Formatter().parse(self.template):
            words.append(re.sub(r"`([a-z_]+)`", lambda match: show.option(match[1]), literal))
            if name is None:
                continue
            value = values[name]
            if isinstance(value, Message):
                words.append(value.worded(show))
            elif form in FORMATS:
                words.append(getattr(show, form)(value))
            else:
                words.append(format(value, form or ""))
        return "".join(words)


def joined(separator: str, parts: Iterable[Message]) -> Message:
    values = {f"part_{k}": part for k, part in enumerate(parts)}
    return Message(separator.join(f"{{{name}}}" for name in values), **values)


def listed(words: Iterable[str], last: str = "or") -> str:
    """
    >>> listed(["A", "B", "C"]), listed(["A"])
    ('A, B or C', 'A')
    """
    *others, final = words
    return f"{', '.join(others)} {last} {final}" if others else final
