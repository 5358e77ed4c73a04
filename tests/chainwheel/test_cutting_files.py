"""DXF and SVG, read back and measured."""

import math
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely

import chainwheel as cw
from tests.conftest import ROOT
from tests.measure import dxf_entities, dxf_points, ring, standard_flank


def shapes(path):
    _, entities, scale = dxf_entities(path)
    return [shapely.Polygon(ring(dxf_points(entity, scale))) for entity in entities]


@pytest.mark.parametrize("units", ["in", "mm"])
@pytest.mark.parametrize(("name", "teeth"), [("40", 17), ("40", 18), ("25", 5), ("240", 31), ("41", 120)])
def test_dxf_flank_and_caliper(name, teeth, units, tmp_path):
    part = cw.Sprocket(name, teeth)
    doc, (outline, bore), scale = dxf_entities(cw.export(part, tmp_path / "part.dxf", units))
    assert scale == {"in": 25.4, "mm": 1}[units]
    assert (outline.dxftype(), outline.closed, bore.dxftype(), bore.dxf.center) == (
        "LWPOLYLINE",
        True,
        "CIRCLE",
        (0, 0, 0),
    )
    assert len(outline) == 8 * teeth
    assert not doc.audit().has_errors
    assert doc.header["$EXTMAX"][1] * scale == pytest.approx(part.outside_diameter / 2)

    pitch, roller = part.chain.pitch, part.chain.roller_diameter
    drawn, curve = ring(dxf_points(outline, scale)), standard_flank(pitch, roller, teeth)
    curve = curve[np.abs(curve) < part.outside_diameter / 2][::20]
    for gap in (0, teeth // 3):
        for side in (curve, -curve.conjugate()):
            placed = side * np.exp(1j * math.pi * (2 * gap + 1) / teeth)
            assert shapely.distance(shapely.points(placed.real, placed.imag), drawn).max() < 0.003
    across = (
        0.5j * pitch / math.sin(math.pi / teeth) * np.exp(1j * math.pi * np.array([1, 1 + 2 * (teeth // 2)]) / teeth)
    )
    wheel = shapely.Polygon(drawn)
    bottoms = np.array([shapely.LineString([(0, 0), (p.real, p.imag)]).intersection(wheel).length for p in across])
    pins = across / np.abs(across) * (bottoms + roller / 2)
    formula = pitch / math.sin(math.pi / teeth) * (math.cos(math.pi / 2 / teeth) if teeth % 2 else 1) - roller
    assert abs(pins[0] - pins[1]) - roller == pytest.approx(formula, abs=0.003)
    if teeth > 11:  # with fewer and odd, jaws meet the seat well off its bottom, where it is clear of the roller
        assert shapely.linestrings(across.real, across.imag).intersection(wheel).length == pytest.approx(
            formula, abs=0.003
        )


@pytest.mark.long
@pytest.mark.parametrize("options", [{}, {"bore_shape": "hex"}, {"bore_shape": "d", "bore_flat": 17}])
def test_kerf_moves_the_path_into_the_scrap(options, tmp_path):
    sizes = {"bore": 20, "bolt_circle": "4x6mm@50mm", **options}
    true, cut = (
        shapes(cw.export(cw.Sprocket("40", 21, kerf=kerf, **sizes), tmp_path / "part.dxf")) for kerf in (None, 0.2)
    )
    assert len(cut) == 6
    for k, (before, after) in enumerate(zip(true, cut)):
        assert after.exterior.hausdorff_distance(before.buffer(-0.1 if k else 0.1, quad_segs=32).exterior) < 0.002
    assert cw.Sprocket("40", 21, kerf=0.2).profile().equals(cw.Sprocket("40", 21).profile())


@pytest.mark.parametrize("teeth", [20, 21])
def test_split_halves_are_cut_apart(teeth, tmp_path):
    part = cw.Sprocket("60", teeth, split=True, bore=25)
    upper, lower = shapes(cw.export(part, tmp_path / "part.dxf"))
    assert upper.is_valid and lower.is_valid
    assert upper.distance(lower) > 3
    assert upper.area + lower.area == pytest.approx(part.profile().area, rel=1e-4)
    kerfed = shapes(cw.export(cw.Sprocket("60", teeth, split=True, bore=25, kerf=0.4), tmp_path / "part.dxf"))
    assert kerfed[0].exterior.hausdorff_distance(upper.buffer(0.2, quad_segs=32).exterior) < 0.003


@pytest.mark.parametrize(
    ("version", "entities", "kinds"),
    [
        ("R12", "polylines", {"POLYLINE", "CIRCLE"}),
        ("R12", "segments", {"LINE", "ARC", "CIRCLE"}),
        ("R2000", "segments", {"LINE", "ARC", "CIRCLE"}),
    ],
)
def test_dxf_for_old_cam_programs(version, entities, kinds, tmp_path):
    part = cw.Sprocket("40", 17, bore=20, bolt_circle="3x5mm@40mm")
    doc, found, _ = dxf_entities(
        cw.export(part, tmp_path / "part.dxf", "mm", dxf_version=version, dxf_entities=entities)
    )
    assert (doc.acad_release, {entity.dxftype() for entity in found}) == (version, kinds)
    lines = [shapely.linestrings(p.real.round(6), p.imag.round(6)) for p in (dxf_points(entity, 1) for entity in found)]
    assert shapely.build_area(shapely.union_all(lines)).area == pytest.approx(part.profile().area, rel=1e-4)


def test_svg_is_full_size_with_true_arcs(tmp_path):
    part = cw.Sprocket("40", 20, bore=20)
    root = ElementTree.parse(cw.export(part, tmp_path / "part.svg", "mm")).getroot()
    assert float(root.get("width").removesuffix("mm")) == pytest.approx(float(root.get("viewBox").split()[2]), abs=1e-3)
    tips = re.findall(r"A([\d.]+) \1 0 0 0 (\S+) ([-\d.]+)", root[1].get("d"))
    tips = [(float(x), float(y)) for r, x, y in tips if abs(float(r) - part.outside_diameter / 2) < 1e-3]
    assert [math.hypot(*tip) for tip in tips] == pytest.approx([part.outside_diameter / 2] * 20, abs=1e-3)
    assert ElementTree.fromstring(part._repr_svg_()).tag.endswith("svg")


def test_equal_input_gives_equal_bytes_and_never_imports_cadquery(tmp_path):
    script = (
        "import sys; from chainwheel.cli import main; main(sys.argv[1:]); "
        "assert not {'cadquery', 'OCP'} & set(sys.modules)"
    )
    line = (
        "drive --chain 40 --teeth 17 30 --links 70 --shafts 20mm 1in --power 1hp --rpm 500 --format dxf,svg,html --out"
    )
    for seed in "12":
        environment = os.environ | {"PYTHONHASHSEED": seed}
        subprocess.run(
            [sys.executable, "-c", script, *line.split(), tmp_path / seed], check=True, env=environment, cwd=ROOT
        )
    first, second = ({path.name: path.read_bytes() for path in (tmp_path / seed).iterdir()} for seed in "12")
    assert len(first) == 8
    assert first == second
