"""Power ratings: Morse's double-pitch tables, the strand factors and the rating equations."""

from collections import defaultdict

import numpy as np
import pytest

import chainwheel as cw
from tests.conftest import HP, INCH, check, printed

MORSE_ROWS = defaultdict(dict)
for cell in printed("morse_double_pitch_hp.csv"):
    MORSE_ROWS[cell["chain"], float(cell["teeth"])][float(cell["rpm"])] = float(cell["hp"])

# Morse. Timken Drives prints the same as far as six strands.
STRAND_FACTORS = {1: 1, 2: 1.7, 3: 2.5, 4: 3.3, 5: 3.9, 6: 4.6, 8: 6.0}


def drive(chain="50", teeth=18, **options):
    return cw.Drive.between(chain, teeth, teeth, **{"links": 100, "power": 100, "rpm": 100} | options)


@pytest.mark.parametrize(("chain", "twin"), [("2050", "C2050"), ("2060", "C2060H"), ("2080", "C2080H")])
def test_every_double_pitch_rating_is_morses(chain, twin):
    rows = {teeth: row for (name, teeth), row in MORSE_ROWS.items() if name == chain}
    assert len(rows) == 14
    for teeth, row in rows.items():
        for name in (chain, twin):
            assert cw.rated_power(name, teeth, list(row)) / HP == pytest.approx(list(row.values())), (name, teeth)


def test_a_double_pitch_rating_ends_where_its_printed_row_does():
    for (chain, teeth), row in MORSE_ROWS.items():
        assert cw.rated_power(chain, teeth, max(row) + 0.1) == 0, (chain, teeth)


def test_a_double_pitch_rating_falls_to_nothing_at_rest():
    assert cw.rated_power("2050", 20, 5) / HP == pytest.approx(0.74 * 5 / 25)


def test_double_pitch_chain_has_no_rating_under_the_first_row_and_gains_none_past_the_last():
    assert cw.rated_power("2060", [8, 30], 100) / HP == pytest.approx([0, 4.26])


def test_morses_misprint_gives_way_to_its_neighbours():
    # 1.40 hp is printed, between 0.90 at 100 rpm and 1.43 at 200.
    assert cw.rated_power("2050", 8.5, 150) / HP == pytest.approx((0.90 + 1.43) / 2)


@pytest.mark.parametrize(("strands", "factor"), STRAND_FACTORS.items())
def test_strands_multiply_the_rating_by_the_printed_factor(strands, factor):
    one, several = cw.rated_power("80", 18, 100), drive("80", strands=strands)
    assert cw.rated_power("80", 18, 100, strands=strands) == pytest.approx(factor * one)
    assert (several.rating.table_power, several.rating.rated_power) == pytest.approx((factor * one, factor * one))
    assert "strand factor" not in [each.name for each in several.checks]


def test_seven_strands_take_the_factor_of_six_and_warn():
    assert cw.rated_power("80-7", 18, 100) == pytest.approx(4.6 * cw.rated_power("80", 18, 100))
    assert check(drive("80-7"), "strand factor").status == "warn"


@pytest.mark.parametrize("edition", ["current", "classic"])
@pytest.mark.parametrize(
    ("chain", "pitch", "fatigue", "thicker", "impact", "galling"),
    [
        ("25", 0.25, 1, 1, 29, 6.452),
        ("35", 0.375, 1, 1, 29, 6.452),
        ("41", 0.5, 0.55, 1, 3.4, 6.452),
        ("40", 0.5, 1, 1, 17, 6.452),
        ("160", 2, 1, 1, 17, 6.452),
        ("80H", 1, 1, 0.156 / 0.125, 17, 5.807),
    ],
)
def test_ratings_follow_the_ansi_equations_exactly(edition, chain, pitch, fatigue, thicker, impact, galling):
    z, s = np.meshgrid([11, 19, 45], np.geomspace(10, 20_000, 200))
    size = fatigue * pitch ** (3 - 0.07 * pitch)
    limits = [1000 * impact * (z / s) ** 1.5 * pitch**0.8]
    if edition == "classic":
        limits.append(0.004 * z**1.08 * s**0.9 * size)
    else:
        limits.append(0.0044 * z * s**0.96 * size * thicker**0.5)
        limits.append(galling * pitch**2 * z - (s * z) ** 3 * pitch**5 * (2 + 0.03226 * z) / 3.96e12)
    assert cw.rated_power(chain, z, s, edition) / HP == pytest.approx(np.min(limits, axis=0).clip(0))


@pytest.mark.parametrize(
    ("links", "hours", "scale"),
    [(100, 15_000, 1), (60, 15_000, 0.6**0.4), (102, 15_000, 1), (100, 10_000, 1.5**0.4), (80, 40_000, 0.3**0.4)],
)
def test_the_impact_limit_is_for_100_links_and_15000_hours(links, hours, scale):
    found = drive(rpm=3000, links=links, life=hours)
    assert found.rating.rated_power == pytest.approx(scale * cw.rated_power("50", 18, 3000))


@pytest.mark.parametrize(("hours", "scale"), [(5000, 1), (30_000, 0.5**0.4)])
def test_life_only_ever_lowers_morses_table(hours, scale):
    assert drive("2050", 40, life=hours).rating.rated_power / HP == pytest.approx(2.53 * scale)


@pytest.mark.parametrize(("life", "share"), [(None, 5000 / 15_000), (9000, 9000 / 15_000)])
def test_the_paes_rule_scales_the_design_power_but_not_the_pull(life, share):
    found = drive(life_rule="paes", life=life).rating
    assert found.design_power == pytest.approx(100 * share)
    assert found.safety_factor == pytest.approx(drive().rating.safety_factor)


BIW_RPM = printed("biw_greatest_rpm.csv")


def greatest_rpm(chain, teeth, rpm=10):
    return check(drive(chain, teeth, rpm=rpm, links=200), "greatest rpm")


@pytest.mark.parametrize("chain", ["25", "35", "41", "40", "50", "60", "80", "100", "120", "140", "160", "200"])
def test_every_greatest_rpm_is_biws(chain):
    column = {int(row["teeth"]): float(row["rpm"]) for row in BIW_RPM if row["chain"] == chain}
    assert len(column) >= 28
    assert {teeth: greatest_rpm(chain, teeth).limit for teeth in column} == pytest.approx(column)


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm"),
    [("120", 22, 620 + 25 / 3), ("120", 23, 645 - 25 / 3), ("200", 31, (290 + 285) / 2), ("40", 38, 3220 - 250 * 0.6)],
)
def test_a_misprinted_or_missing_greatest_rpm_lies_between_its_neighbours(chain, teeth, rpm):
    assert greatest_rpm(chain, teeth).limit == pytest.approx(rpm)


def test_past_45_teeth_the_greatest_chain_speed_is_held():
    assert greatest_rpm("40", 90).limit == pytest.approx(2670 / 2)


def test_heavy_chain_warns_above_the_greatest_rpm_of_its_standard_size():
    assert [greatest_rpm("60H", 17, rpm).status for rpm in (1550, 1551)] == ["pass", "warn"]


def test_chain_speed_is_pitch_times_teeth_times_rpm():
    assert drive().chain_speed == pytest.approx(0.625 * INCH * 18 * 100 / 60_000)
