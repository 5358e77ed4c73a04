"""Sintered, plated, high-strength, stainless and plastic chain. The figures are typed from Morse and Timken Drives."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import chainwheel as cw
from tests.conftest import HP, INCH, LBF


def drive(chain, teeth=17, **options):
    return cw.Drive.between(chain, teeth, 34, links=100, **options)


def by_id(thing, id):
    return next((each for each in thing.checks if each.id == id), None)


@pytest.mark.parametrize(
    ("chain", "teeth", "speeds", "powers"),
    [
        ("40LL", 11, [50, 100, 500, 1200], [0.21, 0.38, 1.41, 2.32]),
        ("40LL", 24, [50, 300, 600], [0.46, 2.27, 3.96]),
        ("40LL", 60, [50, 100, 200], [1.10, 2.05, 3.71]),
        ("50LL", 11, [50, 600, 1000], [0.39, 2.85, 3.68]),
        ("50LL", 23, [100, 300, 500], [1.58, 4.09, 6.12]),
        ("60LL", 17, [50, 100, 150, 200, 300, 400, 500], [1.05, 1.97, 2.82, 3.59, 4.98, 6.22, 7.32]),
        ("60LL", 45, [50, 200], [2.73, 9.10]),
        ("80LL", 12, [25, 250, 600], [0.89, 6.33, 10.7]),
        ("80LL", 35, [25, 200], [2.64, 16.4]),
    ],
)
def test_morses_sintered_tables(chain, teeth, speeds, powers):
    assert cw.rated_power(chain, teeth, speeds) / HP == pytest.approx(powers)


@pytest.mark.parametrize(("chain", "inches"), [("40LL", 0.5), ("50LL", 0.625), ("60LL", 0.75), ("80LL", 1)])
def test_no_misprint_is_left(chain, inches):
    """The rating rises with teeth and speed, as the pull falls with speed. It ends by 600 ft/min."""
    teeth, rpm = np.meshgrid(np.arange(9, 121), np.arange(25, 1400, 25), indexing="ij")
    power = cw.rated_power(chain, teeth, rpm)
    assert not power[(teeth < 11) | (teeth * rpm * inches / 12 > 600)].any()
    rated = np.where(power > 0, power, np.nan)
    assert np.nanmin(np.diff(rated, axis=0)) > -1e-6 and np.nanmin(np.diff(rated, axis=1)) > -1e-6
    assert np.nanmax((rated / rpm)[:, 1:] / (rated / rpm)[:, :-1]) < 1.02


def test_a_sintered_drive_has_its_own_rating_and_no_oil():
    found = drive("60LL", power="4.9hp", rpm=300)
    assert found.ok and found.rating.rated_power / HP == pytest.approx(4.98)
    assert found.rating.lubrication == "none" and by_id(found, "chain-variant") is None
    assert not [each for each in found.checks if any(word in each.message for word in ("SAE", "oiled", "bath"))]
    assert not drive("60LL", power="5.1hp", rpm=300).ok
    assert drive("60LL", rpm=300).capacity / HP == pytest.approx(4.98)


def test_slow_sintered_chain_is_not_excused_by_its_strength():
    assert [drive("60LL", power=power, rpm=50).ok for power in ("1.04hp", "1.1hp")] == [True, False]


def test_sintered_limits_hold_even_with_a_makers_rating():
    def status(id, **options):
        return by_id(drive("60LL", 16, power="1hp", rated_power="9hp", **options), id).status

    assert [status("chain-speed", rpm=rpm) for rpm in (600, 601)] == ["pass", "fail"]
    assert [status("temperature", rpm=99, temperature=heat) for heat in ("125F", "126F")] == ["pass", "fail"]


@settings(max_examples=12)
@given(st.sampled_from(["40LL", "60LL", "80LL", "50NS", "80Z"]), st.integers(11, 30), st.integers(10, 500))
def test_capacity_is_where_the_checks_begin_to_fail(chain, teeth, rpm):
    most = drive(chain, teeth, rpm=rpm).capacity
    assert not drive(chain, teeth, rpm=rpm, power=most * 1.02 + 1).ok
    assert not most or drive(chain, teeth, rpm=rpm, power=most * 0.98).ok


@pytest.mark.parametrize(
    ("name", "plain", "lbf"),
    [
        ("40LL", "40", 3400), ("50 LL", "50", 5500), ("60-SB", "60", 7500), ("80ll", "80", 13000),
        ("25-SS", "25", 700), ("35SS", "35", 1700), ("40SS", "40", 2700), ("41SS", "41", 1950), ("50SS", "50", 4700),
        ("60SS", "60", 6750), ("80SS", "80", 11500), ("35N", "35", 2100), ("60N", "60", 8500), ("60MG R", "60", 8500),
        ("80NP-1", "80", 14500), ("100CR-1", "100", 24000), ("120CH-1", "120", 34000),
        ("8-60-H", "60H", 10000), ("8-80-H", "80H", 21000), ("8-140-H", "140H", 56000), ("8-200-H", "200H", 110000),
        ("N400", "40", 600), ("N600", "60", 1200), ("80 EXC", "80", 21500),
    ],
)  # fmt: skip
def test_printed_strengths(name, plain, lbf):
    chain = cw.chain(name)
    assert (chain.name, chain.tensile_strength / LBF) == (plain, pytest.approx(lbf))
    assert by_id(cw.Sprocket(name, 20), "chain-variant") is None


@pytest.mark.parametrize(
    ("name", "kilonewtons"),
    [
        ("60HZ-1R", 55.60), ("80HZ", 95.64), ("100HZ", 146.79), ("120HZ", 200.61), ("140HZ", 255.55),
        ("160HZ", 323.83), ("180HZ", 422.58), ("200HZ", 604.96), ("240HZ", 965.26), ("264HZ-1R", 600.51),
        ("264-1", 600.51), ("80Z-1", 95.64), ("100Z", 146.79), ("120 oil field", 200.61), ("140 API", 255.55),
        ("160Z", 323.83), ("180Z", 422.58), ("200Z", 444.82), ("240Z", 701.93),
    ],
)  # fmt: skip
def test_pounds_agree_with_timkens_metric_column(name, kilonewtons):
    assert cw.chain(name).tensile_strength / 1000 == pytest.approx(kilonewtons, abs=0.01)


@pytest.mark.parametrize(("name", "plain"), [("60LL", "60"), ("80HZ-2", "80H-2"), ("40NS", "40"), ("264", "200H")])
def test_the_sprocket_is_the_standard_one(name, plain):
    special, standard = (cw.Sprocket(each, 17, style="B") for each in (name, plain))
    assert special.part_number == standard.part_number and special.profile().equals(standard.profile())


def test_high_strength_chain_gains_no_power_and_says_so():
    assert cw.rated_power("80HZ", 17, 300) == cw.rated_power("80H", 17, 300)
    assert by_id(drive("80HZ"), "chain-series").status == "warn"


@pytest.mark.parametrize(("name", "lbf"), [("60PS", 231), ("60NS", 231), ("60AS", 350), ("60SS-H", 231)])
def test_stainless_series_by_name(name, lbf):
    assert by_id(drive(name, power=50, rpm=30), "stainless-chain").limit / LBF == pytest.approx(lbf)
    assert cw.rated_power(name, 17, 30) < 0.25 * cw.rated_power("60", 17, 30)


def test_plated_chain_is_never_used_below_minus_4_or_above_300_fahrenheit():
    found = [drive("60NP", power=50, rpm=99, temperature=heat) for heat in ("-5F", "-4F", "70F", "300F", "301F")]
    assert [by_id(each, "temperature").status for each in found] == ["fail", "warn", "pass", "warn", "fail"]


def test_an_unlisted_size_still_warns():
    assert by_id(cw.Sprocket("08B-SS", 20), "chain-variant").status == "warn"


@pytest.mark.parametrize(
    ("chain", "options"),
    [("100LL", {}), ("08B LL", {}), ("60LL-H", {}), ("60LL-2", {}), ("40Z", {}), ("60LL-SS", {}), ("N400-2", {}),
     ("60LL", {"stainless": 304}), ("60PS", {"stainless": 316}), ("N400", {"application": "vehicle"})],
)  # fmt: skip
def test_what_no_catalogue_lists_is_refused(chain, options):
    with pytest.raises(cw.ChainwheelError):
        drive(chain, power=10, rpm=50, **options)


def test_plastic_chain_drives_nothing():
    assert by_id(drive("N400", power=1, rpm=10), "power-rating").status == "fail"
    assert drive("N400", rpm=10).capacity == 0
    assert not cw.select(chain="plastic", power=1, rpm=10, ratio=1).ok
    assert not drive("N400", torque="10Nm").ok and drive("40", torque="10Nm").ok
    assert not cw.Sprocket("N400", 17, bore="20mm", style="B", torque="10Nm").ok
    with pytest.raises(cw.ChainwheelError, match="no power rating"):
        cw.rated_power("N400", 17, 10)


def test_plastic_chain_conveys():
    light = {"chain": "N600", "length": "10ft", "speed": "40ft/min", "load": "5lb/ft"}
    found = cw.conveyor(**light)
    assert found.ok and found.friction == 0.25 and found.chain.pin_length / INCH == pytest.approx(2.031)
    for change in ({"load": "40lb/ft"}, {"temperature": "181F"}, {"speed": "200ft/min"}):
        assert not cw.conveyor(**light | change).ok


def test_select_keeps_a_series_apart_from_its_plain_chain():
    found = cw.select(chain="60,60LL", strands=1, power="3hp", rpm=300, ratio=2).to_dict()["candidates"]
    assert sorted(each["trade_name"] for each in found) == ["60", "60LL"]


@pytest.mark.parametrize(
    ("substance", "grades"),  # of the 600, 304 and 316 series
    [
        ("Citric Acid", "AAA"), ("sea water", "CBA"), ("vinegar 5%", "CBA"), ("calcium chloride", "DBA"),
        ("5% sulphuric acid", "DDA"), ("chlorine gas", "DDB"), ("hydrogen sulfide (wet)", "DDD"),
        ("hydrogen sulfide (dry)", "AAA"), ("phosphoric acid 5%", "BAA"), ("phosphoric acid 10%", "BBB"),
        ("phosphoric acid", "BBB"), ("nitric acid 65%", "DBB"), ("milk", "AAA"), ("caustic soda 25%", "AAA"),
    ],
)  # fmt: skip
def test_the_corrosion_guide(substance, grades):
    status = {"A": "pass", "B": "warn", "C": "fail", "D": "fail"}
    for name, letter in zip(("60AS", "60PS", "60NS"), grades):
        found = by_id(drive(name, substance=substance), "corrosion")
        assert found.status == status[letter] and f"(grade {letter}, " in found.message


def test_nothing_passes_beyond_the_guide():
    def status(chain, substance, heat="68F"):
        return by_id(drive(chain, substance=substance, temperature=heat, rpm=20), "corrosion").status

    assert [status("60AS", "potassium nitrate 25%", heat) for heat in ("68F", "150F")] == ["pass", "fail"]
    assert status("60NS", "citric acid", "180F") == status("60NS", "sulfuric acid 20%") == "warn"
    assert status("60NS", "sulfuric acid") == "warn" and status("60PS", "seawater", "150F") == "fail"
    assert [status(chain, "seawater") for chain in ("60", "60NP", "60CR", "60LL")] == ["fail", "fail", "warn", "fail"]


def test_a_substance_is_checked_everywhere(run, tmp_path):
    line = "drive --chain 60 --teeth 17 34 --links 100 --format svg --substance"
    ran = run(f"{line} seawater")
    assert ran.status == 1 and "316" in ran.out
    assert "citric acid" in run(f"{line} citrik-acid").err and run(f"{line} 'milk 150%'").status == 2
    duty = {"power": 100, "rpm": 50, "ratio": 2, "substance": "seawater", "top": 1}
    assert by_id(cw.select(**duty), "corrosion").status == "fail"
    assert by_id(cw.select(**duty, chain="NS"), "corrosion").status == "pass"
    light = {"length": "10ft", "speed": "40ft/min", "load": "5lb/ft", "substance": "seawater"}
    assert not cw.conveyor(**light).ok and cw.conveyor(**light, stainless=316).ok
    assert drive("60", rpm=100, substance="seawater").capacity == 0


def test_a_job_file_takes_both(tmp_path):
    job = tmp_path / "job.toml"
    job.write_text(
        'format = 1\nunits = "in"\nchain = "60LL"\n[duty]\npower = "2hp"\nrpm = 300\nsubstance = "detergent"\n'
        "[[wheel]]\nteeth = 17\nx = 0\ny = 0\n[[wheel]]\nteeth = 34\nx = 30\ny = 0\n"
    )
    found = cw.read_job(job)
    assert found.rating.table_power / HP == pytest.approx(4.98) and by_id(found, "corrosion").status == "warn"
