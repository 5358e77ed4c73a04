"""When BIW advises hardened teeth."""

import pytest

import chainwheel as cw
from tests.conftest import LBF, check


def hardening_is_advised(drive):
    """The public API gives this only in words."""
    return check(drive, "hardening").message.startswith("harden")


def drive(teeth=(30, 30), fpm=500, **options):
    rpm = fpm * 12 / teeth[0]  # No. 80 chain has a pitch of one inch
    return cw.Drive.between("80", *teeth, **{"links": 200, "power": 100, "rpm": rpm} | options)


@pytest.mark.parametrize(
    ("soft", "hard"),
    [
        pytest.param({"teeth": (26, 30)}, {"teeth": (25, 30)}, id="25 teeth or fewer"),
        pytest.param({"teeth": (30, 119)}, {"teeth": (30, 120)}, id="a ratio of 4 or more"),
        pytest.param({"fpm": 100.1}, {"fpm": 99.9}, id="100 ft/min or less"),
        pytest.param({"conditions": "hot"}, {"conditions": "abrasive"}, id="abrasion"),
    ],
)
def test_teeth_are_hardened_for(soft, hard):
    assert not hardening_is_advised(drive(**soft))
    assert hardening_is_advised(drive(**hard))


def test_teeth_are_hardened_under_a_safety_factor_of_ten():
    watts_to_break = 14_500 * LBF * 200 * 0.00508
    advice = [hardening_is_advised(drive(fpm=200, power=watts_to_break / factor)) for factor in (9.9, 10.1)]
    assert advice == [True, False]


def test_the_hardening_check_compares_the_smaller_sprocket_with_25_teeth():
    found = check(drive((40, 19)), "hardening")
    assert (found.figure, found.limit) == (19, 25)
