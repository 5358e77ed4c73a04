"""The rating of B-series chain, and the stand-in for unrated chain, against printed figures."""

import numpy as np
import pytest

import chainwheel as cw
from drives.rating.iso import plate_fatigue, roller_impact
from drives.rating.stand_ins import stand_in
from geom.chains.limits import greatest_rpm
from tests.conftest import HP, check, printed

# ISO 606: the width over the inner link, in mm.
INNER_LINKS = {
    "04B": 4.1, "05B": 4.77, "06B": 8.53, "08B": 11.3, "10B": 13.28, "12B": 15.62, "16B": 25.45, "20B": 29.01,
    "24B": 37.92, "28B": 46.58, "32B": 45.57, "40B": 55.75, "48B": 70.56,
}  # fmt: skip


def drive(chain="08B", teeth=(19, 57), **options):
    return cw.Drive.between(chain, *teeth, **{"links": 120, "power": 100, "rpm": 100} | options)


def columns(rows):
    return np.array([[float(row[k]) for k in ("teeth", "rpm", "hp")] for row in rows]).T


@pytest.mark.parametrize("name", ["40", "50", "60", "80"])
def test_with_the_ansi_plate_section_the_equations_give_brownings_tables(name):
    teeth, rpm, hp = columns(row for row in printed("ratings_classic_hp.csv") if row["chain"] == name)
    pitch = cw.chain(name).pitch
    fatigue = plate_fatigue(0.118 * pitch**2, pitch, teeth, rpm) * pitch ** (0.0001 * pitch)  # 0.0008 for 0.0009
    found = np.minimum(fatigue, roller_impact(pitch, teeth, rpm)) * 1000 / HP
    assert np.all(abs(found - hp) <= 0.05 * hp + 0.01)  # Browning cuts some off at 0.01 hp


@pytest.mark.parametrize("name", INNER_LINKS)
def test_the_plate_section_follows_from_the_standards_sizes(name):
    chain = cw.chain(name)
    thickness, pin = (INNER_LINKS[name] - chain.inner_width) / 2.11, chain.pin_diameter
    depth = 63.88 if name == "48B" else chain.plate_depth  # the standard's plate is shallower than Renold's
    section = 2 * thickness * (0.99 * depth - pin * (chain.roller_diameter / pin) ** 0.475)
    assert chain.constants.plate_section == pytest.approx(section, rel=0.02)


@pytest.mark.parametrize(
    ("name", "rpm", "kilowatts", "share"),
    [("10B", 700, 6.71, 0.75), ("10B", 1400, 11.67, 0.81), ("12B", 1400, 18.15, 0.70)],
)
def test_it_is_cautious_beside_bhandaris_table(name, rpm, kilowatts, share):
    assert cw.rated_power(name, 17, rpm) / 1000 / kilowatts == pytest.approx(share, abs=0.01)


@pytest.mark.parametrize(
    ("name", "rpm", "watts"), [("08B", 1000, 4653), ("08B", 3000, 3671), ("16B", 100, 4524), ("16B", 1000, 33210)]
)
def test_sums_worked_by_hand(name, rpm, watts):
    found = drive(name, rpm=rpm)
    assert (cw.rated_power(name, 19, rpm, "iso"), found.rating.rated_power) == pytest.approx((watts, watts), rel=1e-3)
    assert found.to_dict()["rating"]["edition"] == "iso"
    assert "unconfirmed" in check(found, "power rating").message


@pytest.mark.parametrize(
    ("load", "factors"), [("smooth", [1.0, 1.1, 1.3]), ("moderate", [1.4, 1.5, 1.7]), ("heavy", [1.8, 1.9, 2.1])]
)
def test_the_application_factors(load, factors):
    sources = {}, {"conditions": "frequent-starts"}, {"source": "engine"}
    assert [drive(load=load, **source).rating.service_factor for source in sources] == factors


def test_a_named_machine_takes_the_factor_of_its_class():
    assert [drive(machine=name).rating.service_factor for name in ("lathe", "crusher", "extruder")] == [1, 1.8, 1.8]


def test_galling_and_greatest_rpm_are_those_of_the_ansi_twin():
    assert cw.rated_power("16B", 19, 2900) == pytest.approx(cw.rated_power("80", 19, 2900), rel=1e-3)
    assert cw.rated_power("16B", 19, 3100) == 0
    # BIW's figures for Nos. 40, 35 and 200. No. 200's is held at the same chain speed for a pitch of 3 in.
    tops = [check(drive(name), "greatest rpm").limit for name in ("08B", "05B", "48B")]
    assert tops == pytest.approx([3080, 4100, 265 * 2.5 / 3])


@pytest.mark.parametrize("name", ["2050", "2060", "2080"])
def test_the_stand_in_keeps_under_morses_tables(name):
    teeth, rpm, hp = columns(row for row in printed("morse_double_pitch_hp.csv") if row["chain"] == name)
    within = rpm <= greatest_rpm(cw.chain(name), teeth)
    assert within.sum() > 100
    assert np.all((stand_in(cw.chain(name), teeth, rpm, np.ones(1)) / HP <= hp)[within])


@pytest.mark.parametrize("name", INNER_LINKS)
def test_the_stand_in_keeps_under_the_b_series_rating(name):
    chain = cw.chain(name)
    rpm = np.geomspace(1, greatest_rpm(chain, 19), 50)
    assert np.all(stand_in(chain, 19, rpm, np.ones(1)) < cw.rated_power(name, 19, rpm))
