"""A figure that a message offers is read from the message, and tried."""

import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import chainwheel as cw

SIZE = r"([\d.]+ (?:in|mm))"
chains = st.sampled_from(["25", "40", "60", "08B", "16B", "520"])
teeth = st.integers(9, 90)
units = st.sampled_from(["in", "mm", None])


def offered(pattern, make, **options):
    try:
        make(**options)
    except cw.ChainwheelError as refusal:
        return re.search(pattern, str(refusal))[1]
    return assume(False)


@settings(max_examples=20)
@given(chains, teeth, teeth, st.booleans(), st.sampled_from([0, 40, 90]), units)
def test_the_centres_offered_for_a_collision(chain, driver, driven, fixed, angle, units):
    def make(center):
        return cw.Drive.between(chain, driver, driven, center=center, fixed=fixed, angle=angle, units=units)

    assert make(offered(f"centres at least {SIZE}", make, center="2P")).ok


@settings(max_examples=20)
@given(chains, teeth, teeth, st.sampled_from([None, "45P", "37.3P"]), st.booleans())
def test_the_fewest_links(chain, driver, driven, center, odd):
    def make(links):
        return cw.Drive.between(chain, driver, driven, links=links, center=center, fixed=bool(center), offset_link=odd)

    assert make(offered(r"The fewest is (\d+)", make, links=10)).ok


def test_the_fewest_links_carry_the_power():
    """A short chain has a lower impact limit."""

    def make(links):
        return cw.Drive.between("40", 17, 17, links=links, power="4.5hp", rpm=2400)

    assert not make(30).ok
    assert make(offered(r"The fewest is (\d+)", make, links=10)).ok


@settings(max_examples=10)
@given(st.integers(10, 120), st.integers(8, 40), st.sampled_from(["sliding", "rolling"]), units)
def test_the_length_offered_for_a_conveyor(load, teeth, motion, units):
    def make(length):
        return cw.conveyor(length=length, speed=0.2, load=load, teeth=2 * teeth, motion=motion, units=units)

    assert make(offered(f"^length: .*centres at least {SIZE}", make, length="20mm")).ok


def tried_room(power, rpm, ratio, room, units):
    asked = {"power": f"{power}kW", "rpm": rpm, "ratio": ratio, "top": 1, "units": units} | room
    found = cw.select(**asked)
    assume(not found.ok)
    message = found.checks[-1].message
    changes = dict(re.findall(rf"needs a (max_\w+) of {SIZE}", message))
    if match := re.search(f"needs centres of {SIZE}", message):
        changes |= {"center_range": (None, match[1])} if "center_range" in room else {"center": match[1]}
    assert changes, message
    found = cw.select(**asked | changes)
    assert found.ok and all(drive.ok for drive in (*found, *found.stages)), message


rooms = st.fixed_dictionaries(
    {},
    optional={
        "max_length": st.integers(60, 500).map("{}mm".format),
        "max_diameter": st.integers(2, 9).map("{}in".format),
    },
)
centres = st.sampled_from(
    [{}, {"center": "90mm"}, {"center": "20in"}, {"center": "8P"}, {"center_range": (None, "4in")}]
)
selections = given(
    st.integers(1, 30),
    st.sampled_from([100, 700, 1450]),
    st.sampled_from([0.5, 1, 2.3, 4, 6.5, 12]),
    rooms,
    centres,
    units,
)


@settings(max_examples=3)
@selections
def test_the_room_offered_by_a_selection(power, rpm, ratio, room, center, units):
    tried_room(power, rpm, ratio, room | center, units)


@pytest.mark.long
@settings(max_examples=60)
@selections
def test_the_room_offered_by_many_selections(power, rpm, ratio, room, center, units):
    tried_room(power, rpm, ratio, room | center, units)


def test_no_room_is_offered_when_no_chain_is_strong_enough():
    assert "needs" not in cw.select(power="90kW", rpm=100, ratio=2, chain="25", max_length="50mm").checks[-1].message
