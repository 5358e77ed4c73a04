import pytest

import chainwheel as cw
from tests.conftest import INCH, printed

# Timken Drives, table 80 and 96: width, roller, plate depth, plate, pin, spacing (120's misprint mended), weight.
TIMKEN = {
    "35": (0.189, 0.200, 0.355, 0.049, 0.141, 0.398, 0.210),
    "40": (0.313, 0.313, 0.472, 0.060, 0.156, 0.567, 0.420),
    "50": (0.376, 0.400, 0.590, 0.080, 0.200, 0.713, 0.713),
    "60": (0.500, 0.469, 0.705, 0.094, 0.234, 0.898, 1.067),
    "80": (0.627, 0.625, 0.943, 0.125, 0.313, 1.155, 1.868),
    "100": (0.755, 0.750, 1.180, 0.156, 0.375, 1.411, 2.801),
    "120": (1.000, 0.875, 1.425, 0.187, 0.437, 1.789, 4.135),
    "140": (1.000, 1.000, 1.663, 0.220, 0.500, 1.924, 5.136),
    "160": (1.250, 1.125, 1.899, 0.250, 0.562, 2.305, 6.603),
    "60H": (0.500, 0.469, 0.709, 0.125, 0.234, 1.028, 1.265),
    "100H": (0.750, 0.750, 1.186, 0.187, 0.375, 1.539, 3.277),
    "160H": (1.250, 1.126, 1.899, 0.283, 0.563, 2.437, 7.548),
}


@pytest.mark.parametrize("name", TIMKEN)
def test_sizes_agree_with_a_second_catalogue(name):
    c = cw.chain(name)
    sizes = c.inner_width, c.roller_diameter, c.plate_depth, c.plate_thickness, c.pin_diameter, c.strand_spacing
    assert [size / INCH for size in sizes] == pytest.approx(TIMKEN[name][:6], abs=0.0075)
    assert c.weight / 1.488164 == pytest.approx(TIMKEN[name][6], rel=0.1)


@pytest.mark.parametrize("chain", cw.chains(), ids=lambda chain: chain.name)
def test_every_chain_could_be_assembled(chain):
    assert chain.pin_diameter < chain.roller_diameter < chain.pitch
    assert chain.plate_depth < chain.pitch
    assert chain.pin_length > chain.inner_width + 4 * chain.plate_thickness
    assert (chain.strand_spacing or 1e9) > chain.inner_width + 4 * chain.plate_thickness
    if chain.is_ansi:  # the number is the pitch in eighths
        assert chain.pitch == pytest.approx(int(chain.name.rstrip("H")[:-1]) / 8 * INCH)


def test_every_printed_diameter():
    rows, parts = printed("diameters_in.csv"), {}
    assert len(rows) > 7000
    for row in rows:
        key = row["chain"], int(row["teeth"])
        part = parts[key] = parts.get(key) or cw.Sprocket(*key)
        found = getattr(part, f"{row['diameter']}_diameter") / INCH
        assert found == pytest.approx(float(row["inches"]), abs=0.001 + 0.0011 * part.chain.pitch / INCH), row


@pytest.mark.parametrize(
    ("name", "strands", "width", "overall"),
    [("25", 1, 0.110, 0.110), ("41", 1, 0.227, 0.227), ("40", 2, 0.275, 0.841), ("80", 3, 0.557, 2.863),
     ("60", 8, 0.418, 6.697), ("100H", 4, 0.633, 5.250), ("240", 2, 1.682, 5.140)],
)  # fmt: skip
def test_widths_match_biw(name, strands, width, overall):
    part = cw.Sprocket(name, 30, strands=strands)
    assert (part.tooth_width / INCH, part.length_thru_bore / INCH) == pytest.approx((width, overall), abs=0.0011)


def test_similar_names_are_different_chains():
    chains = [cw.chain(name) for name in ("41", "410", "415", "#40", "08B-1")]
    assert len({(c.roller_diameter, c.inner_width) for c in chains}) == 5


def test_values_that_other_tools_got_wrong():
    iso = cw.Sprocket("10B", 17)
    assert (iso.chain.roller_diameter, iso.pitch_diameter, iso.bottom_diameter) == pytest.approx(
        (10.16, 86.395, 76.235), abs=1e-3
    )
    assert cw.Sprocket("180", 17).bottom_diameter / INCH == pytest.approx(10.839, abs=1e-3)
    assert cw.chain("40").roller_diameter > cw.chain("41").roller_diameter
    assert cw.Sprocket("25", 10).pitch_diameter / 2 == pytest.approx(10.2745, abs=1e-4)
    assert cw.Drive.between("25", 10, 10, links=40, rpm=60).chain_speed * 1000 == pytest.approx(63.5)


@pytest.mark.parametrize(("name", "teeth", "inches"), [("2050", 17, 3.460), ("2060", 35, 8.401), ("2080", 40, 12.785)])
def test_double_cut_pitch_diameters_match_morse(name, teeth, inches):
    assert cw.Sprocket(name, teeth).pitch_diameter / INCH == pytest.approx(inches, abs=1e-3)


def test_chains_command(run):
    assert len(run("chains --json").json["chains"]) == len(cw.chains())
    assert "6,100 lbf" in run("chains 50").out
    assert "26,400 N?" in run("chains 520").out
