"""Type of lubrication by Browning; grade of oil and flow by Timken Drives."""

import pytest

import chainwheel as cw
from drives.rating.lubrication import lubrication
from tests.conftest import check

FPM = 0.00508


def oil(chain, fpm, celsius):
    """The SAE number, and litres a minute at each hole. The public API gives these only in words."""
    found = lubrication(cw.chain(chain), fpm * FPM, celsius)
    return found.oil and int(found.oil.removeprefix("SAE ")), found.flow


# The greatest ft/min for types A and B.
FASTEST = {
    "25": (500, 2500),
    "35": (370, 2800),
    "41": (300, 2300),
    "40": (300, 2300),
    "50": (250, 2000),
    "60": (220, 1800),
    "80": (170, 1500),
    "100": (150, 1300),
    "120": (130, 1200),
    "140": (115, 1100),
    "160": (100, 1000),
    "180": (90, 960),
    "200": (85, 900),
    "240": (75, 800),
}

# Litres a minute up to 2,600, 3,600 and 4,600 ft/min.
FLOWS = {
    "40 50 60": (1.0, 2.0, 3.0),
    "80 100": (1.5, 2.5, 3.5),
    "120 140": (2.0, 3.0, 4.0),
    "160 180 200 240": (2.5, 3.5, 4.5),
}


def drive(chain, fpm, **options):
    rpm = fpm * FPM * 60_000 / 20 / cw.chain(chain).pitch
    return cw.Drive.between(chain, 20, 20, links=100, power=10, rpm=rpm, **options)


@pytest.mark.parametrize("chain", FASTEST)
def test_the_type_changes_at_each_printed_speed(chain):
    a, b = FASTEST[chain]
    assert [drive(chain, fpm).rating.lubrication for fpm in (a - 0.1, a + 0.1, b - 0.1, b + 0.1)] == list("ABBC")


@pytest.mark.parametrize(
    ("chain", "like"), [("60H", "60"), ("240H", "240"), ("08B", "40"), ("05B", "35"), ("C2162H", "240")]
)
def test_other_chain_takes_the_speeds_of_the_next_ansi_pitch_up_or_the_largest(chain, like):
    limits = [check(drive(chain, fpm), "lubrication").limit / FPM for fpm in (50, 600)]
    assert limits == pytest.approx(FASTEST[like])


@pytest.mark.parametrize(
    ("celsius", "under", "over"),
    [(-29, None, 10), (-7, 10, 20), (5, 20, 30), (38, 30, 40), (49, 40, 50), (60, 50, None)],
)
def test_the_grade_of_oil_changes_at_each_printed_temperature(celsius, under, over):
    assert [oil("50", 100, celsius + step)[0] for step in (-0.1, 0.1)] == [under, over]


@pytest.mark.parametrize("chains", FLOWS)
def test_the_flow_changes_at_each_printed_speed(chains):
    slow, middle, fast = FLOWS[chains]
    for chain in chains.split():
        flows = [oil(chain, fpm, 20)[1] for fpm in (2599.9, 2600.1, 3599.9, 3600.1, 4599.9, 4600.1)]
        assert flows == [slow, middle, middle, fast, fast, None], chain


@pytest.mark.parametrize(
    ("fpm", "celsius", "status"), [(4599, 20, "pass"), (4601, 20, "warn"), (100, 60, "pass"), (100, 61, "warn")]
)
def test_lubrication_warns_beyond_the_tables(fpm, celsius, status):
    assert check(drive("40", fpm, temperature=celsius), "lubrication").status == status
