"""The drive in 3D."""

import numpy as np
import pytest

import chainwheel as cw
from chainwheel import Wheel


def test_step_assembly_is_small_named_and_coloured(tmp_path):
    import cadquery as cq

    drive = cw.Drive.between("40", 17, 51, links=110, shafts=("1in", "1in"))
    path = cw.export(drive, tmp_path / "drive.step")
    text = path.read_text()
    assert path.stat().st_size < 4.5e6
    assert text.count("MANIFOLD_SOLID_BREP") == 4
    assert "COLOUR_RGB" in text
    assert all(f"PRODUCT('{name}'" in text for name in ("40B17", "40B51", "40 inner link", "40 outer link"))
    solids = cq.importers.importStep(str(path)).val().Solids()
    assert len(solids) == 112
    pins = drive.pins()
    middles = (pins + np.roll(pins, -1, axis=0)) / 2
    found = np.array([solid.Center().toTuple()[:2] for solid in solids[2:]])
    assert found == pytest.approx(np.concatenate([middles[::2], middles[1::2]]), abs=1e-3)


@pytest.mark.parametrize("name", ["25", "80", "08B", "C2052", "520"])
def test_links_are_those_of_the_chain(name):
    chain = cw.chain(name)
    links = {child.name: child.obj for child in cw.Drive.between(name, 9, 9, links=24).assembly().children}
    inner, outer = links[f"{chain.name} inner link 1"], links[f"{chain.name} outer link 1"]
    assert inner.isValid() and outer.isValid()
    assert inner.BoundingBox().zlen == pytest.approx(chain.inner_width + 2 * chain.plate_thickness, abs=1e-3)
    assert inner.BoundingBox().ylen == pytest.approx(max(chain.plate_depth, chain.roller_diameter), abs=1e-3)
    assert outer.BoundingBox().zlen == pytest.approx(chain.pin_length, abs=1e-3)
    assert (inner.Volume() + outer.Volume()) * 7850e-9 / (2 * chain.pitch / 1000) == pytest.approx(
        chain.weight, rel=0.15
    )


@pytest.mark.long
@pytest.mark.parametrize(
    "drive",
    [
        cw.Drive.between("40-2", 9, 10, links=21, shafts=("1/2in", "3/4in")),
        cw.Drive(
            "08B", [Wheel(9, 0, 0), Wheel(None, 50, -18, "outside", diameter=20, slide=90), Wheel(9, 100, 0)], links=26
        ),
    ],
    ids=["two strands with an offset link", "a plain roller"],
)
def test_nothing_overlaps(drive):
    solids = [(child.name, child.obj.moved(child.loc)) for child in drive.assembly(11).children]
    boxes = [solid.BoundingBox() for _, solid in solids]
    tried = 0
    for k, ((name, solid), box) in enumerate(zip(solids, boxes)):
        for (other_name, other), near in zip(solids[:k], boxes):
            if box.xmin < near.xmax and near.xmin < box.xmax and box.ymin < near.ymax and near.ymin < box.ymax:
                both_links = "link" in other_name
                if not both_links or "offset" in name or name.endswith(" 1"):
                    tried += 1
                    assert solid.intersect(other).Volume() < 1e-3, (name, other_name)
    assert tried > 15
    turned = solids[0][1].rotate((0, 0, 0), (0, 0, 1), 3)
    assert any(turned.intersect(solid).Volume() > 0.1 for name, solid in solids if "inner" in name)
