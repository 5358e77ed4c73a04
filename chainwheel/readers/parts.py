"""Parts lists: a row for each part, under columns named as the options."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from chainwheel.readers.options import read_numbered_sprocket, read_sprocket
from chainwheel.readers.sheets import MOST_ROWS, TITLE_ROWS, Cell, Damaged, read_sheet, too_many_rows
from chainwheel.readers.text import key
from geom.checks import Finding
from geom.errors import Refusal, nearest, quoted
from geom.messages import Message
from geom.options import options_of
from geom.quantities.reading import plain, unit_key
from geom.quantities.units import LENGTH, Units
from profiles.spec import SprocketSpec
from profiles.sprocket import SprocketModel

SPROCKET_OPTIONS = options_of(SprocketSpec)
_COLUMNS = {name: name for name in ("part_number", "units", *SPROCKET_OPTIONS)}
_COLUMNS |= {name.replace("_", ""): name for name in _COLUMNS}
_COLUMNS |= {
    "part": "part_number",
    "tooth_count": "teeth",
    "length_through_bore": "length_thru_bore",
}
# Columns that a shop keeps for itself. They pass without a warning.
_OFFICE = re.compile(
    r"(qty|quantity|notes?|comments?|remarks?|description|customer|job|order|item|line|price|date|due|id|no|#)"
)
_MONTHS = "jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez"
_DATE = re.compile(rf"\d+([-/.])\d+\1\d+( [\d:]+)?|(\d+\.?[- ]?)?({_MONTHS})[a-z]*\.?([- ]\d+){{0,2}}", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    name: str
    unit: str = ""


def _column(heading: Cell) -> Column | None:
    """
    >>> _column("Hub diameter (mm)"), _column("bore_in")
    (Column(name='hub_diameter', unit='mm'), Column(name='bore', unit='in'))
    >>> [_column(heading).name for heading in ("Part No.", "Bushing #", "No. of strands", "Chain size")]
    ['part_number', 'bushing', 'strands', 'chain']
    """
    text = plain(heading[:200]).strip("*'") if isinstance(heading, str) else ""
    for word in (key(text), re.sub(r"^(no|number|#)_of_|_?(no|number|size|#)$", "", key(text))):
        if word in _COLUMNS:
            return Column(_COLUMNS[word])
    match = re.fullmatch(r"(.+?) ?[(\[] ?(?:in )?(.+?) ?[)\]]", text) or re.fullmatch(
        r"(.+?)[ ,_/-]+(?:in )?([^ ,_/-]+)", text
    )
    name = _COLUMNS.get(key(match[1]).removesuffix("_size"), "") if match else ""
    kind = SPROCKET_OPTIONS[name].kind if name in SPROCKET_OPTIONS else None
    return Column(name, match[2]) if match and kind and unit_key(match[2]) in kind.scales else None


def _score(row: Sequence[Cell]) -> int:
    names = {column.name for column in map(_column, row[:200]) if column}
    return len(names) if names & {"part_number", "teeth"} else 0


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


class PartsList:
    """Opening it checks the file as a whole. A fault in one row is met only when that row is made."""

    def __init__(self, path: Path, units: Units | None, encoding: str | None) -> None:
        self.path, self.units, self.sheet = path, units, read_sheet(path, _score, encoding)
        self.warnings = list(self.sheet.warnings)
        top = list(islice(self.sheet.rows(), TITLE_ROWS))
        scores = list(map(_score, top))
        if not any(scores):
            raise Refusal(None, "it has no header row. Head one column part_number, or two columns chain and teeth").at(
                path
            )
        self.start = scores.index(max(scores))
        self.header = top[self.start]
        self.columns = [self._checked(k, heading) for k, heading in enumerate(self.header)]
        names = [column.name for column in self.columns if column]
        for name in (name for name in names if names.count(name) > 1):
            raise Refusal(name, "two columns are both {name}. Keep one", name=name).at(path)
        self._free_text = {k for k, column in enumerate(self.columns) if not column or column.name == "name"}
        self._take_units(top[self.start + 1 : self.start + 2])
        widths = [len(row) for _, row in islice(self.rows(), MOST_ROWS + 1)]
        self.count, self._width = len(widths), max(len(self.header), min(widths, default=0))
        if self.count > MOST_ROWS:
            raise too_many_rows(path)
        if not self.count:
            raise Refusal(None, "there are no parts under its header. Add a row for each").at(path)
        self.findings = [Finding("parts-list", "warn", Message("{words}", words=words)) for words in self.warnings]

    def _checked(self, index: int, heading: Cell) -> Column | None:
        """A heading that looks like an option is refused, as skipping it would make wrong parts."""
        column, word = _column(heading), key(str(heading))
        if column or not word or _OFFICE.fullmatch(word.split("_")[0]) or _OFFICE.fullmatch(word.split("_")[-1]):
            return column
        stem = re.sub(r"_?[(\[].*", "", word)
        like = nearest(stem, _COLUMNS, 1, 0.75) or [
            name for name in ("bore", "hub_diameter", "keyway", "bushing") if name.split("_")[0] in stem.split("_")
        ]
        where = f"column {_letters(index)}, {quoted(heading)},"
        if like or "shaft" in stem:
            raise Refusal(
                None,
                "{where} is not an option with a known unit. The nearest is {like}",
                where=where,
                like=_COLUMNS[(like or ["bore"])[0]],
            ).at(self.path)
        self.warnings.append(f"{where} is not an option, and was left out")
        return None

    def _take_units(self, below: list[Sequence[Cell]]) -> None:
        """Units may stand in a row of their own, under the header."""
        for row in below:
            stated = {
                k: _column(f"{column.name} ({str(cell).strip(' ()[]')})")
                for k, (column, cell) in enumerate(zip(self.columns, row))
                if column and not _blank(cell)
            }
            if stated and all(new and self.columns[k] in (new, Column(new.name)) for k, new in stated.items()):
                self.columns = [stated.get(k, column) for k, column in enumerate(self.columns)]
                self.start += 1

    def rows(self) -> Iterator[tuple[int, Sequence[Cell]]]:
        """Numbered as a spreadsheet does, without blank rows, rules, totals or repeats of the header."""
        for number, row in enumerate(islice(self.sheet.rows(), self.start + 1, None), self.start + 2):
            first = next((cell for cell in row if str(cell).strip().strip("-–")), None)
            named = first is not None and row.index(first) in self._free_text
            total = str(first).strip(" :").lower() in ("total", "totals", "sum") and not named
            if first is not None and not total and row != self.header:
                yield number, row

    def _value(self, cell: Cell, column: Column) -> str:
        if isinstance(cell, Damaged):
            raise ValueError(cell.why)
        text = f"{cell:.12g}" if isinstance(cell, float) else re.sub(r'^="(.*)"$', r"\1", cell.strip())
        if column.name == "name":
            return text
        text = text.removeprefix("'") if text[1:2].isalnum() else text
        if column.name in ("chain", "bushing", "bearing"):
            text = re.sub(r"^(\d+)[.,]0+$", r"\1", text)
        if column.name == "part_number" and re.fullmatch(r"[\d.,]+([eE][-+]\d+)?", text):
            raise ValueError(f"the spreadsheet has turned it into a number ({text})")
        if _DATE.fullmatch(text) and column.name != "bushing_holes":
            raise ValueError(f"the spreadsheet has turned it into a date ({text})")
        kind = SPROCKET_OPTIONS[column.name].kind if column.name in SPROCKET_OPTIONS else None
        if kind is LENGTH and re.fullmatch(r"[34]\d{4}", text):
            raise ValueError(f"the spreadsheet has turned it into a date, and the date into a number ({text})")
        if plain(text)[-1:].isdigit():
            text += column.unit
        # No part is a thousand inches across, so there a comma can only be a decimal one.
        inches = kind is LENGTH and re.search(r'(in|inch|inches|")$', plain(text).lower())
        return re.sub(r"(?<=\d),(?=\d)", ".", text) if kind is LENGTH and (self.sheet.decimal_comma or inches) else text

    def _halved(self, column: Column, cells: Sequence[Cell]) -> bool:
        measured = column.name in SPROCKET_OPTIONS and SPROCKET_OPTIONS[column.name].kind
        texts = ",".join(cell for cell in cells if isinstance(cell, str))
        return bool(measured and not self.sheet.decimal_comma and re.match(r"\d+,\d", texts))

    def part(self, number: int, row: Sequence[Cell]) -> SprocketModel:
        options: dict[str, str | None] = {"units": self.units}
        for k, cell in enumerate(row):
            if _blank(cell):
                continue
            place = f"cell {_letters(k)}{number}"
            if k >= len(self.header) or (k and _blank(self.header[k]) and any(self.columns[:k])):
                raise Refusal(
                    None, "it is under no heading. If a decimal comma has split a cell, put the cell in quotes"
                ).at(place)
            if column := self.columns[k]:
                if len(row) > self._width and self._halved(column, row[k : k + 2]):
                    raise Refusal(
                        None, "the row is too long, so a decimal comma may have split this cell. Put it in quotes"
                    ).at(place)
                try:
                    options[column.name] = self._value(cell, column)
                except ValueError as damage:
                    raise Refusal(
                        column.name, "{damage}. Format the column as text, and type it again", damage=str(damage)
                    ).at(place) from None
        if part_number := options.pop("part_number", None):
            return read_numbered_sprocket(part_number, options)
        if "teeth" not in options:
            raise Refusal("part_number", "it is missing. Give one, or else chain and teeth")
        return read_sprocket(options)
