"""Timken Drives', BIW's and Browning's rules on pulsating load, slack and position."""

import pytest

import chainwheel as cw
from tests.conftest import check

RULES = {"pulsating-load", "shock-slack", "slack-on-top", "vertical-drive", "tooth-counts", "centres"}


def warned(drive):
    return {each.id for each in drive.checks if each.status != "pass"} & RULES


@pytest.mark.parametrize(
    ("options", "ids"),
    [
        ({"machine": "reciprocating compressor", "center": "79P", "slack": 2.5}, {"pulsating-load"}),
        ({"machine": "reciprocating compressor", "center": "32P", "slack": 2.5}, {"pulsating-load"}),
        ({"machine": "reciprocating compressor", "center": "29P", "slack": 2.5}, set()),
        ({"load": "heavy", "center": "60P"}, {"pulsating-load", "shock-slack"}),
        ({"load": "heavy", "slack": 5}, {"shock-slack"}),
        ({"conditions": "frequent-starts", "slack": 5}, {"shock-slack"}),
        ({"load": "moderate", "center": "79P"}, set()),
        ({"direction": "cw"}, {"slack-on-top"}),  # the top span leaves a driver on the left, so it is slack
        ({"direction": "ccw"}, set()),
        ({"direction": "ccw", "angle": 180}, {"slack-on-top"}),
        ({"angle": 150}, set()),
        ({"angle": 90}, {"vertical-drive"}),
        ({"angle": -80}, {"vertical-drive"}),
    ],
)
def test_rules(options, ids):
    assert warned(cw.Drive.between("50", 19, 38, **{"center": "40P", "power": "2hp", "rpm": 500} | options)) == ids


def test_the_readmes_drive_has_no_warning():
    drive = cw.Drive.between("50", 18, 70, center="30in", power="10hp", rpm=1150, load="moderate")
    assert {each.status for each in drive.checks} == {"pass"}


def test_an_idler_holds_a_slack_span_that_is_on_top():
    wheels = [cw.Wheel(19, 0, 0), cw.Wheel(17, 250, 60, idler=True), cw.Wheel(19, 500, 0)]
    assert not warned(cw.Drive("40", wheels, power=500, rpm=500))


def test_a_kart_is_spared_the_industrial_rules():
    kart = {"center": "19P", "power": "6.5hp", "rpm": 3600, "load": "heavy", "direction": "cw"}
    assert warned(cw.Drive.between("35", 12, 60, **kart)) >= {"tooth-counts", "centres", "slack-on-top"}
    assert not warned(cw.Drive.between("35", 12, 60, **kart, application="vehicle"))


def test_eight_teeth_in_mesh_hold_a_loop_with_no_duty_and_three_do_not():
    corners = [cw.Wheel(32, 0, 0), cw.Wheel(32, 190.5, 0)]
    corners += [cw.Wheel(32, x, 228.6, idler=True) for x in (190.5, 0)]
    assert check(cw.Drive("35", corners), "wrap").status == "warn"
    assert check(cw.Drive("35", corners, power=500, rpm=500), "wrap").status == "fail"
    assert check(cw.Drive.between("35", 10, 60, center="5in", fixed=True), "wrap").status == "fail"
