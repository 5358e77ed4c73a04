"""Chains by name."""

import re
from dataclasses import dataclass
from functools import cache

from geom.chains.catalogue import catalogue, completed, listed_rows
from geom.chains.chain import Chain
from geom.errors import Refusal, nearest, quoted
from geom.quantities.reading import count, plain
from geom.quantities.units import Units

MOST_STRANDS = 8


@dataclass(frozen=True)
class NamedChain:
    chain: Chain
    strands: int | None = None  # where the name carries a count


@cache
def spellings() -> dict[str, Chain]:
    """Every name that a chain goes by."""
    listed = catalogue()
    others = {name: listed[row["chain"]] for row, _ in listed_rows() for name in row.get("other_names", "").split()}
    return others | listed


def read_chain(name: object, field: str = "chain", _: Units | None = None) -> NamedChain:
    """A listed chain's name, or a Chain.

    >>> [(each.chain.name, each.strands) for each in map(read_chain, ["#40", "08b-1", "60-2H"])]
    [('40', None), ('08B', 1), ('60H', 2)]
    """
    if isinstance(name, Chain):
        return NamedChain(completed(name))
    text = plain(quoted(name) if isinstance(name, int) else str(name)[:60]).upper().replace(" ", "")
    text = re.sub(r"^(?:ANSI|ASA|ISO|RS)?(?:#|NO\.?)?", "", text)
    text = re.sub(r"^(C|A|CA)-", r"\1", text).replace("-H", "H")
    strands = None
    if match := re.fullmatch(r"(.+)-(\d+)(H?)", text):
        text, strands = match[1] + match[3], count(match[2], "strands", 1, MOST_STRANDS)
    if text not in spellings():
        raise Refusal(
            field,
            "{name} is not known; the nearest are {like}. "
            "Run `chainwheel chains` for the list, or give `pitch`, `roller` and `width`",
            name=quoted(name),
            like=", ".join(nearest(text, catalogue(), 4)),
        )
    return NamedChain(spellings()[text], strands)
