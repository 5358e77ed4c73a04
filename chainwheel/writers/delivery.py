"""Writing parts and drives into a folder, and saying what that does to the files already there."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from chainwheel.writers.earlier import review
from chainwheel.writers.folder import save
from chainwheel.writers.formats import Thing
from chainwheel.writers.naming import FileSet, Namer
from chainwheel.writers.spec import FileSpec, OtherPart
from drives.drive import DriveModel
from drives.identifying.gauges import GaugeModel
from geom.checks import Finding


def deliver(folder: Path, sets: Sequence[FileSet]) -> tuple[list[str], list[Finding]]:
    """Write all of the sets or none. Gives the paths, and warnings about an earlier run's files."""
    sets = [replace(files, plan={name: cache(make) for name, make in files.plan.items()}) for files in sets]
    plan = {name: make for files in sets for name, make in files.plan.items()}
    findings = [finding for files in sets if plan for finding in review(folder, files, plan)]
    return save(folder, plan), findings


def write_files(
    things: Sequence[Thing | OtherPart | GaugeModel], folder: Path, spec: FileSpec
) -> tuple[list[str], list[Finding]]:
    namer = Namer(spec)
    sets: list[FileSet] = []
    for thing in things:
        if isinstance(thing, GaugeModel):
            sets.append(namer.gauge(thing))
        elif isinstance(thing, OtherPart):
            sets += namer.other(thing)
        else:
            sets += (
                namer.drive(thing)
                if isinstance(thing, DriveModel)
                else [namer.sprocket(thing, alone=len(things) == 1)[0]]
            )
    return deliver(folder, list({(files.stem, *files.plan): files for files in sets}.values()))
