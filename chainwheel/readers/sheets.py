"""The cells of a CSV file or a workbook."""

import csv
import datetime
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from chainwheel.readers.text import decode, read_bytes, visible
from geom.errors import Refusal

MOST_ROWS, MOST_UNPACKED, MOST_COLUMNS = 100_000, 200_000_000, 200
TITLE_ROWS = 50  # the header may stand under this many


@dataclass(frozen=True)
class Damaged:
    """A cell whose typed text is lost."""

    why: str


Cell = str | float | Damaged
Score = Callable[[Sequence[Cell]], int]  # how much a row looks like the header; 0 for not at all


@dataclass(frozen=True)
class Sheet:
    """`rows` starts at the top each time it is called. `decimal_comma` is set where a comma cannot part thousands."""

    rows: Callable[[], Iterator[Sequence[Cell]]]
    warnings: list[str]
    decimal_comma: bool = False


def too_many_rows(path: Path) -> Refusal:
    return Refusal(None, "it has over {most:,} rows. Split it into smaller lists", most=MOST_ROWS).at(path)


def _csv(path: Path, data: bytes, score: Score, encoding: str | None) -> Sheet:
    text, warning = decode(data, path, encoding)

    def rows(delimiter: str) -> Iterator[Sequence[Cell]]:
        # Spaces after a closing quote are harmless, so the reader is not strict; a quote left open is caught here.
        reader = csv.reader(io.StringIO(text + "\n\0"), delimiter=delimiter, skipinitialspace=True)
        try:
            for row in reader:
                if row == ["\0"]:
                    return
                if row and "\0" in row[-1]:
                    line = reader.line_num - row[-1].count("\n")
                    raise Refusal(None, "a quote is opened and never closed. Close it, or take it out").at(
                        f"{path}, line {line}"
                    )
                yield row
        except csv.Error as error:
            raise Refusal(None, "{error}. Look for a quote that is never closed", error=str(error)).at(
                f"{path}, line {reader.line_num}"
            ) from None

    def best(delimiter: str) -> int:
        scores = [0]
        try:
            scores += map(score, islice(rows(delimiter), TITLE_ROWS))
        except Refusal:
            return max(scores)
        return max(scores)

    delimiter = max(",;\t|", key=best)
    return Sheet(lambda: rows(delimiter), [warning] if warning else [], delimiter == ";")


def _cell(cell: Any, formula: Any) -> Cell:
    value = cell.value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Damaged(f"the spreadsheet has turned it into a date ({str(value).removesuffix(' 00:00:00')})")
    if cell.data_type == "e":
        return Damaged(f"it holds the error {value}")
    if value is None and formula.data_type == "f" and cell.data_type != "str":
        return Damaged("it is a formula with no saved result")
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Damaged("the spreadsheet has turned it into a percentage") if "%" in cell.number_format else float(value)
    return "" if value is None else visible(str(value))


def _workbook(path: Path, data: bytes, score: Score) -> Sheet:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED:
            raise Refusal(None, "it unpacks to over 200 MB. Split it, or save it as CSV").at(path)
        for name in (name for name in archive.namelist() if name.startswith("xl/worksheets/")):
            with archive.open(name) as xml:  # a quick count, before any cell is parsed
                filled = sum(chunk.count(b"</row>") for chunk in iter(lambda: xml.read(1 << 20), b""))
            if filled > MOST_ROWS + 1:
                raise too_many_rows(path)
    values, formulas = (
        openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
    )

    def rows(name: str) -> Iterator[list[Cell]]:
        both = values[name], formulas[name]
        for sheet in both:
            sheet.reset_dimensions()  # the stored size is often wrong
        for row, written in zip(*(sheet.iter_rows() for sheet in both)):
            yield [_cell(cell, formula) for cell, formula in zip(row[:MOST_COLUMNS], written)]

    names = [sheet.title for sheet in sorted(values.worksheets, key=lambda sheet: sheet.sheet_state != "visible")]
    lists = [name for name in names if any(map(score, islice(rows(name), TITLE_ROWS)))] or names[:1]
    cells = list(islice(rows(lists[0]), 1 << 20))
    others = ", ".join(map(repr, lists[1:]))
    warning = f"only sheet {lists[0]!r} was read. To build {others}, save each as a file of its own"
    return Sheet(lambda: iter(cells), [warning] if others else [])


def read_sheet(path: Path, score: Score, encoding: str | None) -> Sheet:
    """The file's own bytes decide what it is, whatever its suffix."""
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise Refusal(None, "this is an old .xls workbook, or has a password. Save it as plain .xlsx or CSV").at(path)
    if not data.startswith(b"PK\x03\x04"):
        return _csv(path, data, score, encoding)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of styles and extensions that do not matter here
            return _workbook(path, data, score)
    except Refusal:
        raise
    except Exception as error:  # a damaged workbook fails in many ways, deep in zipfile, XML and openpyxl
        raise Refusal(
            None, "cannot read it as a workbook ({why}). Save it again as .xlsx or CSV", why=type(error).__name__
        ).at(path) from None
