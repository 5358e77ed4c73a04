"""Chain names as the trade writes them."""

import re

import pytest

import chainwheel as cw
from geom.chains.names import read_chain
from tests.conftest import check


@pytest.mark.parametrize(
    "iso", ["04C", "06C", "085", "08A", "10A", "12A", "16A", "20A", "24A", "28A", "32A", "36A", "40A", "48A"]
)
def test_an_a_series_number_is_the_pitch_in_sixteenths(iso):
    chain = cw.chain(iso)
    assert chain.family == "ansi"
    assert chain.pitch == pytest.approx(int(iso[:2]) / 16 * 25.4)
    assert (chain.name == "41") == (iso == "085")


@pytest.mark.parametrize(
    ("typed", "name", "strands"),
    [
        ("8A", "40", None), ("8b", "08B", None), ("12A-2", "60", 2), ("RS40", "40", None), ("RS 80-2", "80", 2),
        ("40-1R", "40", 1), ("80-2 RIV", "80", 2), ("DIN 8187 10B-1", "10B", 1), ("08B duplex", "08B", 2),
        ("10B2", "10B", 2), ("60H-1R", "60H", 1), ("25H", "25", None), ("415H", "415", None), ("DID 428H", "428", None),
        ("40SS", "40", None), ("08B-1 SS", "08B", 1), ("50-2NP", "50", 2), ("520 O-ring", "520", None),
        ("3/8 x 7/32", "06B", None), ("1/2 x 1/8", "081", None), ('1/2" x 3/32"', "082", None),
        ("3/4x7/16", "12B", None), ("3/4 × 1/2", "60", None), ("8 x 3", "05B", None), ('1" x 17.02mm', "16B", None),
    ],
)  # fmt: skip
def test_spellings(typed, name, strands):
    found = read_chain(typed)
    assert (found.chain.name, found.strands) == (name, strands)


@pytest.mark.parametrize(
    ("typed", "named"),
    [("1/2 x 5/16", {"40", "08B", "428"}), ("bicycle", {"081", "082", "083", "410"}), ("O8B", {"08B"}), ("12", {"12B"}),
     ("55", set()), ("08C", set()), ("45", set()), ("9 x 9", set())],
)  # fmt: skip
def test_a_refusal_names_only_chains_that_could_be_meant(typed, named):
    with pytest.raises(cw.ChainwheelError) as refusal:
        cw.chain(typed)
    assert (
        set(re.findall(r"(?<![\d.])\w+(?!\.\d)\b", str(refusal.value))) & {chain.name for chain in cw.chains()} == named
    )


def test_a_variant_takes_the_plain_sprocket_and_says_what_is_unknown():
    part = cw.Sprocket("428H", 14)
    assert part.profile().equals(cw.Sprocket("428", 14).profile())
    assert (check(part, "chain variant").status, "strength" in check(part, "chain variant").message) == ("warn", True)
    with pytest.raises(cw.ChainwheelError, match="strand_spacing"):
        cw.Sprocket("40H-2", 20)
