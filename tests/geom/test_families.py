"""A chain's family and constants travel with it, and a new family is a module and a table."""

import dataclasses
import json
import re
import shutil
import subprocess
import sys

import pytest

import chainwheel as cw
from drives.links.kinds import LINK_KINDS
from drives.rating.methods import METHODS
from geom.chains.diameters import HUB_RULES
from geom.chains.families import families
from profiles.teeth.forms import FORMS
from tests.conftest import ROOT


@pytest.mark.parametrize("family", families().values(), ids=families())
def test_a_family_names_only_what_exists(family):
    assert family.tooth_form in FORMS
    assert family.hub_rule in HUB_RULES
    assert family.links in LINK_KINDS or (family.inverted_tooth and family.links is None)
    assert family.rating in (None, *METHODS)


def figures(chain):
    drive = cw.Drive.between(chain, 20, 30, links=80, power=50, rpm=200, shafts=(8, 8))
    return drive.rating, [(each.id, each.status, each.figure, each.limit) for each in drive.checks]


@pytest.mark.parametrize("name", ["25", "41", "60H", "2050", "C2060H", "CA550", "08B"])
def test_a_renamed_chain_is_the_same_chain(name):
    assert figures(dataclasses.replace(cw.chain(name), name="mine")) == figures(name)


def test_a_chain_built_from_its_figures_keeps_its_constants():
    listed = cw.chain("41")
    sizes = [getattr(listed, each.name) for each in dataclasses.fields(listed)[1:-1]]
    assert figures(cw.Chain("mine", *sizes)) == figures(listed)


def test_an_unknown_family_is_refused():
    with pytest.raises(cw.ChainwheelError, match="family 'silk' is not known"):
        cw.Sprocket(dataclasses.replace(cw.chain("40"), family="silk"), 17)


def test_the_architecture_pages_new_family_works(tmp_path):
    for package in ("chainwheel", "drives", "profiles", "geom"):
        shutil.copytree(ROOT / package, tmp_path / package)
    page = (ROOT / "docs" / "architecture.md").read_text()
    for language, suffix in (("py", "py"), ("csv", "csv")):
        block = re.search(rf"```{language}\n(.*?)```", page, re.DOTALL)[1]
        (tmp_path / "geom" / "chains" / "families" / f"narrow.{suffix}").write_text(block)
    line = "-m chainwheel drive --chain N40 --teeth 17 34 --links 90 --power 1kW --rpm 900 --format svg --json"
    found = json.loads(subprocess.check_output([sys.executable, *line.split()], cwd=tmp_path))
    assert found["files"][0] == "outputs/N40B17.svg"
    assert found["rating"]["table_power_w"] == pytest.approx(0.8 * cw.rated_power("40", 17, 900))
