"""Printed tables. Each is a CSV file beside the module that reads it, and its # lines name the publisher."""

import csv
from functools import cache
from pathlib import Path

Row = dict[str, str]


@cache
def table(module_file: str, name: str) -> tuple[Row, ...]:
    """The rows of NAME.csv, in the folder of `module_file`."""
    with Path(module_file).with_name(f"{name}.csv").open(encoding="utf-8", newline="") as lines:
        return tuple(csv.DictReader(line for line in lines if not line.startswith("#")))


def figure(row: Row, column: str, scale: float = 1.0) -> float | None:
    """A cell as a number, or None where the table prints nothing."""
    return float(row[column]) * scale if row.get(column) else None
