"""Attachments against the catalogues' figures, and the trade's names."""

import pytest

import chainwheel as cw


def made(chain, attachment, **options):
    return cw.Drive.between(chain, 24, 24, **{"links": 60, "attachment": attachment} | options)


def record(chain, attachment, **options):
    return made(chain, attachment, **options).to_dict()["attachment"]


def doubts(drive):
    return " ".join(
        c.message for c in drive.checks if c.id == "unconfirmed-figures" and c.name == "unconfirmed figures"
    )


# Timken Drives' millimetre columns, which the product does not hold: N, A, E, M or C1, and L3.
@pytest.mark.parametrize(
    ("chain", "hole", "offset", "face", "height", "pin"),
    [
        ("40", 3.61, 12.70, 7.90, 12.70, 9.50),
        ("50", 5.21, 15.88, 10.31, 15.88, 11.91),
        ("60", 5.21, 19.05, 11.91, 18.29, 14.30),
        ("80", 6.81, 25.40, 15.88, 24.61, 19.10),
        ("100", 8.71, 31.75, 19.81, 31.80, 23.80),
        ("120", 9.80, 38.10, 23.01, 36.50, 28.60),
        ("140", 11.38, 44.45, 28.58, 44.45, 33.30),
        ("160", 13.11, 50.80, 31.80, 50.80, 38.10),
        ("C2040", 3.61, 12.70, 9.09, 11.10, 9.50),
        ("C2052", 5.21, 15.88, 11.10, 14.30, 11.91),
        ("C2060H", 5.21, 21.44, 14.71, 17.50, 14.30),
        ("C2082H", 6.81, 27.79, 19.05, 22.20, 19.10),
        ("C2100H", 8.20, 33.32, 23.42, 28.58, 23.80),
        ("C2122H", 9.80, 39.67, 27.76, 33.50, 28.58),
        ("C2160H", 13.11, 52.37, 36.50, 44.45, 38.10),
    ],
)
def test_timkens_millimetres(chain, hole, offset, face, height, pin):
    bent = record(chain, "BA-1")
    found = [bent[key] for key in ("hole_diameter_mm", "hole_offset_mm", "tab_height_mm")]
    found += [record(chain, "SK-1")["hole_height_mm"], record(chain, "D-1")["pin_extension_mm"]]
    assert found == pytest.approx([hole, offset, face, height, pin], abs=0.011)


@pytest.mark.parametrize(
    ("chain", "spacing", "height", "across"),
    [
        ("C2040", 3 / 8, 17 / 32, 1 + 17 / 32),
        ("C2060H", 9 / 16, 3 / 4, 2 + 13 / 32),
        ("C2120H", 9 / 8, 47 / 32, 19 / 4),
    ],
)
def test_morses_two_hole_tabs(chain, spacing, height, across):
    straight = record(chain, "SK-2")
    assert (straight["hole_spacing_mm"], straight["hole_height_mm"]) == pytest.approx(
        (25.4 * spacing, 25.4 * height), abs=0.04
    )
    assert across - 0.001 <= record(chain, "K-2")["overall_width_mm"] / 25.4 <= across + 1 / 16


def test_morses_width_over_two_strands():
    assert record("40-2", "K-1")["overall_width_mm"] / 25.4 == pytest.approx(2, abs=1 / 64)


def test_stainless_and_plated_chain_take_the_same():
    assert record("40AS", "K-1") == record("40NP", "K-1") == record("40", "K-1")


def test_weights_are_timkens():
    assert record("C2080H", "K-2")["mass_each_kg"] == pytest.approx(0.074, abs=0.0006)
    assert record("160", "D-3")["mass_each_kg"] == pytest.approx(0.090, abs=0.0006)


@pytest.mark.parametrize(
    ("typed", "name"),
    [("a1", "A-1"), ("BA-2", "A-2"), ("BK", "K-1"), ("M-35", "SA-1"), ("M-1", "SK-1"), ("B-2", "K-1"), ("D3", "D-3")],
)
def test_names(typed, name):
    assert record("C2050", typed)["name"] == name


def test_one_source_or_a_disagreement_warns_by_name():
    assert not doubts(made("C2060H", "A-2"))
    assert "hole offset of A-1 on 35 chain (from Morse alone)" in doubts(made("35", "A-1"))
    assert "Timken Drives alone" in doubts(made("C2160H", "K-2"))
    assert "hole diameter of A-1 on 100 chain (0.343 in by Timken Drives" in doubts(made("100", "A-1"))
    assert "hole spacing of WA-2" in doubts(made("40", "A-2"))


@pytest.mark.parametrize(
    ("chain", "attachment", "options", "field"),
    [
        ("08B", "A-1", {}, "attachment"),
        ("25", "D-1", {}, "attachment"),
        ("60H", "K-1", {}, "attachment"),
        ("60LL", "K-1", {}, "attachment"),
        ("100", "A-2", {}, "attachment"),
        ("40-3", "A-1", {}, "attachment"),
        ("40", "A-3", {}, "attachment"),
        ("40", None, {"every": 4}, "every"),
        ("40", "A-2", {"every": 1}, "every"),
        ("40", "D-3", {"every": 3}, "every"),
        ("40", "K-1", {"attachment_side": "plain"}, "attachment_side"),
        ("40", "K-1", {"every": 1, "links": 61}, "links"),
    ],
)
def test_what_is_not_listed_is_refused(chain, attachment, options, field):
    with pytest.raises(cw.ChainwheelError) as refusal:
        made(chain, attachment, **options)
    assert refusal.value.field == field
