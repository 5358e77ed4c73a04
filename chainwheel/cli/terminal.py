"""Results as plain text."""

import textwrap
from collections.abc import Sequence

from chainwheel.results.records import Record
from drives.drive import DriveModel
from geom.chains.chain import Chain, family_of
from geom.checks import Check
from geom.quantities.display import Show
from geom.quantities.units import Units

MOST_LINES = 40  # of files, or of a list's rows


def table(rows: Sequence[Sequence[str]], indent: str = "  ") -> str:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join(indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths)).rstrip() for row in rows)


def block(title: str, rows: Sequence[Sequence[str]]) -> str:
    return f"{title}\n{table(rows)}"


def _check_line(check: Check) -> str:
    words = f"{check.name}: {check.message.removeprefix(f'{check.name}: ')}"
    if check.source:
        words += f" [{check.source}]"
    lead = f"  {check.status.upper():6}"
    return textwrap.fill(words, 116, initial_indent=lead, subsequent_indent=" " * 10, break_on_hyphens=False)


def closing(checks: Sequence[Check], files: Sequence[str]) -> list[str]:
    """The checks and the files, which end every command's output."""
    blocks = []
    if checks:
        blocks.append("\n".join(["Checks", *map(_check_line, checks)]))
    if len(files) > MOST_LINES:
        files = [*files[:3], f"and {len(files) - 3:,} more"]
    if files:
        blocks.append(block("Files", [[file] for file in files]))
    return blocks


def built(parts: Sequence[Record]) -> list[list[str]]:
    return [
        [f"row {part['row']}", part["part_number"], part["name"] or "", "".join(part["files"][:1])]
        for part in parts[:MOST_LINES]
    ]


def _candidate(drive: DriveModel, show: Show) -> dict[str, str]:
    rating, capacity = drive.rating, drive.capacity
    assert rating is not None and capacity is not None
    return {
        "chain": drive.chain.label(drive.strands),
        "teeth": "/".join(str(wheel.teeth) for wheel in drive.wheels),
        "out rpm": f"{drive.shafts[1].rpm:.1f}",
        "links": f"{drive.links}",
        "centres": show.length(drive.center_distance or 0),
        "overall": show.length(drive.overall_length),
        "rated": "not rated" if rating.rated_power is None else show.power(rating.rated_power),
        "margin": f"{float(capacity.margin(False)):.2f}",
        "mass": show.mass(drive.mass),
        "warnings": ", ".join(dict.fromkeys(each.heading for each in drive.findings if each.status == "warn")),
    }


def candidates(drives: Sequence[DriveModel], show: Show) -> list[list[str]]:
    rows = [_candidate(drive, show) for drive in drives]
    return [["", *rows[0]], *([f"{k}", *row.values()] for k, row in enumerate(rows, 1))]


_SIZES = {
    "pitch": "pitch",
    "roller_diameter": "roller",
    "inner_width": "width",
    "pin_diameter": "pin",
    "pin_length": "pin length",
    "plate_depth": "plate depth",
    "plate_thickness": "plate",
    "strand_spacing": "spacing",
}


def _chain_row(chain: Chain, show: Show) -> list[str]:
    cells = [chain.name, chain.family, show.units]
    for name, write in (
        dict.fromkeys(_SIZES, show.bare) | {"tensile_strength": show.force, "weight": show.line_mass}
    ).items():
        value, mark = getattr(chain, name), "?" if name in chain.unconfirmed else ""
        cells.append(write(value) + mark if value else "-")
    return cells


def chain_table(chains: Sequence[Chain], units: Units | None) -> str:
    rows = [["chain", "family", "units", *_SIZES.values(), "strength", "weight"]]
    rows += [_chain_row(chain, Show(units or chain.units)) for chain in chains]
    publishers = block(
        "Publishers", list({chain.family: (chain.family, family_of(chain).publisher) for chain in chains}.values())
    )
    return f"{table(rows, '')}\n\n? marks an estimate or an unconfirmed figure.\n\n{publishers}"
