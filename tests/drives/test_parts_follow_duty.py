"""The sprockets that we choose suit the duty, and a weak shaft is named."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import chainwheel as cw
from tests.conftest import check
from tests.measure import dxf_entities

between, parse = cw.Drive.between, cw.Sprocket.parse
README = {"center": "30in", "power": "10hp", "rpm": 1150, "load": "moderate", "shafts": ("1-5/8in", "2in")}


def drawing_text(part, folder):
    entities = dxf_entities(cw.export(part, folder / "part.dxf", drawing=True))[1]
    return " ".join(entity.plain_text() for entity in entities if entity.dxftype() in ("TEXT", "MTEXT"))


def test_the_small_sprocket_is_hardened_under_its_released_name(tmp_path):
    small, large = between("50", 18, 70, **README).sprockets
    assert (small.part_number, small.hardened, large.hardened) == ("50B18", True, False)
    assert "35-50 HRC" in drawing_text(small, tmp_path)


def test_a_part_that_the_user_specified_is_left_alone_with_a_warning():
    drive = cw.Drive("50", [cw.Wheel("50B18", 0, 0), cw.Wheel(70, 760, 0)], power=100, rpm=50)
    assert (drive.sprockets[0].hardened, check(drive, "hardening").status) == (False, "warn")
    stainless = drive.replace(stainless=304)
    assert [part.material for part in stainless.sprockets] == ["steel", "stainless"]
    assert check(stainless, "50B18: stainless sprocket").status == "warn"


def test_a_plate_that_we_chose_gets_a_hub_if_its_key_needs_one():
    drive = between("420", 10, 60, center="12in", power="6.5hp", rpm=3600, shafts=("3/4in", "1in"))
    assert [each.name for each in drive.checks if each.status == "fail" and ": " in each.name] == []
    assert between("420", 10, 60, center="12in", shafts=("3/4in", "1in")).sprockets[0].style == "A"


def test_a_round_shaft_in_torsion():
    """16 T / π d³ is 79.6 MPa for 1,000 N·m on 40 mm."""
    shaft = check(parse("100B30", bore=40, torque=1000), "shaft strength")
    assert (shaft.status, "79.58 MPa" in shaft.message) == ("warn", True)
    assert shaft.limit == pytest.approx(120 * math.pi * 40**3 / 16000)
    assert check(parse("100BTB30", bore=30, torque=1000), "shaft strength").status == "fail"
    assert check(parse("100B30", bore=50, torque=1000), "shaft strength").status == "pass"


def test_a_hex_bore_is_checked_on_its_flats_shaft_and_chain():
    part = parse("25A16", bore="1/2in", bore_shape="hex", torque="200Nm")
    assert {each.id for each in part.checks if each.status == "fail"} == {
        "flats-strength",
        "shaft-strength",
        "chain-pull",
    }
    assert part.replace(torque=3).ok


def test_square_flats_by_hand():
    """Four flats 20 mm wide and 30 long. On each, 200 MPa falling to none over 10 mm is 30 kN, at 6.67 mm."""
    part = parse("80B30", bore=20, bore_shape="square", length_thru_bore=30, torque=100)
    assert check(part, "flats strength").limit == pytest.approx(800)
    assert check(part, "shaft strength").limit == pytest.approx(0.208 * 8000 * 0.120)


@settings(max_examples=12)
@given(
    st.sampled_from(cw.chains()),
    st.integers(11, 40),
    st.integers(11, 60),
    st.sampled_from([30, 900]),
    st.sampled_from([None, 304]),
)
def test_drawing_and_bill_never_contradict_the_checks(tmp_path_factory, chain, driver, driven, rpm, stainless):
    try:
        drive = between(chain, driver, driven, links=110, power=50, rpm=rpm, stainless=stainless)
    except cw.ChainwheelError:
        assume(False)
    advice, bill = check(drive, "hardening").message, cw.render(drive, "csv").decode()
    for shaft, part in zip(drive.shafts, drive.sprockets):
        hardened, sheet = (
            advice.startswith("harden") and shaft.name in advice,
            drawing_text(part, tmp_path_factory.mktemp("sheet")),
        )
        assert (part.hardened, "35-50 HRC" in sheet, "stainless" in sheet) == (hardened, hardened, bool(stainless))
    assert ("teeth hardened" in bill, "; stainless" in bill) == (advice.startswith("harden"), bool(stainless))
