"""Engineering-class, pintle and ISO M chain, against the makers' figures."""

import pytest

import chainwheel as cw
from geom.chains.chain import family_of
from tests.conftest import INCH, printed

ROWS = printed("heavy_chains_mm.csv")
COLUMNS = {
    "pitch": "pitch", "roller": "roller_diameter", "width": "inner_width", "pin": "pin_diameter",
    "plate_depth": "plate_depth", "plate_thickness": "plate_thickness", "pin_length": "pin_length", "weight": "weight",
    "tensile": "tensile_strength", "working_load": "working_load",
}  # fmt: skip


def test_the_inch_columns_agree_with_timkens_metric_columns():
    heavy = {chain.name for chain in cw.chains() if family_of(chain).engineering_class and chain.units == "in"}
    assert heavy == {row["chain"] for row in ROWS}
    for row in ROWS:
        chain = cw.chain(row["chain"])
        for column, name in COLUMNS.items():
            if row[column]:
                scale = 1000 if column in ("tensile", "working_load") else 1
                assert getattr(chain, name) / scale == pytest.approx(float(row[column]), rel=0.005), (row, column)


@pytest.mark.parametrize(
    ("name", "teeth", "width", "ring"),
    [("D662", 6, 0.750, 2.130), ("D667X", 6, 0.875, 2.920), ("D667X", 8, 0.875, 4.450), ("D667H", 6, 0.900, 3.116),
     ("D667H", 8, 0.900, 4.694), ("D308C", 6, 1.125, 3.795), ("D88C", 6, 1.080, 3.379), ("D88C", 8, 1.080, 5.159),
     ("D88K", 6, 0.900, 3.439), ("D88K", 8, 0.900, 5.219)],
)  # fmt: skip
def test_timkens_pintle_rings_and_widths(name, teeth, width, ring):
    """Table 250. Its ring for D308C with 8 teeth is a copy of D667H's."""
    part = cw.Sprocket(name, teeth)
    found = next(each for each in part.checks if each.id == "support-ring")
    assert (found.status, part.tooth_width / INCH) == ("pass", pytest.approx(width))
    assert found.figure / INCH == pytest.approx(ring, abs=0.016)


@pytest.mark.parametrize(
    ("typed", "name", "pitch", "roller", "width"),
    [("M80-100", "M80-100", 100, 18, 28), ("m80x100", "M80-100", 100, 18, 28), ("M80-B-125", "M80-125", 125, 18, 28),
     ("M80 x 100 small roller", "M80-S-100", 100, 25, 28), ("M112-P-160", "M112-P-160", 160, 60, 32),
     ("M20-40 large", "M20-P-40", 40, 25, 16), ("M900-S-500", "M900-S-500", 500, 85, 78)],
)  # fmt: skip
def test_kettenwulfs_m_series(typed, name, pitch, roller, width):
    chain = cw.chain(typed)
    assert (chain.name, chain.pitch, chain.roller_diameter, chain.inner_width) == (name, pitch, roller, width)
    assert chain.tensile_strength == 1000 * int(name[1:].split("-")[0])
    assert chain.working_load == pytest.approx(chain.tensile_strength / 7, abs=1)
    assert "roller_diameter" in chain.unconfirmed


@pytest.mark.parametrize(
    ("typed", "words"),
    [("M80", "needs its pitch"), ("M80-63", "80, 100"), ("M80x110", "80, 100"), ("M80 small", "needs its pitch"),
     ("M81-100", "not a known"), ("M80-F-100", "not a known"), ("D5125", "D5125-2.25")],
)  # fmt: skip
def test_a_name_that_does_not_fix_the_sprocket_is_refused(typed, words):
    with pytest.raises(cw.ChainwheelError, match=words):
        cw.chain(typed)


def test_ordinary_chains_keep_the_names_that_they_share():
    part = cw.Sprocket.parse("12035X2")  # and not 1203 chain with 5 teeth
    assert (part.chain.name, part.teeth) == ("120", 35)
