"""Threads against their standards, and the bolted, shear-pin and split hubs against chainwheel's own rules."""

import math

import pytest
import shapely

import chainwheel as cw
from tests.conftest import INCH, LBF, check
from tests.measure import dxf_entities, dxf_points, ring

# ISO 261 and ISO 898-1: diameter, coarse pitch and stress area, in mm.
METRIC = [
    (3, 0.5, 5.03), (4, 0.7, 8.78), (5, 0.8, 14.2), (6, 1, 20.1), (8, 1.25, 36.6), (10, 1.5, 58.0), (12, 1.75, 84.3),
    (16, 2, 157), (20, 2.5, 245), (24, 3, 353), (30, 3.5, 561),
]  # fmt: skip

# ASME B1.1: the major diameter in inches. The name ends in the threads an inch.
UNC = {
    "#4-40": 0.112, "#6-32": 0.138, "#8-32": 0.164, "#10-24": 0.190, "1/4-20": 0.25, "5/16-18": 0.3125,
    "3/8-16": 0.375, "7/16-14": 0.4375, "1/2-13": 0.5, "9/16-12": 0.5625, "5/8-11": 0.625, "3/4-10": 0.75,
    "7/8-9": 0.875, "1-8": 1, "1-1/8-7": 1.125, "1-1/4-7": 1.25,
}  # fmt: skip


def stress_area(major, pitch):
    """ISO 898-1."""
    return math.pi / 4 * (major - 0.9382 * pitch) ** 2


def holes(part):
    """The count, diameter and circle of the holes in the plate."""
    shapes = [shapely.Polygon(hole) for hole in part.profile().interiors[1:]]
    return len(shapes), shapes[0].bounds[2] - shapes[0].bounds[0], 2 * shapes[0].centroid.distance(shapely.Point(0, 0))


def steps(solid):
    """The diameter of each circle about the axis, by its height."""
    found = {}
    for edge in solid.Edges():
        if edge.geomType() == "CIRCLE" and math.hypot(*edge.arcCenter().toTuple()[:2]) < 1e-6:
            found.setdefault(round(edge.arcCenter().z, 3), set()).add(round(2 * edge.radius(), 3))
    return found


def pieces(part):
    return [child.obj for child in part.assembly().children]


def detachable(**options):
    return cw.Sprocket("16B", **{"teeth": 40, "style": "D", "bore": 30, "keyway": "none", "thickness": 16} | options)


def near(value):
    return pytest.approx(value, abs=0.002)


@pytest.mark.parametrize(("major", "pitch", "area"), METRIC)
def test_metric_bolts_shear_at_160_mpa_on_isos_stress_area(major, pitch, area):
    """A clearance hole is a tenth larger (own rule)."""
    part = detachable(bolts=f"4xM{major}@200mm")
    found = check(part, "bolt strength").limit / (4 * 160 * 0.100)
    assert found == pytest.approx(area, rel=0.003)
    assert found == pytest.approx(stress_area(major, pitch))
    assert holes(part) == near((4, 1.1 * major, 200))


@pytest.mark.parametrize("name", UNC)
def test_inch_bolts_have_asmes_diameters_and_pitches(name):
    """A clearance hole is 1/64 in larger up to 1/4 in, and 1/32 in beyond (usual practice)."""
    part, major, pitch = detachable(bolts=f"4x{name}@200mm"), UNC[name] * INCH, INCH / int(name.split("-")[-1])
    assert check(part, "bolt strength").limit == pytest.approx(4 * 160 * 0.100 * stress_area(major, pitch))
    assert holes(part) == near((4, major + INCH / (64 if UNC[name] <= 0.25 else 32), 200))


def test_with_no_torque_stated_the_shaft_gives_40_mpa():
    assert check(detachable(), "bolt strength").figure == pytest.approx(math.pi / 16 * 30**3 * 40 / 1000)


def test_a_pilot_bore_counts_as_a_shaft_of_twice_its_size():
    part = cw.Sprocket("16B", 40, style="D", tensile_strength="1000kN")
    assert check(part, "bolt strength").figure == pytest.approx(math.pi / 16 * (2 * part.bore) ** 3 * 40 / 1000)


def test_with_no_torque_stated_the_chain_gives_an_eighth_of_its_strength():
    part = cw.Sprocket("40", 60, style="D", bore=60)
    assert check(part, "bolt strength").figure == pytest.approx(3700 * LBF / 8 * part.pitch_diameter / 2000)


@pytest.mark.parametrize(("torque", "count", "hole"), [(1, 4, 11), (2000, 6, 11), (2500, 8, 11), (3000, 6, 13.2)])
def test_the_bolts_are_the_smallest_from_a_third_of_a_pitch_that_carry_the_torque(torque, count, hole):
    """On a 75 mm circle each M10 carries 348 N·m, and on 80 mm each M12 carries 539."""
    assert holes(detachable(torque=torque))[:2] == near((count, hole))


def test_a_detachable_hub_keeps_0_6_of_a_hole_each_side_and_a_flange_of_1_25_bolts():
    """A 30 mm bore and BIW's 3/4 in make 50 mm. Round 26.4 mm holes, circle and flange each add 58.08, rounded up."""
    part = detachable(bolts="4xM24")
    assert holes(part) == near((4, 26.4, 109))
    _, hub, bolt, *_ = pieces(part)
    assert steps(hub) == {0: {30, 50}, 16: {50, 168}, 16 + 30: {50, 168}, 16 + 30 + 12: {30, 50}}
    assert steps(bolt) == {-24: {36}, 0: {36, 24 - 3}, 16 + 30: {24 - 3}}


def test_a_detachable_hub_is_at_least_1_2_times_the_corners_of_its_bore():
    assert detachable(teeth=80, bore=180, keyway="40x40mm").hub_diameter == 2 * math.ceil(1.2 * math.hypot(20, 130))


def test_a_detachable_hub_has_room_to_open_its_pilot_bore_by_half():
    """The pilot is 28 mm. BIW adds 1 1/8 in to 42 mm, which is rounded up to 2 mm."""
    part = cw.Sprocket("16B", 40, style="D")
    assert (part.bore, part.hub_diameter) == (28, 72)


@pytest.mark.parametrize(("strength", "used"), [(None, 264), (400, 400)])
def test_a_shear_pin_breaks_at_264_mpa_unless_its_strength_is_given(strength, used):
    """That is 0.6 of the 440 MPa of cold-drawn mild steel. 500 N·m on a 100 mm circle is 10 kN."""
    pin = pieces(detachable(style="SP", shear_torque=500, pin_circle=100, pin_strength=strength))[-1]
    neck = min(size for sizes in steps(pin).values() for size in sizes)
    assert 10_000 / (math.pi / 4 * neck**2) == pytest.approx(used, rel=3e-4)


@pytest.mark.parametrize(("neck", "pin"), [(7.68, 10), (7.70, 12)])
def test_a_shear_pin_is_at_least_1_3_of_its_neck(neck, pin):
    torque = math.pi / 4 * neck**2 * 300 * 0.050
    assert holes(detachable(style="SP", shear_torque=torque, pin_circle=100, pin_strength=300)) == near((1, pin, 100))


def test_a_shear_pin_hub_has_a_ring_groove_and_a_flange_of_one_and_a_half_pins():
    """The ring is 0.8 mm and a fiftieth of the spigot, rounded: 3 mm. The pin's neck is half as long as it is thick."""
    sizes = {"shear_torque": math.pi / 4 * 14**2 * 300 * 0.100, "pin_circle": 200, "pin_strength": 300}
    _, hub, pin = pieces(detachable(style="SP", spigot_diameter=110, **sizes))
    assert {z: across for z, across in steps(hub).items() if z < 50} == {
        -9: {30, 110}, -3: {107, 110}, 0: {107, 110}, 16: {110, 244}, 16 + 30: {50, 244},
    }  # fmt: skip
    assert steps(pin) == {0: {20}, 16 - 3.5: {14, 20}, 16 + 3.5: {14, 20}, 16 + 30: {20}}


def test_split_bolts_hold_the_force_on_the_key_at_320_mpa():
    part = cw.Sprocket("16B", 40, split=True, bore=40, bolts="2xM10")
    assert check(part, "bolt strength").limit == pytest.approx(2 * 58.0 * 320 * 0.020, rel=1e-3)


@pytest.mark.parametrize(("torque", "area"), [(1, 58.0), (740, 58.0), (745, 84.3)])
def test_split_bolts_are_the_smallest_from_a_third_of_a_pitch_that_carry_the_torque(torque, area):
    part = cw.Sprocket("16B", 40, split=True, bore=40, torque=torque)
    assert check(part, "bolt strength").limit == pytest.approx(2 * area * 320 * 0.020, rel=1e-3)


def test_split_bolts_stand_1_1_diameters_from_the_bore_in_counterbores_of_1_7():
    """Their heads seat 1.5 diameters from the joint, and they are 3 diameters long."""
    upper, _, bolt, _ = cw.Sprocket("16B", 18, split=True, bore=40, bolts="2xM10").assembly().children
    x, y, _ = bolt.loc.toTuple()[0]
    assert math.hypot(x, y) == pytest.approx(math.hypot(20 + 11, 15))
    assert max(steps(bolt.obj)) == 30
    assert {11, 17} <= {round(2 * edge.radius(), 3) for edge in upper.obj.Edges() if edge.geomType() == "CIRCLE"}


@pytest.mark.parametrize("kerf", [0, 1])
def test_split_halves_are_drawn_5_mm_and_a_kerf_apart(kerf, tmp_path):
    part = cw.Sprocket("16B", 18, split=True, bore=40, kerf=kerf)
    _, halves, scale = dxf_entities(cw.export(part, tmp_path / "part.dxf"))
    upper, lower = (ring(dxf_points(half, scale, 0.05)) for half in halves)
    assert upper.distance(lower) == pytest.approx(5 + kerf, abs=0.01)


SPLIT = {"style": "B", "split": True, "bolts": "2xM10"}
PIN = {"style": "SP", "pin_circle": 100, "pin_strength": 300}


@pytest.mark.parametrize(
    ("others", "option", "limit", "beyond"),
    [
        ({}, "bolts", "2xM6@200mm", "1xM6@200mm"),
        ({}, "bolts", "24xM6@200mm", "25xM6@200mm"),
        ({}, "bolts", "4xM10@65.41mm", "4xM10@65.39mm"),
        ({}, "bolts", "6xM30@102.1mm", "6xM30@101.9mm"),
        ({"bolts": "4xM10@100mm"}, "flange_diameter", 115.41, 115.39),
        ({"bolts": "4xM8"}, "length_thru_bore", 26 + 20 * 25.4 - 0.01, 26 + 20 * 25.4 + 0.01),
        (PIN, "shear_torque", 2.95, 2.94),
        (SPLIT, "hub_diameter", 2 * math.hypot(36, 15) + 0.01, 2 * math.hypot(36, 15) - 0.01),
        (SPLIT, "length_thru_bore", 16 + 22.01, 16 + 21.99),
    ],
)
def test_limits_on_bolts_and_pins(others, option, limit, beyond):
    """A hole keeps 0.2 of its diameter each side, heads need 1.7 diameters, and no neck is under 0.5 mm.

    A split hub holds the floor of each counterbore, and stands out by 2.2 diameters.
    """
    assert detachable(**others | {option: limit}).teeth == 40
    with pytest.raises(cw.ChainwheelError):
        detachable(**others | {option: beyond})
