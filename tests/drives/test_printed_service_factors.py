"""Service factors, by load, by machine and for hard conditions."""

import pytest

import chainwheel as cw

SOURCES = "hydraulic-engine", "motor", "engine"
# BIW, Timken Drives and Browning print the same table.
SMOOTH, MODERATE, HEAVY = (1.0, 1.0, 1.2), (1.2, 1.3, 1.4), (1.4, 1.5, 1.7)

# The heaviest class that BIW, Timken Drives or Browning gives, then Morse's factors for prime movers A and B.
# Where Morse prints no B, it is taken as 0.2 more than A, as in every row that has both.
MACHINES = {
    "agitator": (SMOOTH, (1.1, 1.3)),  # pure liquid
    "ball-mill": (HEAVY, (1.6, 1.8)),  # Morse: under crushing machinery; 1.5 among rotary mills
    "beater": (MODERATE, (1.3, 1.5)),
    "brick-press": (HEAVY, (1.4, 1.6)),
    "carding-machine": (HEAVY, None),
    "centrifugal-compressor": (MODERATE, (1.1, 1.3)),
    "centrifugal-fan": (SMOOTH, (1.3, 1.5)),
    "centrifugal-pump": (SMOOTH, (1.2, 1.4)),
    "centrifuge": (None, (1.4, 1.6)),
    "concrete-mixer": (None, (1.6, 1.8)),
    "conveyor-apron": (MODERATE, (1.4, 1.6)),
    "conveyor-belt": (SMOOTH, (1.2, 1.4)),  # evenly loaded; Morse: bulk material
    "conveyor-even-load": (SMOOTH, (1.0, 1.2)),  # Morse: light packages
    "conveyor-reciprocating": (HEAVY, None),
    "conveyor-screw": (MODERATE, (1.6, 1.8)),
    "conveyor-uneven-load": (MODERATE, None),
    "crusher": (HEAVY, (1.6, 1.8)),
    "dough-mixer": (MODERATE, (1.2, 1.4)),
    "elevator": (MODERATE, (1.4, 1.6)),
    "extruder": (None, (1.5, 1.7)),
    "generator": (SMOOTH, (1.2, 1.4)),
    "grinder": (MODERATE, (1.0, 1.2)),  # Morse: among machine tools
    "hammer-mill": (HEAVY, (1.2, 1.4)),
    "kiln": (HEAVY, (1.6, 1.8)),
    "lathe": (None, (1.0, 1.2)),
    "laundry-washer": (MODERATE, None),
    "line-shaft-heavy": (HEAVY, None),
    "line-shaft-light": (SMOOTH, None),
    "meat-grinder": (MODERATE, None),
    "milling-machine": (None, (1.1, 1.3)),
    "paper-calender": (HEAVY, (1.2, 1.4)),
    "positive-blower": (HEAVY, (1.5, 1.7)),
    "pug-mill": (MODERATE, (1.4, 1.6)),
    "punch-press": (HEAVY, None),
    "reciprocating-compressor": (HEAVY, (1.6, 1.8)),  # one or two cylinders
    "reciprocating-pump": (HEAVY, (1.6, 1.8)),  # one or two cylinders
    "rolling-mill": (HEAVY, (1.5, 1.7)),  # Morse: the main drive of a metal mill
    "rotary-screen": (MODERATE, (1.5, 1.7)),
    "textile-calender": (HEAVY, (1.1, 1.3)),
    "triplex-pump": (MODERATE, (1.3, 1.5)),
    "woodworking": (MODERATE, None),
}


def factor(teeth=(18, 18), **options):
    return cw.Drive.between("50", *teeth, **{"links": 200, "power": 100, "rpm": 100} | options).rating.service_factor


@pytest.mark.parametrize(("load", "factors"), [("smooth", SMOOTH), ("moderate", MODERATE), ("heavy", HEAVY)])
def test_each_load_and_source_has_the_printed_factor(load, factors):
    assert [factor(load=load, source=source) for source in SOURCES] == pytest.approx(factors)


@pytest.mark.parametrize("machine", MACHINES)
def test_a_machine_takes_the_higher_of_its_class_and_morses_factor(machine):
    by_class, morse = MACHINES[machine]
    a, b = morse or (0, 0)
    expected = list(map(max, by_class or (0, 0, 0), (a, a, b)))
    assert [factor(machine=machine, source=source) for source in SOURCES] == pytest.approx(expected)


# The additions below are BIW's.


@pytest.mark.parametrize("condition", ["frequent-starts", "abrasive", "hot", "poor-lubrication"])
def test_a_hard_condition_adds_a_fifth(condition):
    assert factor(conditions=condition) == pytest.approx(1.2)


@pytest.mark.parametrize(("teeth", "expected"), [((17, 119), 1), ((17, 120), 1.2), ((120, 17), 1.2)])
def test_a_ratio_over_seven_adds_a_fifth(teeth, expected):
    assert factor(teeth) == pytest.approx(expected)


@pytest.mark.parametrize(("shafts", "expected"), [(2, 1), (3, 1.2), (4, 1.4)])
def test_each_extra_shaft_adds_a_fifth(shafts, expected):
    wheels = [cw.Wheel(18, x, y) for x, y in [(0, 0), (500, 0), (500, 500), (0, 500)][:shafts]]
    assert cw.Drive("50", wheels, power=100, rpm=100).rating.service_factor == pytest.approx(expected)


def test_heat_over_60_degrees_adds_a_fifth_unless_the_chain_is_stainless():
    assert [factor(temperature=celsius) for celsius in (60, 60.1)] == pytest.approx([1, 1.2])
    assert factor(temperature=200, stainless="304") == 1


def test_the_design_power_is_the_power_times_the_factor():
    found = cw.Drive.between("50", 18, 18, links=100, power=100, rpm=100, load="moderate")
    assert found.rating.design_power == pytest.approx(130)


def test_a_stated_service_factor_is_at_least_one():
    assert factor(service_factor=1) == 1
    with pytest.raises(cw.ChainwheelError):
        factor(service_factor=0.99)
