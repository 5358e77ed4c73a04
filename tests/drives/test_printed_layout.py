"""Limits on a drive's layout: ratio, teeth, centres, wrap, slack and wear."""

import math

import pytest

import chainwheel as cw
from tests.conftest import LBF, check

PITCH, FOOT = 12.7, 304.8  # of No. 40 chain


def drive(teeth=(20, 20), **options):
    return cw.Drive.between("40", *teeth, **options)


def at_centres(pitches, teeth=(20, 20), **options):
    return drive(teeth, center=pitches * PITCH, fixed=True, **options)


def diameter(teeth):
    """In pitches."""
    return 1 / math.sin(math.pi / teeth)


def triangle(driver_wrap, second_wrap, **second):
    """Three equal sprockets. Each is wrapped by 180° less the triangle's angle there."""
    a, b = math.radians(180 - driver_wrap), math.radians(180 - second_wrap)
    side = 400 * math.sin(b) / math.sin(a + b)
    third = cw.Wheel(20, side * math.cos(a), side * math.sin(a))
    return cw.Drive("40", [cw.Wheel(20, 0, 0), cw.Wheel(20, 400, 0, **second), third])


@pytest.mark.parametrize(("teeth", "status"), [((17, 119), "pass"), ((17, 120), "warn"), ((120, 17), "warn")])
def test_brownings_greatest_ratio_is_seven(teeth, status):
    found = check(drive(teeth, links=160), "ratio")
    assert (found.limit, found.status) == (7, status)


# The counts are Browning's. It gives no speeds, so those are chainwheel's own.
@pytest.mark.parametrize(("fpm", "fewest"), [(None, 17), (99.9, 9), (100.1, 17), (1999.9, 17), (2000.1, 21)])
def test_faster_chain_wants_more_teeth(fpm, fewest):
    for teeth, status in ((fewest, "pass"), (fewest - 1, "warn")):
        found = check(drive((teeth, 30), links=100, rpm=fpm and fpm * 24 / teeth), "tooth counts")
        assert (found.limit, found.status) == (fewest, status)


def test_timken_drives_advises_at_most_120_teeth():
    assert [check(drive((30, most), links=200), "tooth counts").status for most in (120, 121)] == ["pass", "warn"]


@pytest.mark.parametrize(("pitches", "status"), [(19.9, "warn"), (20.1, "pass"), (79.9, "pass"), (80.1, "warn")])
def test_brownings_centres_are_20_to_80_pitches(pitches, status):
    assert check(at_centres(pitches), "centres").status == status


def test_above_three_to_one_the_centres_are_at_least_the_difference_of_the_diameters():
    found = check(at_centres(26, (35, 120)), "centres")
    assert (found.limit, found.status) == (pytest.approx(diameter(120) - diameter(35)), "warn")


def test_biw_wants_a_guide_on_a_span_of_over_80_pitches():
    for pitches, status in ((79.9, "pass"), (80.1, "warn")):
        wheels = [cw.Wheel(20, 0, 0), cw.Wheel(20, pitches * PITCH, 0), cw.Wheel(20, 500, 300)]
        assert check(cw.Drive("40", wheels), "spans").status == status


@pytest.mark.parametrize(("wrap", "status"), [(119.9, "fail"), (120.1, "pass")])
def test_all_three_catalogues_need_120_degrees_of_wrap(wrap, status):
    pitches = (diameter(70) - diameter(10)) / 2 / math.cos(math.radians(wrap / 2))
    found = check(at_centres(pitches, (10, 70)), "wrap")
    assert (found.figure, found.limit, found.status) == (pytest.approx(wrap), 120, status)


@pytest.mark.parametrize(("wraps", "status"), [((135, 89.9), "fail"), ((135, 90.1), "warn"), ((90.1, 135), "warn")])
def test_among_several_driven_shafts_90_degrees_of_wrap_only_warns(wraps, status):
    assert check(triangle(*wraps), "wrap").status == status


@pytest.mark.parametrize(("teeth", "status"), [(2.95, "warn"), (3.05, "pass")])
def test_browning_wants_three_teeth_of_an_idler_in_mesh(teeth, status):
    found = check(triangle(150, teeth * 360 / 20, idler=True), "idler engagement")
    assert (found.figure, found.limit, found.status) == (pytest.approx(teeth), 3, status)


# Timken Drives: mid-span movement as a percentage of the span.
@pytest.mark.parametrize(("angle", "least", "most"), [(0, 4, 6), (44.9, 4, 6), (45.1, 2, 3), (90, 2, 3)])
def test_the_advised_slack_halves_above_45_degrees(angle, least, most):
    found = [
        drive((30, 30), links=130, angle=angle, slack=s) for s in (least - 0.02, least + 0.02, most - 0.02, most + 0.02)
    ]
    assert [check(each, "slack").status for each in found] == ["warn", "pass", "pass", "warn"]
    assert [each.slack.needs_idler for each in found] == [False, False, False, True]
    usual = check(drive((30, 30), links=130, angle=angle), "slack")
    assert (usual.figure, usual.limit) == pytest.approx(((least + most) / 2, most))


def test_the_spare_chain_is_that_of_a_parabola_with_half_the_movement_as_its_sag():
    found = drive(links=120, slack=10)
    sag = 0.05 * found.center_distance
    assert found.slack.spare == pytest.approx(8 * sag**2 / 3 / found.center_distance)


@pytest.mark.parametrize("strands", [1, 2])
def test_catenary_tension_is_biws(strands):
    found = drive(links=2020, slack=20, strands=strands)
    weight, span, sag = 0.42 * strands, found.center_distance / FOOT, found.slack.sag / FOOT  # Morse's lb/ft
    # The hanging part is a link or two longer or shorter than the centres.
    assert found.slack.catenary_tension / LBF == pytest.approx(weight * (span**2 / 8 / sag + sag), rel=0.01)


@pytest.mark.parametrize(("teeth", "percent"), [(20, 3), (66, 3), (67, 200 / 67), (100, 2)])
def test_a_chain_is_worn_out_at_timken_drives_three_percent_or_200_over_the_teeth(teeth, percent):
    wheels = [cw.Wheel(20, 0, 0), cw.Wheel(teeth, 600, 0, slide=0, idler=False)]
    found = cw.Drive("40", wheels)
    assert (found.tensioner.wear_limit, found.tensioner.wear_taken) == pytest.approx((percent / 100, percent / 100))
    take_up = check(found, "take-up")
    assert (take_up.figure, take_up.limit, take_up.status) == (pytest.approx(percent), pytest.approx(percent), "pass")


def test_chordal_action_varies_the_speed_by_one_less_the_cosine_of_half_a_tooth():
    variation = [shaft.chordal_variation for shaft in drive((11, 30), links=100).shafts]
    assert variation == pytest.approx([1 - math.cos(math.pi / 11), 1 - math.cos(math.pi / 30)])


def test_link_plates_that_would_touch_warn():
    touching = diameter(20) + 0.95  # BIW: the plates are 0.475 in deep
    names = [[each.name for each in at_centres(touching + step).checks] for step in (-0.01, 0.01)]
    assert ["chain clearance" in each for each in names] == [True, False]


@pytest.mark.parametrize(
    ("name", "taken", "refused"),
    [("links", 20_000, 20_001), ("slack", 25, 25.1), ("rpm", 100_000, 100_001), ("rpm", 0.001, 0.00099)],
)
def test_a_drives_options_end_at_their_limits(name, taken, refused):
    assert drive(**{"links": 100, name: taken}).center_distance > 0
    with pytest.raises(cw.ChainwheelError):
        drive(**{"links": 100, name: refused})


def test_a_drive_has_at_most_50_wheels():
    def ring(count):
        angles = [math.tau * k / count for k in range(count)]
        return cw.Drive("40", [cw.Wheel(12, 2000 * math.cos(a), 2000 * math.sin(a)) for a in angles])

    assert len(ring(50).wheels) == 50
    with pytest.raises(cw.ChainwheelError):
        ring(51)
