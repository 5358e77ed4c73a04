"""Holes stay out of the bore, and what a refusal suggests passes the checks."""

import contextlib
import re

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import chainwheel as cw


def test_a_plate_with_a_bolt_circle_has_a_plain_hole():
    ring = {"bore": "97.05mm", "bolt_circle": "5x10.2mm@110mm"}
    assert cw.Sprocket("082", 39, **ring).keyway_width is None
    assert cw.Sprocket("40", 40, bore=30, bolt_circle="4x8mm@80mm", keyway="standard").keyway_width == 8
    assert cw.Sprocket("40", 40, bore=30, bolt_circle="4x8mm@120mm", style="B").keyway_width == 8


@settings(max_examples=150)
@given(st.sampled_from(["round", "hex", "square"]), st.integers(1, 8), st.floats(1, 7), st.floats(30, 80))
def test_no_hole_lies_inside_a_bore(shape, count, size, circle):
    plain = cw.Sprocket("50", 40, bore="2in", bore_shape=shape, keyway="none")
    with contextlib.suppress(cw.ChainwheelError):
        holed = plain.replace(bolt_circle=f"{count}x{size}mm@{circle}mm")
        assert all(plain.profile().contains(shapely.Polygon(hole)) for hole in holed.profile().interiors[1:])


def test_holes_in_the_corners_of_a_square_bore_are_refused():
    with pytest.raises(cw.ChainwheelError, match="break into the bore"):
        cw.Sprocket.parse("50A40", bore="2in", bore_shape="square", bolt_circle="4x0.25in@2.375in")


def test_the_largest_circle_leaves_the_advised_wall():
    with pytest.raises(cw.ChainwheelError) as refusal:
        cw.Sprocket.parse("05A37", bore=42, bolt_circle="8x8.5mm@81mm")
    circle = re.search(r"largest circle for them is ([\d.]+ mm)", str(refusal.value))[1]
    part = cw.Sprocket.parse("05A37", bore=42, bolt_circle=f"8x8.5mm@{circle}")
    assert {each.status for each in part.checks if each.id == "wall-at-holes"} == {"pass"}


def remedies(refusal, options):
    """Each change that a refusal's text offers."""
    text, size = str(refusal), r"([\d.]+ (?:mm|in))"
    if match := re.search(rf"(?:largest bore that passes is|Use at (?:least|most)) {size}", text):
        yield {refusal.field: match[1]}
    if match := re.search(rf"circle for them is {size}", text):
        yield {"bolt_circle": f"{options['bolt_circle'].partition('@')[0]}@{match[1]}"}
    if match := re.search(r"these (?:do|take it): ([\w, ]+)", text):
        yield from ({"bushing": f"{options['bushing'].split()[0]} {name}"} for name in match[1].split(", "))
    if match := re.search(r"With (\d+) teeth", text):
        yield {"teeth": match[1]}


@settings(max_examples=150)
@given(
    st.fixed_dictionaries(
        {"chain": st.sampled_from(["25", "40", "80", "08B", "16B"]), "teeth": st.integers(7, 30)},
        optional={
            "bore": st.sampled_from([12, 30, 66, "1/2in", "2in"]),
            "style": st.sampled_from(["B", "C", "D"]),
            "hub_diameter": st.floats(10, 200),
            "length_thru_bore": st.floats(2, 60),
            "bolt_circle": st.integers(15, 150).map("5x6mm@{}mm".format),
            "bushing": st.sampled_from(["qd SK", "taper-lock 2012", "taper-lock 1008"]),
        },
    )
)
def test_every_remedy_passes_the_checks(options):
    try:
        cw.Sprocket(**options)
    except cw.ChainwheelError as refusal:
        for change in list(remedies(refusal, options)):
            assert cw.Sprocket(**options | change).ok, str(refusal)
