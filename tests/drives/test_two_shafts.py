import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import chainwheel as cw
from chainwheel.api.value import model_of
from tests.conftest import INCH, check

between = cw.Drive.between


def test_printed_lengths_and_centres():
    morse = between("40", 21, 60, center="24in", fixed=True)
    assert (morse.links, model_of(morse).layout.length) == (138, pytest.approx(137.30, abs=0.01))
    assert between("40", 21, 60, center="24in").links == 138
    assert between("40", 17, 65, links=104).tight_center / INCH == pytest.approx(15.270, abs=5e-4)  # Mott 7-3
    assert between("25", 20, 20, links=50).tight_center / INCH == pytest.approx(3.750)
    assert between("40", 12, 84, links=96).tight_center / 12.7 == pytest.approx(20.746, abs=5e-4)


@given(st.integers(5, 40), st.integers(5, 120), st.floats(45, 200), st.floats(-180, 180))
def test_closed_forms(n, big, pitches, angle):
    drive = between("40", n, big, center=pitches * 12.7, angle=angle)
    offset = 6.35 * (1 / math.sin(math.pi / big) - 1 / math.sin(math.pi / n))
    a = math.asin(offset / drive.tight_center)
    assert 2 * drive.tight_center / 12.7 * math.cos(a) + n * (0.5 - a / math.pi) + big * (
        0.5 + a / math.pi
    ) == pytest.approx(drive.links)
    a = math.degrees(math.asin(offset / drive.center_distance))
    assert drive.wrap_angles == pytest.approx((180 - 2 * a, 180 + 2 * a))
    assert drive.center_distance < drive.tight_center
    assert drive.slack.least_spare >= 0
    assert list(drive.neighbours) == [drive.links - 2, drive.links + 2]
    assert all(
        abs(drive.center_distance - pitches * 12.7) <= abs(c - pitches * 12.7) + 0.5 for c in drive.neighbours.values()
    )


@pytest.mark.parametrize(("angle", "movement"), [(0, 0.05), (45, 0.05), (90, 0.025)])
def test_the_working_centre_leaves_the_advised_slack(angle, movement):
    drive = between("40", 30, 30, links=130, angle=angle)
    assert 2 * drive.slack.sag / drive.center_distance == pytest.approx(movement, rel=0.03)
    assert check(drive, "slack").status == "pass"


def test_the_tight_span_is_on_top():
    for angle in (0, 180):
        pins = between("40", 20, 20, links=120, angle=angle).pins()
        assert -pins[:, 1].min() > pins[:, 1].max() + 5


def test_a_fixed_centre_is_kept_and_the_slack_reported():
    drive = between("35", 10, 60, center="5in", fixed=True)
    assert drive.center_distance == pytest.approx(127)
    assert (round(drive.wrap_angles[0]), check(drive, "wrap").status) == (107, "fail")
    loose = between("40", 20, 20, center=40.1 * 12.7, fixed=True)
    assert (loose.links, loose.slack.spare, loose.slack.needs_idler) == (102, pytest.approx(1.8 * 12.7), True)
    assert "idler" in check(loose, "slack").message


def test_too_few_links_names_the_fewest():
    with pytest.raises(cw.ChainwheelError, match="fewest is") as refusal:
        between("25", 20, 30, links=10)
    fewest = int(re.search(r"fewest is (\d+)", str(refusal.value))[1])
    small, large = (drive := between("25", 20, 30, links=fewest)).sprockets
    assert drive.center_distance > (small.outside_diameter + large.outside_diameter) / 2
    with pytest.raises(cw.ChainwheelError):
        between("25", 20, 30, links=fewest - 2)


def test_odd_lengths_only_on_request():
    center = between("40", 20, 20, links=101).center_distance
    assert between("40", 20, 20, center=center).links % 2 == 0
    odd = between("40", 20, 20, center=center, offset_link=True)
    assert (odd.links, check(odd, "offset link").status) == (101, "warn")


@pytest.mark.parametrize(("teeth", "links", "swing"), [((11, 11), 40, 0.010), ((14, 45), 120, 0.003)])
def test_a_chain_at_the_tight_centre_goes_bar_tight(teeth, links, swing):
    tight = between("40", *teeth, links=links).tight_center
    drive = between("40", *teeth, center=tight, fixed=True)
    assert drive.links == links
    assert -drive.slack.least_spare / 12.7 == pytest.approx(swing, abs=0.001)
    assert check(drive, "bar-tight").status == "fail"
    with pytest.raises(cw.ChainwheelError, match="too short"):
        for angle in range(33):
            drive.pins(angle)
