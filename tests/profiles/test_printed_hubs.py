"""Default hubs, grooves and holes: chainwheel's own rules, with no outside figure, so each is worked out."""

import math

import pytest
import shapely

import chainwheel as cw
from tests.conftest import INCH, check


def rounded(size, step):
    """To the nearest step. A step is halved until the size holds three."""
    return rounded(size, step / 2) if size < 3 * step else round(size / step) * step


def holes(part):
    """The diameter and the circle of each hole but the bore."""
    shapes = map(shapely.Polygon, part.profile().interiors[1:])
    return [(hole.bounds[2] - hole.bounds[0], 2 * hole.centroid.distance(shapely.Point(0, 0))) for hole in shapes]


@pytest.mark.parametrize("name", ["25", "35", "40", "50", "60", "80", "100", "120", "160", "200", "240", "40B", "48B"])
def test_default_hub_length_and_pilot_bore_follow_the_laws_fitted_to_stock_parts(name):
    """In inches. Stock hubs stop growing at 112 teeth. Metric chain takes steps of 5 and 2 mm for 1/4 and 1/8 in."""
    coarse, fine = (5, 2) if name.endswith("B") else (INCH / 4, INCH / 8)
    for teeth in (30, 37, 48, 60, 84, 111, 112, 150):
        for strands in (1, 2, 6):
            part, plate = (cw.Sprocket(name, teeth, strands=strands, style=style) for style in "BA")
            p, n = part.chain.pitch / INCH, min(teeth, 112)
            hub = 2.203 * p**0.62 * n**0.22 * strands**0.12 * INCH
            length = plate.length_thru_bore + 0.445 * p**0.59 * n**0.296 * strands**-0.076 * INCH
            pilot = 0.53 * p**0.62 * n**0.2 * strands**0.18 * INCH
            clear = check(part, "hub diameter").limit // (fine / 2) * (fine / 2)
            assert part.hub_diameter == pytest.approx(min(rounded(hub, coarse), clear))
            assert (part.length_thru_bore, part.bore) == pytest.approx((rounded(length, fine), rounded(pilot, fine)))


def test_on_few_teeth_the_hub_is_the_largest_that_clears_and_the_pilot_bore_half_of_it():
    """No. 80 with 8 teeth clears 1.384 in. Sizes are rounded down to 1/16 in."""
    part = cw.Sprocket("80", 8, style="B")
    assert (part.hub_diameter / INCH, part.bore / INCH) == pytest.approx((1 + 3 / 8, 11 / 16))


@pytest.mark.parametrize(("chain", "bore", "inches"), [("25", "1.5in", 1.25), ("35", "1.875in", 1.625)])
def test_a_hub_stands_out_by_one_and_a_half_set_screws(chain, bore, inches):
    """A tooth of 0.11 in, and a 3/8 or 1/2 in screw on each side, rounded up to 1/8 in."""
    part = cw.Sprocket(chain, 60, bore=bore, thickness="0.11in", style="C")
    assert part.length_thru_bore / INCH == pytest.approx(inches)


@pytest.mark.parametrize(("torque", "length"), [(200, 36), (1000, 60)])
def test_a_hub_grows_for_its_key_up_to_three_diameters(torque, length):
    """A 6 mm key on a 20 mm shaft carries 5.6 N·m for each millimetre."""
    assert cw.Sprocket("08B", 30, style="B", bore=20, torque=torque).length_thru_bore == length


def test_a_groove_clears_the_pins_by_half_a_millimetre():
    """Morse's No. 40 is 0.630 in over the pins and 5/16 in inside."""
    part = cw.Sprocket("40", 10, hub_diameter=32, length_thru_bore=25)
    start = min(v.Z for v in part.solid().Vertices() if math.hypot(v.X, v.Y) == pytest.approx(16) and v.Z > 8)
    assert start == pytest.approx((0.630 + 0.3125) / 2 * INCH + 0.5)


@pytest.mark.parametrize(("more", "kept"), [(0.01, True), (-0.01, False)])
def test_a_hub_too_short_for_its_groove_and_0_02_pitch_is_turned_down(more, kept):
    length = (0.630 + 0.3125) / 2 * INCH + 0.5 + 0.02 * 12.7 + more
    part = cw.Sprocket("40", 10, hub_diameter=32, length_thru_bore=length)
    assert part.hub_diameter == (32 if kept else check(part, "hub diameter").limit)


@pytest.mark.parametrize(("width", "length"), [(7.71, 7.71), (7.69, None)])
def test_an_idlers_hub_is_as_long_as_a_bearing_a_tenth_wider_than_the_teeth(width, length):
    sizes = {"style": "B", "thickness": 7}
    usual = cw.Sprocket("40", 20, **sizes).length_thru_bore
    assert cw.Sprocket("40", 20, bearing=f"10x30x{width}mm", **sizes).length_thru_bore == (length or usual)


def test_an_idlers_hub_has_half_of_biws_wall():
    """BIW adds 1 1/2 in to a bore of 80 mm."""
    assert cw.Sprocket("35", 60, style="B", bearing="6208").hub_diameter == pytest.approx(4 * INCH)


@pytest.mark.parametrize(("hole", "advised"), [(6, 3), (12, 12.7 / 3)])
@pytest.mark.parametrize(("share", "status"), [(1.01, "pass"), (0.99, "warn"), (0.255, "warn"), (0.245, "fail")])
def test_the_wall_at_holes_is_half_a_hole_or_a_third_of_a_pitch(hole, advised, share, status):
    circle = 30 + hole + 2 * share * advised
    wall = check(cw.Sprocket("40", 30, bore=30, keyway="none", bolt_circle=f"3x{hole}@{circle}mm"), "wall at holes")
    assert (wall.limit, wall.status) == (pytest.approx(advised), status)


@pytest.mark.parametrize(("teeth", "bore"), [(22, 40), (24, 10), (40, 20), (90, 20), (200, 20), (200, 2000)])
def test_six_lightening_holes_leave_half_a_pitch_to_bore_and_teeth_and_spokes_of_0_3_of_a_hole(teeth, bore):
    """On a large wheel the margin is a sixteenth of the radius."""
    part = cw.Sprocket("32B", teeth, bore=bore, keyway="none", lightening="auto")
    root = part.bottom_diameter / 2
    margin = max(50.8 / 2, root / 16)
    outer = root - margin
    hole = math.floor(min(outer - bore / 2 - margin, outer / (1.3 + 0.5)))
    assert holes(part) == [pytest.approx((hole, math.floor(2 * outer - hole)), abs=0.005)] * 6


@pytest.mark.parametrize(
    ("others", "option", "limit", "beyond"),
    [
        ({"hub_diameter": 40, "keyway": "none"}, "bore", 40 - 0.08 * 12.7 - 0.01, 40 - 0.08 * 12.7 + 0.01),
        ({"thickness": 7}, "length_thru_bore", 7 + 0.04 * 12.7 + 0.01, 7 + 0.04 * 12.7 - 0.01),
        ({"thickness": 7}, "length_thru_bore", 7 + 20 * 12.7 - 0.01, 7 + 20 * 12.7 + 0.01),
        ({}, "bolt_circle", "4x0.5@100mm", "4x0.49@100mm"),
        ({}, "bolt_circle", "100x1@100mm", "101x1@100mm"),
        ({"bore": 30, "keyway": "none"}, "bolt_circle", "3x6@36.11mm", "3x6@36.09mm"),
        ({}, "bolt_circle", [f"4x1@{60 + 5 * k}mm" for k in range(8)], [f"4x1@{60 + 5 * k}mm" for k in range(9)]),
        ({}, "lightening", 3, 2),
        ({}, "bearing", "10x30x89mm", "10x30x90mm"),
    ],
)
def test_limits_on_hubs_and_holes(others, option, limit, beyond):
    """No wall is under 0.04 of the pitch, no hub over 20 pitches long, and no hole within 0.05 mm of another."""
    assert cw.Sprocket("40", 40, **others | {option: limit}).teeth == 40
    with pytest.raises(cw.ChainwheelError):
        cw.Sprocket("40", 40, **others | {option: beyond})
