"""Selection against the costs and limits in docs/selection.md, and against Morse's stock sprockets."""

import math

import numpy as np
import pytest

import chainwheel as cw
from tests.conftest import check

MORSE_STOCK = [*range(9, 27), 28, 30, 32, 35, 36, 40, 42, 45, 48, 54, 60, 70, 72, 80, 84, 96, 112]
PITCH = 12.7  # of No. 40 chain


def teeth_cost(small, large, ratio):
    """Of slowing down by `ratio`."""
    return (
        1.5 * np.log(large)
        + 0.8 * np.maximum(17 - small, 0)
        + 0.05 * np.maximum(small - 17, 0)
        + 0.1 * np.maximum(small - 25, 0)
        + 0.7 * ~np.isin(small, MORSE_STOCK)
        + 0.7 * ~np.isin(large, MORSE_STOCK)
        + 0.3 * ((small >= 20) & (small % 2 == 0))
        + 0.25 * 100 * abs(ratio * small / large - 1)
    )


def cost(drive, ratio):
    chain, pitches = drive.chain, drive.center_distance / drive.chain.pitch
    too_fast = any(each.name == "greatest rpm" and each.status == "warn" for each in drive.checks)
    return (
        (3 + 1.5) * math.log(chain.pitch)
        + teeth_cost(*teeth(drive), ratio)
        + 1.5 * (drive.strands - 1)
        + 0.8 * (chain.family == "heavy" or chain.name == "41")
        + 0.01 * max(30 - pitches, 0, pitches - 50)
        + (pitches > 80)
        + 1000 * too_fast  # after all the others
    )


def teeth(drive):
    return tuple(wheel.teeth for wheel in drive.wheels)


def select(ratio=2, **options):
    """Unless told otherwise, on No. 40 chain with so little power that any sprocket serves."""
    options = {"power": 1, "rpm": 100, "chain": "40-1", "top": 1} | options
    return cw.select(output_rpm=options["rpm"] / ratio, **options)


def cheapest_teeth(ratio, smalls, tolerance=0.05):
    small, large = np.meshgrid(smalls, range(9, 121))
    fits = (small <= large) & (large <= 7 * small) & (abs(ratio * small / large - 1) <= tolerance)
    best = np.argmin(np.where(fits, teeth_cost(small, large, ratio), np.inf))
    return small.flat[best], large.flat[best]


def test_the_large_sprocket_leans_to_morses_stock():
    for wanted in np.arange(9, 120) + 0.45:
        small = 9 if wanted < 40 else 18
        assert teeth(select(wanted / small, small_teeth=small)[0]) == cheapest_teeth(wanted / small, [small]), wanted


@pytest.mark.parametrize("small", [14, 15, 16])
def test_fewer_than_17_teeth_are_taken_where_an_exact_ratio_makes_them_cheaper(small):
    for ratio in np.arange(small + 1, 61) / small:
        assert teeth(select(ratio, speed_tolerance=0)[0]) == cheapest_teeth(ratio, range(9, 46), 1e-9), ratio


@pytest.mark.parametrize("fewest", [9, 20, 25])
def test_the_teeth_are_those_of_least_cost(fewest):
    power = 0.999 * cw.rated_power("40", fewest, 100)
    for ratio in np.geomspace(1.06, 4.6, 70):
        assert teeth(select(ratio, power=power)[0]) == cheapest_teeth(ratio, range(fewest, 46)), ratio


@pytest.mark.parametrize(
    ("power", "rpm", "ratio", "center"),
    [
        (500, 300, 2, 900),
        (5000, 1450, 3.1, 750),
        (20_000, 900, 1.5, 1000),
        (30_000, 1750, 2.4, 600),
        (9000, 100, 4, 1100),
        (60_000, 500, 1.2, 1000),
        (3000, 3000, 1.9, 500),
        (15_000, 200, 2.7, 1000),
    ],
)
def test_the_list_is_in_order_of_cost(power, rpm, ratio, center):
    found = select(ratio, power=power, rpm=rpm, center=center, chain=None, top=20)
    costs = [cost(drive, ratio) for drive in found]
    assert len(costs) >= 8
    assert costs == pytest.approx(sorted(costs))


def test_nine_teeth_are_stock():
    # Sprockets of 9 and 10 teeth cost alike but for their size and speed.
    assert teeth(select(9.49 / 9, small_teeth=9, speed_tolerance=10)[0]) == (9, 9)


def test_eight_drives_are_listed():
    assert len(select(chain=None, top=None)) == 8


@pytest.mark.parametrize(("error", "count"), [(0.0499, 1), (0.0501, 0), (-0.0499, 1), (-0.0501, 0)])
def test_the_output_speed_may_be_five_percent_out(error, count):
    # With 9 teeth on the small sprocket, the ratios next to 1 are 11% away.
    assert len(select(1 + error, small_teeth=9)) == count


def test_the_speed_tolerance_is_at_most_50_percent():
    assert len(select(speed_tolerance=50)) == 1
    with pytest.raises(cw.ChainwheelError):
        select(speed_tolerance=50.1)


def test_the_small_sprocket_has_9_to_45_teeth():
    assert [min(teeth(select(1, rank=rank)[0])) for rank in ("size", "margin")] == [9, 45]


@pytest.mark.parametrize(("large", "count"), [(120, 1), (121, 0)])
def test_the_large_sprocket_has_at_most_120_teeth(large, count):
    assert len(select(large / 20, small_teeth=20, speed_tolerance=0)) == count


# Morse's strand factors. None is printed for seven strands, which are not offered.
@pytest.mark.parametrize(("factor", "strands"), [(1, 1), (1.7, 2), (2.5, 3), (3.3, 4), (3.9, 5), (4.6, 6), (6, 8)])
def test_each_strand_count_with_a_printed_factor_is_offered(factor, strands):
    power = 0.99 * factor * cw.rated_power("80", 17, 300)
    assert select(1, chain="80", small_teeth=17, power=power, rpm=300)[0].strands == strands


def test_with_no_centre_given_it_aims_at_40_pitches():
    assert select(1, small_teeth=20)[0].links == 2 * 40 + 20
    assert select(1, small_teeth=21)[0].center_distance / PITCH == pytest.approx(40, abs=0.55)


@pytest.mark.parametrize(("pitches", "count"), [(1.24, 1), (1.26, 0)])
def test_the_centres_may_miss_the_wish_by_a_pitch_and_a_quarter(pitches, count):
    wanted = {"small_teeth": 17, "speed_tolerance": 0}
    longest = select(7, **wanted, max_length=700)[0].center_distance
    assert len(select(7, **wanted, max_length=700, center=longest + pitches * PITCH)) == count
    shortest = select(7, **wanted, center=32.4 * PITCH)[0].center_distance  # where the wrap is 120°
    assert len(select(7, **wanted, center=shortest - pitches * PITCH)) == count


def test_centres_too_short_for_120_degrees_of_wrap_are_not_offered():
    found = select(7, small_teeth=17, speed_tolerance=0, center_range=(1, 34 * PITCH))[0]
    assert check(found, "wrap").figure >= 120
    assert not select(7, small_teeth=17, speed_tolerance=0, center_range=(1, 32 * PITCH))


@pytest.mark.parametrize(("ratio", "stages"), [(7, 0), (7.01, 2), (49, 2), (49.1, 0)])
def test_two_stages_are_proposed_from_seven_to_one_up_to_its_square(ratio, stages):
    assert len(select(ratio).stages) == stages


@pytest.mark.parametrize(
    ("name", "taken", "refused"), [("small_teeth", 5, 4), ("small_teeth", 120, 121), ("top", 50, 51)]
)
def test_the_options_end_at_their_limits(name, taken, refused):
    assert len(select(1, **{name: taken})) == 1
    with pytest.raises(cw.ChainwheelError):
        select(1, **{name: refused})
