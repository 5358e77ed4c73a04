"""Where a command's files go, and how its results are shown."""

from dataclasses import dataclass
from pathlib import Path

from chainwheel.results.records import Record
from chainwheel.writers.formats import Thing
from chainwheel.writers.naming import write_files
from chainwheel.writers.spec import FileSpec
from geom.quantities.display import Show
from geom.quantities.units import Units


@dataclass(frozen=True)
class Output:
    folder: Path
    files: FileSpec
    flags: frozenset[str]

    def show(self, units: Units) -> Show:
        return Show(self.files.units or units, self.flags)

    def write(self, *things: Thing) -> Record:
        return {"files": write_files(things, self.folder, self.files)}
