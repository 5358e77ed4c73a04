"""How near chainwheel comes to real stock sprockets: python benchmarks/stock.py STOCK.csv

The table is not ours to ship. Its columns, in inches and pounds: part, chain, strands, teeth, mounting, style,
bushing, hub_dia, length_thru_bore, stock_bore, weight_lb.
"""

import csv
import sys
from collections import defaultdict
from statistics import mean, median
from typing import Any

import chainwheel as cw
from chainwheel.api.value import model_of
from geom.quantities.units import INCH, POUND


def as_catalogued(row: dict[str, str]) -> cw.Sprocket:
    options: dict[str, Any] = {"bushing": row["bushing"] or None}
    if row["stock_bore"]:
        options |= {"bore": f"{row['stock_bore']}in", "keyway": "none", "set_screws": "0"}
    if row["style"] != "A":
        options |= {"hub_diameter": (row["hub_dia"] and f"{row['hub_dia']}in") or None}
        options |= {"length_thru_bore": (row["length_thru_bore"] and f"{row['length_thru_bore']}in") or None}
    return cw.Sprocket.parse(row["part"], **options)


def main() -> None:
    with open(sys.argv[1], newline="") as lines:
        rows = list(csv.DictReader(lines))
    shares: defaultdict[str, list[bool]] = defaultdict(list)
    errors = []
    for row in rows:
        try:
            usual, listed = cw.Sprocket.parse(row["part"]), as_catalogued(row)
            right = (usual.chain.name, usual.strands, usual.teeth) == (
                row["chain"],
                int(row["strands"]),
                int(row["teeth"]),
            )
            shares["parses and builds"].append(right and listed.solid().isValid())
        except cw.ChainwheelError as refusal:
            shares["parses and builds"].append(False)
            print(row["part"], refusal)
            continue
        if row["weight_lb"]:
            errors.append(abs(listed.mass / POUND / float(row["weight_lb"]) - 1))
        for name, ours, column in (
            ("hub", usual.hub_diameter, "hub_dia"),
            ("length", usual.length_thru_bore, "length_thru_bore"),
        ):
            if ours and row[column]:
                kind, miss = "bushed" if usual.bushing else "plain", abs(ours / INCH - float(row[column]))
                shares[f"default {kind} {name} within 1/16 in"].append(miss < 0.064)
                shares[f"default {kind} {name} within 10%"].append(miss < 0.1 * float(row[column]))
        if row["bushing"] and usual.bushing:
            chosen = (
                cw.Sprocket(row["chain"], row["teeth"], strands=row["strands"], bushing=row["mounting"]).bushing or ""
            )
            shares[f"default {row['mounting']} bushing"].append(row["bushing"] in (chosen, chosen.rstrip("012")))
            shares["bushing of the right family"].append(
                str(model_of(usual).design.bushing).lower().startswith(row["mounting"])
            )
    for name, hits in sorted(shares.items()):
        print(f"{name}: {mean(hits):.1%} of {len(hits)}")
    print(f"median mass error: {median(errors):.1%} over {len(errors)}")


if __name__ == "__main__":
    main()
