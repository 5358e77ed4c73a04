"""Keyways, set screws, walls, tolerances and bearings, against BIW, DIN 6885 and ISO 15."""

import math
import re

import ezdxf
import pytest
import shapely

import chainwheel as cw
from tests.conftest import INCH, check, printed

# BIW, in inches: the smallest and largest shaft, the keyway's width and depth, the set screw, and what a steel hub's
# diameter must add to the bore with a set screw over the key and without. Where BIW prints two figures, this is the
# larger. Its 3/16 screw is a No. 10.
SHAFTS = [
    (3 / 8, 7 / 16, 3 / 32, 3 / 64, "10-24", 15 / 32, 3 / 8),
    (1 / 2, 9 / 16, 1 / 8, 1 / 16, "10-24", 1 / 2, 3 / 8),
    (5 / 8, 7 / 8, 3 / 16, 3 / 32, "1/4-20", 11 / 16, 1 / 2),
    (15 / 16, 1 + 1 / 4, 1 / 4, 1 / 8, "5/16-18", 3 / 4, 1 / 2),
    (1 + 5 / 16, 1 + 3 / 8, 5 / 16, 5 / 32, "5/16-18", 15 / 16, 5 / 8),
    (1 + 7 / 16, 1 + 3 / 4, 3 / 8, 3 / 16, "3/8-16", 1 + 1 / 8, 3 / 4),
    (1 + 13 / 16, 2 + 1 / 4, 1 / 2, 1 / 4, "1/2-13", 1 + 1 / 2, 1),
    (2 + 5 / 16, 2 + 3 / 4, 5 / 8, 5 / 16, "5/8-11", 1 + 7 / 8, 1 + 1 / 4),
    (2 + 13 / 16, 3 + 1 / 4, 3 / 4, 3 / 8, "5/8-11", 2 + 1 / 4, 1 + 1 / 2),
    (3 + 5 / 16, 3 + 3 / 4, 7 / 8, 7 / 16, "3/4-10", 2 + 3 / 8, 1 + 3 / 4),
    (3 + 13 / 16, 4 + 1 / 2, 1, 1 / 2, "3/4-10", 2 + 1 / 2, 2),
    (4 + 9 / 16, 5 + 1 / 2, 1 + 1 / 4, 5 / 8, "3/4-10", 2 + 3 / 8, 1 + 3 / 4),
    (5 + 9 / 16, 6 + 1 / 2, 1 + 1 / 2, 3 / 4, "3/4-10", 3, 2),
    (6 + 9 / 16, 7 + 1 / 2, 1 + 3 / 4, 3 / 4, "3/4-10", 3 + 1 / 4, 2 + 1 / 2),
]
every_shaft = pytest.mark.parametrize(
    ("first", "last", "width", "depth", "screw", "screw_wall", "wall"), SHAFTS, ids=[f"to {row[1]}" for row in SHAFTS]
)
every_metric_key = pytest.mark.parametrize("row", printed("keys_din6885_mm.csv"), ids=lambda row: f"to {row['to']}")

# ISO 15: bore, outside diameter and width in mm.
BEARINGS = {
    "625": (5, 16, 5), "626": (6, 19, 6), "608": (8, 22, 7),
    "6000": (10, 26, 8), "6001": (12, 28, 8), "6002": (15, 32, 9), "6003": (17, 35, 10), "6004": (20, 42, 12),
    "6005": (25, 47, 12), "6006": (30, 55, 13), "6007": (35, 62, 14), "6008": (40, 68, 15),
    "6200": (10, 30, 9), "6201": (12, 32, 10), "6202": (15, 35, 11), "6203": (17, 40, 12), "6204": (20, 47, 14),
    "6205": (25, 52, 15), "6206": (30, 62, 16), "6207": (35, 72, 17), "6208": (40, 80, 18),
}  # fmt: skip


def plate(bore, **options):
    """Few teeth, and room for any bore."""
    return cw.Sprocket(pitch=300, roller=180, width=30, teeth=8, bore=bore, **options)


def keyway(bore):
    """Its width, and the size from its floor to the far side of the bore."""
    hole = shapely.Polygon(plate(bore).profile().interiors[0])
    _, low, _, high = hole.bounds
    return hole.intersection(shapely.LineString([(-500, high - 0.01), (500, high - 0.01)])).length, high - low


GENERAL = {("±", 0.01), ("±", 0.5)}  # of an inch drawing: on lengths, and on angles


def tolerances(part, folder, units):
    """Every figure on the drawing that follows a plus or a plus-or-minus sign."""
    path = cw.export(part, folder / "part.dxf", units=units, drawing=True)
    text = " ".join(each.plain_text() for each in ezdxf.readfile(path).modelspace().query("TEXT"))
    return {(sign, float(figure)) for sign, figure in re.findall(r"([+±])(\d+\.\d+)", text)}


def set_screws(part, folder):
    """The threads that the bill of materials lists."""
    bill = cw.export(part, folder / "bill.csv").read_text(encoding="utf-8-sig")
    return re.findall(r"(M\d+|[\d/]+-\d+)(?: UNC)? set screw", bill)


@every_shaft
def test_inch_keyways_are_biws(first, last, width, depth, screw, screw_wall, wall):
    for shaft in (first, last):
        # ANSI B17.1: the depth is taken at the side of the keyway, and 0.005 in is added to clear the key.
        over = (shaft + math.sqrt(shaft**2 - width**2)) / 2 + depth + 0.005
        assert keyway(f"{shaft}in") == pytest.approx((width * INCH, over * INCH), abs=0.002)
    assert keyway(f"{last - 0.001}in")[0] == pytest.approx(width * INCH)
    if last < 7.5:
        assert keyway(f"{last + 0.001}in")[0] > width * INCH + 0.5


@every_shaft
def test_set_screws_are_biws(first, last, width, depth, screw, screw_wall, wall, tmp_path):
    assert set_screws(plate(f"{last}in", style="B"), tmp_path) == [screw]


@every_shaft
def test_the_advised_wall_is_what_biws_least_hub_leaves(first, last, width, depth, screw, screw_wall, wall):
    """Round a plain bore it is half of that, as if a keyway had taken the rest."""
    assert check(plate(f"{last}in", keyway="none"), "wall round bore").limit == pytest.approx(wall / 4 * INCH)
    corner = math.hypot(width / 2, math.sqrt(last**2 - width**2) / 2 + depth + 0.005)
    left = max((last + wall) / 2 - corner, wall / 8)
    assert check(plate(f"{last}in"), "wall over keyway").limit == pytest.approx(left * INCH)


@every_shaft
def test_a_hub_with_set_screws_adds_biws_wall_to_the_bore(first, last, width, depth, screw, screw_wall, wall):
    """A detachable hub is the least that will do, rounded up to 1/8 in."""
    hub = math.floor(8 * (last + screw_wall)) / 8
    bores = [f"{hub - screw_wall + more}in" for more in (0, 0.0005)]
    parts = [cw.Sprocket("80", 60, bore=bore, style="D", keyway="none") for bore in bores]
    assert [part.hub_diameter / INCH for part in parts] == pytest.approx([hub, hub + 1 / 8])


@pytest.mark.parametrize(("shaft", "wall"), [(3 / 16, 3 / 16), (15, 5)])
def test_beyond_biws_table_the_wall_keeps_its_proportion(shaft, wall):
    assert check(plate(f"{shaft}in", keyway="none"), "wall round bore").limit == pytest.approx(wall / 4 * INCH)


@pytest.mark.parametrize(("hub", "status"), [(25.4, "pass"), (25.39, "warn"), (22.23, "warn"), (22.22, "fail")])
def test_a_wall_warns_under_the_advised_one_and_fails_under_half_of_it(hub, status):
    """1/8 in is advised round a bore of 3/4 in."""
    part = cw.Sprocket("40", 30, bore="0.75in", keyway="none", hub_diameter=hub)
    assert check(part, "wall round bore").status == status


@every_metric_key
def test_metric_keyways_are_din_6885s(row):
    for shaft in (float(row["over"]) + 0.01, float(row["to"])):
        assert keyway(shaft) == pytest.approx((float(row["width"]), shaft + float(row["depth"])), abs=0.002)


@every_metric_key
def test_a_drawing_gives_din_6885s_keyway_tolerances(row, tmp_path):
    found = tolerances(plate(float(row["to"])), tmp_path, "mm")
    assert {figure for sign, figure in found if sign == "±"} == ({float(row["js9"]) / 1000} if row["js9"] else set())
    assert ("+", float(row["depth_tolerance"])) in found


@pytest.mark.parametrize(("keyed", "plain"), [("6mm", "5.99mm"), ("0.371in", "0.369in")])
def test_a_bore_below_the_tables_has_no_keyway(keyed, plain):
    assert keyway(keyed)[1] > plate(keyed).bore + 0.5
    assert keyway(plain)[1] == pytest.approx(plate(plain).bore, abs=0.002)


@pytest.mark.parametrize(
    ("shaft", "tolerance"), [(1, 1), (1.0625, 2), (2, 2), (2.0625, 3), (3, 3), (3.0625, 4), (7, 4)]
)
def test_a_drawing_gives_biws_bore_tolerance(shaft, tolerance, tmp_path):
    assert tolerances(plate(f"{shaft}in", keyway="none"), tmp_path, "in") == {("+", tolerance / 1000), *GENERAL}


def test_an_inch_keyway_may_be_2_thousandths_wider_and_10_deeper(tmp_path):
    """Unconfirmed: usual practice. The third figure is the bore's."""
    assert tolerances(plate("1in"), tmp_path, "in") == {("+", 0.002), ("+", 0.010), ("+", 0.001), *GENERAL}


@pytest.mark.parametrize(
    ("bore", "screw"), [(6, "M3"), (8, "M4"), (12, "M5"), (20, "M6"), (30, "M8"), (40, "M10"), (50, "M12"), (90, "M20")]
)
def test_a_metric_bore_takes_the_metric_screw_nearest_biws_or_half_the_bore(bore, screw, tmp_path):
    assert set_screws(plate(bore, style="B"), tmp_path) == [screw]


@pytest.mark.parametrize(("hub", "screw"), [(9.61, "M8"), (9.59, "M6")])
def test_a_set_screw_needs_a_hub_a_fifth_longer_than_its_diameter(hub, screw, tmp_path):
    """Own rule."""
    part = cw.Sprocket("40", 30, bore=30, thickness=7, length_thru_bore=7 + hub)
    assert set_screws(part, tmp_path) == [screw]


@pytest.mark.parametrize(("bore", "screws"), [(4.3, ["M3"]), (4.28, [])])
def test_a_set_screw_is_at_most_0_7_of_the_bore(bore, screws, tmp_path):
    """Own rule."""
    assert set_screws(cw.Sprocket("40", 30, bore=bore, style="B"), tmp_path) == screws


@pytest.mark.parametrize(("size", "newtons_per_mm"), [("4x3mm", 4 * 100), ("8x3mm", 3 * 200)])
def test_a_key_carries_100_mpa_in_shear_and_200_in_crushing(size, newtons_per_mm):
    part = cw.Sprocket("40", 30, bore=20, keyway=size, length_thru_bore=30, torque=10)
    assert check(part, "key strength").limit == pytest.approx(newtons_per_mm * 30 * 0.010)


@pytest.mark.parametrize(
    ("others", "option", "limit", "beyond"),
    [
        ({}, "bore", 0.5, 0.49),
        ({}, "bore", "9in", "9.001in"),
        ({}, "bore", 500, 500.01),
        ({"bore_shape": "d"}, "bore_flat", 11.01, 10.99),
        ({"bore_shape": "d"}, "bore_flat", 19.79, 19.81),
        ({}, "keyway", "0.5x2mm", "0.49x2mm"),
        ({}, "keyway", "15x2mm", "15.01x2mm"),
        ({}, "keyway", "6x0.051mm", "6x0.049mm"),
        ({"style": "B"}, "set_screws", 2, 3),
    ],
)
def test_limits_on_the_bore(others, option, limit, beyond):
    """The key tables end at 9 in and 500 mm. The rest are own rules."""
    assert plate(**{"bore": 20} | others | {option: limit}).bore > 0
    with pytest.raises(cw.ChainwheelError):
        plate(**{"bore": 20} | others | {option: beyond})


@pytest.mark.parametrize("name", BEARINGS)
def test_bearings_are_iso_15s(name):
    part = cw.Sprocket("240", 6, bearing=name)
    ring = part.assembly().children[-1].obj
    radii = [math.hypot(corner.X, corner.Y) for corner in ring.Vertices()]
    assert (2 * min(radii), 2 * max(radii), ring.BoundingBox().zlen) == pytest.approx(BEARINGS[name], abs=1e-4)
    assert part.bore == BEARINGS[name][1]
