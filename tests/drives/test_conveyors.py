"""Against Timken Drives' formulas worked by hand. C2060H weighs 1.01 lb/ft and breaks at 8,500 lbf."""

import math

import pytest

import chainwheel as cw
from tests.conftest import HP, LBF, check

INCHES = {
    "length": "100ft",
    "speed": "60ft/min",
    "load": "20lb/ft",
    "attachments": "2.98lb/ft",
    "chains": 2,
    "chain": "C2060H",
}
METRIC = {
    "length": "30.48m",
    "speed": "18.288m/min",
    "load": "29.76328kg/m",
    "attachments": "4.434729kg/m",
    "chains": 2,
    "chain": "C2060H",
}
COS, SIN = math.cos(math.radians(30)), 0.5


@pytest.mark.parametrize("sizes", [INCHES, METRIC], ids=["inch", "metric"])
@pytest.mark.parametrize(
    ("options", "pull", "driven"),
    [
        ({}, (2.1 * 5 + 20) * 0.33 * 100, None),
        ({"motion": "rolling", "lubricated": True}, (2.1 * 5 + 20) * 0.14 * 100, None),
        ({"dragged": True, "material": "coal", "sideboard_height": "4in"},
        (2.1 * 5 * 0.33 + 20 * 0.55) * 100 + 100 * 16 / 14, None),
        ({"incline": 90}, 25 * 100, 20 * 100),
        ({"rise": "50ft"}, (0.33 * 25 * COS + 25 * SIN) * 100, (0.33 * 30 * COS + 20 * SIN) * 100),
        ({"incline": 30, "friction": 0.7, "dragged": True, "material_friction": 0.5},
         ((0.7 * 5 + 0.5 * 20) * COS + 25 * SIN) * 100 + 1.1 * 5 * (0.7 * COS - SIN) * 100, None),
    ],
)  # fmt: skip
def test_pull_and_power(sizes, options, pull, driven):
    found = cw.conveyor(**sizes, **options)
    assert found.pull / LBF == pytest.approx(pull + 0.003 * 2 * 8500, rel=1e-5)
    assert found.power / HP == pytest.approx((driven or pull) * 1.2 * 60 / 33_000, rel=1e-5)
    assert found.allowable_pull / LBF == pytest.approx(1152)  # Morse, between 50 and 75 ft/min; Timken gives 1175


def test_the_lightest_chain_that_serves_is_chosen():
    duty = INCHES | {"chain": None}
    # C2040 allows 502 lbf at this speed. Each chain pulls 468 at 20 lb/ft, and 518 at 23.
    assert [cw.conveyor(**duty | {"load": load}).chain.name for load in ("20lb/ft", "23lb/ft")] == ["C2040", "C2050"]
    assert check(cw.conveyor(**duty | {"chain": "C2040", "load": "23lb/ft"}), "working load").status == "fail"
    assert cw.conveyor(**duty, motion="rolling").chain.name == "C2042"
    assert check(cw.conveyor(**duty | {"load": "2000lb/ft"}), "working load").status == "fail"


def test_roller_load():
    rollers = check(cw.conveyor(**INCHES | {"load": "1100lb/ft", "length": "3ft"}, motion="rolling"), "roller load")
    assert (rollers.figure / LBF, rollers.limit / LBF, rollers.status) == (
        pytest.approx(1105 / 8 / 2),
        pytest.approx(66),
        "fail",
    )


def test_it_hands_over_a_drive(run):
    ran = run(
        "conveyor --length 3m --incline 20 --speed 0.3m/s --load 30kg/m --shafts 30mm 30mm --build --format dxf --json"
    )
    assert ran.status == 0
    assert [name.split("/")[1] for name in ran.json["files"]] == ["C2040B24.dxf", "conveyor-C2040.dxf"]
    key = next(each for each in ran.json["checks"] if each["name"].endswith("key strength"))
    assert key["figure"] == pytest.approx(ran.json["power_w"] / (ran.json["head_rpm"] * math.pi / 30))
    assert ran.json["head_rpm"] * 12 * 25.4 / 60_000 == pytest.approx(0.3)
    assert ran.json["center_distance_mm"] == pytest.approx(3000, abs=12.7)


@pytest.mark.parametrize(
    "change",
    [
        {"speed": "500ft/min"},
        {"incline": 91},
        {"dragged": True},
        {"load": None},
        {"material": "coal"},
        {"chain": "T8F"},
    ],
)
def test_bad_conveyors(change):
    with pytest.raises(cw.ChainwheelError):
        cw.conveyor(**INCHES | change)
