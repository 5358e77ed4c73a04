"""Remarks about a part, goods with numbers like a sprocket's, makers' numbers, and shops' columns."""

import pytest

from tests.lists import built, facts, said

# A remark, and the column and cell that bear it out.
REMARKS = [
    ("Double sprocket", "strands", "2"), ("2 row", "strands", "2"), ("Kettenrad zweifach", "strands", "2"),
    ("Sprocket with hub", "style", "B"), ("Kettenrad mit Nabe", "style", "B"), ("hub both sides", "style", "C"),
    ("Taper lock sprocket", "bushing", "taper-lock"), ("QD sprocket", "bushing", "qd"), ("no KW", "keyway", "none"),
    ("hex", "bore_shape", "hex"), ("flame harden", "hardened", "yes"), ("S/S", "material", "stainless"),
    ("Alum", "material", "aluminium"), ("verzinkt", "plating", "zinc"), ("KW 3/16x3/32", "keyway", "3/16x3/32in"),
    ("Idler sprocket", "", ""), ("2 keyways @ 180", "", ""), ("black oxide", "", ""), ("70mm", "", ""),
]  # fmt: skip


@pytest.mark.parametrize(("text", "option", "cell"), REMARKS)
def test_a_remark_warns_unless_the_part_agrees(text, option, cell, tmp_path):
    for heading in ("Description", "Bemerkung", "Special instructions"):
        found = built(tmp_path, f"Chain,Teeth,Bore,{heading}\n40,21,1in,{text}\n")
        assert f"row 2 says '{text}'" in said(found, "warn")
    if option:
        found = built(tmp_path, f"Chain,Teeth,Bore,{option},Notes\n40,21,1in,{cell},{text}\n")
        assert found["parts"] and not said(found, "warn")


@pytest.mark.parametrize(
    "text", ["no hub", "Steel plate sprocket", "single strand", "with keyway", "double check qty", "1in bore", "rush"]
)
def test_true_or_idle_remarks_do_not_warn(text, tmp_path):
    found = built(tmp_path, f"Chain,Teeth,Bore,Notes\n40,21,1in,{text}\n")
    assert found["parts"] and not said(found, "warn")


@pytest.mark.parametrize(
    "row",
    ["50-10,Chain 10 ft box", "40-18,Chain coupling", ",Hub for 40A30 sprocket", ",Nabe für Kettenrad 40A30",
     "H-77,Hub for 40A30 sprocket", ",Adapter to suit 40A30", ",40A30 sprocket guard"],
)  # fmt: skip
def test_goods_that_look_like_sprockets(row, tmp_path):
    found = built(tmp_path, f"Part No.,Description\n40-18,Sprocket for motor\n{row}\n")
    assert [part["row"] for part in found["parts"]] == [2] and not found["errors"]
    assert "were not built: row 3" in said(found, "pass") + said(found, "warn")


@pytest.mark.parametrize("heading", ["Mfr Part #", "MPN", "Vendor P/N", "Manufacturer's Part No.", "Hersteller-Nr."])
def test_makers_numbers(heading, tmp_path):
    found = built(tmp_path, f"Mfr,{heading},Qty\nMartin,40BS18 3/4,1\n")
    assert facts(found) == facts(built(tmp_path, "part\n40BS18 3/4\n")) != []
    rows = "Martin,60BTB20,Sprocket,1\nMcMaster,6261K173,Roller chain,1\nMcMaster,6280K1,Sprocket,1\n"
    found = built(tmp_path, f"Mfr,{heading},Description,Qty\n{rows}")
    assert [part["teeth"] for part in found["parts"]] == [20]
    assert [error["row"] for error in found["errors"]] == [4]


def test_stock_numbers_beside_part_numbers_only_inform(tmp_path):
    found = built(tmp_path, "Part No.,Vendor Part #\n50B18,6280K1\n")
    assert found["parts"] and not said(found, "warn")


@pytest.mark.parametrize("bore", ["MPB", "pilot", "Plain", "min. plain bore"])
@pytest.mark.parametrize(("heading", "chain"), [("Size", "40"), ("Pitch", "#40"), ("Pitch", "08B"), ("Pitch", "40")])
def test_chain_numbers_and_pilot_bores(heading, chain, bore, tmp_path):
    found = built(tmp_path, f"{heading},Teeth,Bore\n{chain},21,{bore}\n")
    assert facts(found) == facts(built(tmp_path, f"chain,teeth\n{chain},21\n")) != []


@pytest.mark.parametrize(
    ("headings", "cells", "keyway"),
    [("Keyway Width,Keyway Depth", "3/16in,3/32in", "3/16x3/32in"),
     ("Nuttiefe (mm),Nutbreite (mm)", "2.8,6", "6x2.8mm"),
     ("KW width,KW depth", ",", ""), ("KW width,KW depth", "none,", "none")],
)  # fmt: skip
def test_a_keyway_in_two_columns(headings, cells, keyway, tmp_path):
    found = built(tmp_path, f"part,bore,{headings}\n50B18,1in,{cells}\n50B18,1in,5mm,\n")
    assert facts(found) == facts(built(tmp_path, f"part,bore,keyway\n50B18,1in,{keyway}\n")) != []
    assert "both width and depth" in found["errors"][0]["message"]
