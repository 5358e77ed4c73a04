"""Sprockets for engineering-class, pintle and ISO M chain."""

import cmath
import math
import random

import numpy as np
import pytest
import shapely

import chainwheel as cw
from chainwheel.api.value import model_of
from geom.chains.chain import family_of
from tests.conftest import INCH, check
from tests.constructions import CONSTRUCTIONS, faults

HEAVY = [chain for chain in cw.chains() if family_of(chain).engineering_class]
HEAVY += [cw.chain(name) for name in ("M20-P-40", "M20-500", "M80-S-100", "M112-P-80", "M900-P-250")]


def swung(part, shift):
    """A roller's track about its neighbour, both seated `shift` mm along the pitch line."""
    radius = part.pitch_diameter / 2
    seat = cmath.rect(radius, math.pi / 2 + math.pi / part.teeth + shift / radius)
    neighbour = seat * cmath.rect(1, -math.tau / part.teeth)
    path = neighbour + (seat - neighbour) * np.exp(-1j * np.linspace(0, 1.4, 200))
    return shapely.LineString(np.column_stack([path.real, path.imag]))


def assert_rollers_clear(chain, teeth):
    part, r = cw.Sprocket(chain, teeth), chain.roller_diameter / 2
    profile, play = part.profile(), (0.003 if chain.family == "offset-drive" else 0.10) * chain.pitch
    assert profile.is_valid
    for shift in (-play / 2, 0, play / 2):
        assert profile.distance(swung(part, shift)) > r - 0.02, (chain.name, teeth, shift)
    assert profile.distance(swung(part, -play / 2)) < 1.005 * r, (chain.name, teeth)  # so an oversize one would cut


@pytest.mark.parametrize("name", ["81X", "2184R", "3939", "HP200", "WSX78", "D1245", "667X", "M80-100"])
def test_a_roller_clears_and_an_oversize_one_does_not(name):
    for teeth in (6, 13, 40):
        assert_rollers_clear(cw.chain(name), teeth)


@pytest.mark.long
@pytest.mark.parametrize("chain", HEAVY, ids=lambda chain: chain.name)
def test_a_roller_clears_every_tooth(chain):
    for teeth in range(5, 41):
        assert_rollers_clear(chain, teeth)


@pytest.mark.parametrize(("teeth", "degrees"), [(6, 9), (12, 15), (17, 20), (18, 20), (20, 21), (27, 23), (40, 24)])
def test_the_tooth_has_the_standards_proportions(teeth, degrees):
    part, pitch, cot = cw.Sprocket("81X", teeth), 2.609 * INCH, 1 / math.tan(math.pi / teeth)
    assert part.outside_diameter == pytest.approx(pitch * cot + 1.125 * INCH)
    assert 2 * part.profile().exterior.distance(shapely.Point(0, 0)) == pytest.approx(
        pitch / math.sin(math.pi / teeth) - 0.906 * INCH, abs=0.02
    )
    assert part.tooth_width <= 0.95 * 1.060 * INCH + 1e-9
    assert check(cw.Sprocket("81X", teeth, style="B"), "hub diameter").limit == pytest.approx(
        pitch * (cot - 0.05) - 1.125 * INCH
    )
    face = next(seg for seg in model_of(part).teeth.tooth if not seg.sweep)  # of the tooth on +Y
    turned = 0.05 * pitch / (part.pitch_diameter / 2)  # by half the pitch-line clearance
    assert math.degrees(cmath.phase(face.heading(0) / 1j) - turned) == pytest.approx(degrees)


def test_farm_chain_keeps_its_tooth_unless_asked():
    assert "chainwheel's own" in check(cw.Sprocket("CA550", 12), "tooth form").message
    assert "B29.12M" in check(cw.Sprocket("CA550", 12, tooth_form="engineering"), "tooth form").message


def test_a_pintle_gap_has_mud_relief_and_takes_a_measured_barrel():
    guessed, measured = cw.Sprocket("D667X", 8), cw.Sprocket("667X", 8, roller="0.8in")
    assert "roller diameter" in check(guessed, "unconfirmed figures").message
    assert "unconfirmed-figures" not in {each.id for each in measured.checks}
    assert_rollers_clear(measured.chain, 8)
    root = 2 * measured.profile().exterior.distance(shapely.Point(0, 0))
    assert root == pytest.approx(measured.bottom_diameter, abs=0.02)
    assert root < measured.pitch_diameter - 0.8 * INCH - 1
    for name, barrel in (("667X", "0.8mm"), ("667X", "1.5in"), ("81X", "0.9in")):
        with pytest.raises(cw.ChainwheelError):
            cw.Sprocket(name, 8, roller=barrel)


@pytest.mark.parametrize("options", [{"thickness": "7/8in"}, {"bushing": "qd"}, {"split": True, "bore": "2in"}])
def test_a_pintle_sprocket_without_rings_says_so(options):
    assert check(cw.Sprocket("667X", 14, **options), "support ring").status == "warn"


@pytest.mark.parametrize("name", ["3162", "2184R", "M80-100"])
def test_a_name_that_other_rollers_share_warns(name):
    assert "rollers" in check(cw.Sprocket(name, 8), "chain variant").message


def test_part_numbers_read_back():
    mounts = [{"style": style} for style in "ABC"] + [{"bushing": "taper-lock"}, {"double_single": True}]
    for chain in HEAVY:
        for mount in mounts if chain.pitch < 80 else mounts[:2]:
            part = cw.Sprocket(chain, 14, **mount)
            again = cw.Sprocket.parse(part.part_number)
            assert (again.chain, again.teeth, again.style, again.strands) == (chain, 14, part.style, part.strands)
    assert cw.Sprocket.parse("D667XB8").strands == 1
    assert (
        cw.Sprocket.parse(
            cw.Sprocket("667X", 12, strands=2, strand_spacing="3in").part_number, strand_spacing="3in"
        ).strands
        == 2
    )
    assert cw.Sprocket.parse("M80x100 Z12").chain.name == cw.Sprocket.parse("M80x100B12").chain.name == "M80-100"
    assert "81XHT-B14" in check(cw.Sprocket.parse("81XHTB14"), "part number").message
    with pytest.raises(cw.ChainwheelError, match="needs its pitch"):
        cw.Sprocket.parse("M80B12")
    with pytest.raises(cw.ChainwheelError, match="cannot read"):
        cw.Sprocket.parse("667X-8")  # 8 could be the strands


@pytest.mark.long
@pytest.mark.parametrize("family", sorted({chain.family for chain in HEAVY}))
def test_a_sample_reads_back_from_step(family, tmp_path):
    rng, made = random.Random(family), 0
    for name, (options, solids) in CONSTRUCTIONS.items():
        chain, teeth = rng.choice([each for each in HEAVY if each.family == family]), rng.randint(6, 24)
        try:
            part = cw.Sprocket(chain, teeth, **options(chain, teeth))
        except cw.ChainwheelError:
            assert name not in "ABC"
            continue
        made += 1
        assert not faults(part, solids, tmp_path / f"{name}.step"), part.part_number
    assert made >= 6
