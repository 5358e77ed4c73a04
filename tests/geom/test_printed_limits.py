"""Diameters, largest hubs and bores, and greatest speeds, against BIW's tables and the standards' equations."""

import math
from fractions import Fraction

import pytest

import chainwheel as cw
from tests.conftest import INCH, ROOT, check

with (ROOT / "tests" / "data" / "sprocket_limits_biw.csv").open() as lines:
    _, *ROWS = (line.strip().split(",") for line in lines if line[0] != "#")
every_chain = pytest.mark.parametrize("name", dict.fromkeys(row[0] for row in ROWS))


def inches(text):
    return float(sum(map(Fraction, text.split())))


def hubbed(name, teeth):
    return cw.Sprocket(name, teeth, style="B", bore=1, keyway="none", set_screws=0)


def greatest_rpm(name, teeth):
    return check(cw.Drive.between(name, teeth, teeth, links=4 * teeth + 20, rpm=10, power=1), "greatest rpm").limit


@every_chain
def test_largest_bores_are_biws_and_beyond_its_table_a_share_of_the_largest_hub(name):
    for chain, teeth, _, bore, suspect in ROWS:
        if chain == name:
            part = hubbed(name, int(teeth))
            hub = check(part, "hub diameter").limit
            share = 0.73 if hub > 7 * INCH else 0.66
            expected = inches(bore) * INCH if bore and suspect != "bore" else share * hub
            assert check(part, "largest bore").limit == pytest.approx(expected), teeth


@every_chain
def test_greatest_speeds_are_biws(name):
    expected = {int(teeth): int(rpm) for chain, teeth, rpm, _, suspect in ROWS if chain == name and suspect != "rpm"}
    assert {teeth: greatest_rpm(name, teeth) for teeth in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "teeth", "rpm"),
    [("120", 22, 620 + 25 / 3), ("120", 23, 620 + 50 / 3), ("200", 31, 287.5), ("40", 36, 3170)],
)
def test_a_misprinted_or_missing_speed_lies_between_its_neighbours(name, teeth, rpm):
    assert greatest_rpm(name, teeth) == pytest.approx(rpm)


def test_past_45_teeth_the_greatest_chain_speed_is_held():
    assert greatest_rpm("40", 90) == pytest.approx(2670 / 2)


def test_heavy_chain_takes_the_standard_chains_limits():
    assert greatest_rpm("80H", 20) == 1090
    assert check(hubbed("80H", 20), "largest bore").limit == pytest.approx(3.5 * INCH)


@pytest.mark.parametrize(("teeth", "share"), [(47, 0.66), (48, 0.73)])
def test_the_advised_share_rises_once_the_largest_hub_passes_7_inches(teeth, share):
    """No. 40 clears a hub of 6.94 in with 47 teeth, and 7.10 in with 48."""
    part = hubbed("40", teeth)
    assert check(part, "largest bore").limit == pytest.approx(share * check(part, "hub diameter").limit)


@pytest.mark.parametrize(
    ("name", "teeth", "hub"),
    [("25", 20, "1 19/64"), ("35", 30, "3 5/32"), ("60", 18, "3 15/32"), ("100", 21, "7"), ("200", 45, "33 7/32")],
)
def test_the_largest_ansi_hub_is_biws(name, teeth, hub):
    part = hubbed(name, teeth)
    found = check(part, "hub diameter").limit / INCH
    assert found == pytest.approx(inches(hub), abs=1 / 64)
    assert found == pytest.approx(part.chain.pitch / INCH * (1 / math.tan(math.pi / teeth) - 1) - 0.030)


def test_the_largest_iso_hub_is_iso_606s():
    expected = 12.7 / math.tan(math.pi / 19) - 1.04 * 11.70 - 0.76
    assert check(hubbed("08B", 19), "hub diameter").limit == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "teeth", "tolerance"), [("25", 16, 0.008), ("40", 25, 0.011), ("80", 100, 0.026), ("240", 9, 0.024)]
)
def test_the_caliper_tolerance_is_the_commercial_one_of_ansi_b29_1(name, teeth, tolerance):
    """0.002 P sqrt(N) + 0.006 in."""
    assert cw.Sprocket(name, teeth).caliper_tolerance == pytest.approx(tolerance * INCH)


def test_diameters_follow_ansi_b29_1():
    """With 15 teeth the half angle is 12 degrees: sin 0.2079117, cot 4.7046301, and cos 6 degrees 0.9945219."""
    part, pitch = cw.Sprocket("80", 15), 1 / 0.2079117
    found = part.pitch_diameter, part.outside_diameter, part.bottom_diameter, part.caliper_diameter
    expected = pitch, 0.6 + 4.7046301, pitch - 0.625, pitch * 0.9945219 - 0.625
    assert [size / INCH for size in found] == pytest.approx(expected)
