"""Reading a part number: [strands] chain style teeth [suffixes]."""

import re
from dataclasses import dataclass
from functools import cache

from geom.chains.catalogue import catalogue, custom_chain
from geom.chains.chain import Chain, family_of
from geom.chains.names import MOST_STRANDS, read_chain, spellings
from geom.errors import Refusal, quoted
from geom.quantities.reading import count, plain
from profiles.bushings.catalogue import bushings
from profiles.part_numbers.marks import MATERIAL_MARKS, PLATING_MARKS, Marks
from profiles.teeth.teeth import FEWEST_TEETH, MOST_TEETH

_STRAND_MARKS = {"D": 2, "E": 3, "T": 3, "F": 4}
_SUFFIXES = {
    "SPLIT": Marks(split=True),
    **{mark: Marks(material=name) for name, mark in reversed(MATERIAL_MARKS.items())},
    **{mark.upper(): Marks(plating=name) for name, mark in PLATING_MARKS.items()},
    "HT": Marks(hardened=True),
    "H": Marks(hardened=True),
    "F": Marks(),
}
_SUFFIX = "|".join(_SUFFIXES)


@dataclass(frozen=True)
class PartNumber:
    text: str  # in its usual letter case
    chain: Chain
    teeth: int
    marks: Marks
    finished_bore: bool


@cache
def _styles() -> dict[str, Marks]:
    styles = {bushing.letters: Marks(bushing=bushing.letters) for bushing in bushings()}
    styles |= {"TL": Marks(bushing="TB"), "BS": Marks(style="B")}
    styles |= {letter: Marks(style=letter) for letter in ("A", "B", "C", "D", "SP")}
    return styles | {letter + mark: Marks(style=letter, bushing="TB") for letter in "ABC" for mark in ("TB", "TL")}


@cache
def _chain_names() -> dict[str, Chain]:
    """A chain may lose its series letter to the style's. Where another chain has that shorter name, it wins."""
    short = {name.removesuffix(family_of(chain).series_letter): chain for name, chain in catalogue().items()}
    return short | spellings()


def _chain(text: str) -> tuple[Chain, Marks] | None:
    """The chain, and what the marks round it say."""
    match = re.fullmatch(r"(.+?)(?:-(\d))?", text)
    assert match is not None
    for prefix in ("", "H", "DS", "HDS", *_STRAND_MARKS, *(f"H{mark}" for mark in _STRAND_MARKS)):
        if not match[1].startswith(prefix):
            continue
        name, strands = match[1].removeprefix(prefix), prefix.removeprefix("H")
        sizes = re.fullmatch(r"(\d+(?:\.\d+)?)X(\d+(?:\.\d+)?)X(\d+(?:\.\d+)?)", name)
        chain = custom_chain(*map(float, sizes.groups())) if sizes else _chain_names().get(name)
        if chain and not (strands and match[2]):
            return chain, Marks(
                strands=count(match[2], "strands", 1, MOST_STRANDS) if match[2] else _STRAND_MARKS.get(strands),
                double_single=strands == "DS" or None,
                hardened=prefix.startswith("H") or None,
            )
    return None


def read_part_number(number: object) -> PartNumber:
    """
    >>> found = read_part_number("d40b20h")
    >>> found.text, found.chain.name, found.teeth, found.marks.said
    ('D40B20H', '40', 20, {'strands': 2, 'style': 'B', 'hardened': True})
    """
    text = plain(number[:80]).upper().replace(" ", "").lstrip("#") if isinstance(number, str) else ""
    match = re.fullmatch(rf"(.+[A-Z])-?(\d+)((?:-?(?:{_SUFFIX})){{0,6}})", text) if text.isascii() else None
    head = match[1] if match else ""
    for size in (3, 2, 1):
        style, rest = head[-size:], head[:-size].removesuffix("-")
        found = _chain(rest) if rest and style in _styles() else None
        if match and found:
            chain, marks = found[0], found[1] | _styles()[style]
            suffixes = re.findall(_SUFFIX, match[3])
            for suffix in suffixes:
                if marks | _SUFFIXES[suffix] != _SUFFIXES[suffix] | marks:
                    raise Refusal(
                        "part_number", "{number} names two materials or two platings. Keep one", number=quoted(number)
                    )
                marks |= _SUFFIXES[suffix]
            spelt = re.sub(r"(?<=\d)X(?=\d)", "x", text[: match.start(3)])
            spelt += re.sub(_SUFFIX, lambda mark: {"ZI": "Zi", "NI": "Ni"}.get(mark[0], mark[0]), match[3])
            teeth = count(match[2], "teeth", FEWEST_TEETH, MOST_TEETH)
            return PartNumber(spelt, chain, teeth, marks, style == "BS" or "F" in suffixes)
    if (digits := re.match(r"[A-Z]{0,3}(\d+)[A-Z]", head)) and not _chain(digits[1]):
        read_chain(digits[1], "part_number")  # refuses, with the nearest names
    raise Refusal(
        "part_number",
        "cannot read {number}. Write chain, style and teeth, such as 50B18, D40B20H, 50SDS21 or 60BTB20, "
        "and give the `bore` separately",
        number=quoted(number),
    )
