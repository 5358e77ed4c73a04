"""Every unit that may be typed, against NIST Special Publication 811."""

import ezdxf
import pytest

import chainwheel as cw
from tests.conftest import check


def spelt(factors):
    """Each spelling, with the size of its unit."""
    cases = [(unit, factor) for units, factor in factors.items() for unit in units.split(", ")]
    return pytest.mark.parametrize(("unit", "factor"), cases)


def nist(value):
    """NIST prints seven figures."""
    return pytest.approx(value, rel=5e-7)


def drive(**duty):
    return cw.Drive.between("40", 17, 17, links=80, **{"rpm": 100, "power": 100} | duty)


@spelt({'in, ", inch, inches': 25.4, "ft, ', foot, feet": 304.8, "mm, millimetres, millimeters": 1, "cm": 10, "m": 1e3})
def test_lengths(unit, factor):
    assert cw.chain(pitch=f"{10 / factor:.12f}{unit}", roller=6, width=6).pitch == pytest.approx(10, rel=1e-9)


@spelt({"N": 1, "kN": 1000, "lbf, lb, lbs": 4.448222, "kgf": 9.80665})
def test_forces(unit, factor):
    assert cw.chain("40", tensile_strength=f"1 {unit}").tensile_strength == nist(factor)


@spelt({"hp": 745.6999, "kW": 1000, "W": 1})
def test_powers(unit, factor):
    assert drive(power=f"1 {unit}").shafts[0].power == nist(factor)


@spelt(
    {
        "N·m": 1,
        "kN·m": 1000,
        "lbf·in, lb-in, in-lb, in-lbf, in-lbs": 0.1129848,
        "lbf·ft, lb-ft, ft-lb, ft-lbf, ft-lbs": 1.355818,
    }
)
def test_torques(unit, factor):
    assert check(cw.Sprocket("40", 30, bore=20, torque=f"1 {unit}"), "key strength").figure == nist(factor)


@spelt({"MPa, N/mm2": 1, "psi": 6.894757e-3, "ksi": 6.894757})
def test_stresses(unit, factor):
    """The pin is turned to its neck, so the mass follows the strength."""
    typed, plain = (
        cw.Sprocket("60", 40, style="SP", bore=25, shear_torque=300, pin_strength=strength)
        for strength in (f"{200 / factor:.9f} {unit}", 200)
    )
    assert typed.mass == pytest.approx(plain.mass, abs=1e-9)


@spelt({"m/s": 1, "m/min": 1 / 60, "ft/min, fpm": 5.08e-3, "ft/s": 0.3048})
def test_speeds(unit, factor):
    typed, plain = (
        cw.conveyor(length=3000, speed=speed, load=10, chain="C2060H") for speed in (f"{0.2 / factor:.9f} {unit}", 0.2)
    )
    assert typed.head_rpm == nist(plain.head_rpm)


@spelt({"kg/m": 1, "lb/ft, lbs/ft": 1.488164})
def test_weights_per_length(unit, factor):
    typed, plain = (
        cw.conveyor(length=3000, speed=0.2, load=load, chain="C2060H") for load in (f"50 {unit}", 50 * factor)
    )
    assert typed.pull == nist(plain.pull)


@pytest.mark.parametrize(("text", "celsius"), [("212F", 100), ("32 degF", 0), ("40C", 40), ("40 degC", 40)])
def test_temperatures(text, celsius):
    assert check(drive(temperature=text), "temperature").figure == pytest.approx(celsius)


@pytest.mark.parametrize("unit", ["rpm", "r/min", "rev/min"])
def test_shaft_speeds(unit):
    assert drive(rpm=f"120 {unit}").shafts[0].rpm == pytest.approx(120)


@pytest.mark.parametrize("unit", ["h", "hr", "hours"])
def test_times(unit):
    typed, plain = (drive(rpm=3000, life=life).rating.rated_power for life in (f"40000 {unit}", 40000))
    assert typed == plain


@pytest.mark.parametrize("unit", ["°", "deg", "degrees"])
def test_angles(unit):
    first, second = drive(angle=f"45 {unit}").shafts
    assert second.x - first.x == pytest.approx(second.y - first.y)


def test_percentages():
    assert drive(slack="4%").center_distance == drive(slack=4).center_distance


def test_no_quantity_is_over_a_thousand_million():
    assert cw.chain("40", tensile_strength=1e9).tensile_strength == 1e9
    with pytest.raises(cw.ChainwheelError):
        cw.chain("40", tensile_strength=1.001e9)


@pytest.mark.parametrize(("units", "kg", "mm"), [("in", 0.4535924, 25.4), ("mm", 1, 1)])
def test_a_drawing_shows_mass_and_size_in_the_readers_units(units, kg, mm, tmp_path):
    part = cw.Sprocket("80", 40)
    path = cw.export(part, tmp_path / "part.dxf", units=units, drawing=True)
    words = " ".join(text.plain_text() for text in ezdxf.readfile(path).modelspace().query("TEXT")).split()
    assert f"{part.mass / kg:.2f}" in words
    assert f"{part.pitch_diameter / mm:.{3 if units == 'in' else 2}f}" in words


def test_an_improper_fraction_over_nine_is_refused_as_a_likely_mixed_number():
    assert cw.Sprocket("80", 30, bore="9/8in").bore == pytest.approx(28.575)
    with pytest.raises(cw.ChainwheelError):
        cw.Sprocket("80", 30, bore="10/8in")
