"""Running a job file, which may be only a length sum."""

from pathlib import Path

from chainwheel.batch import build_job
from chainwheel.readers.jobs import LengthOnly, load_job
from chainwheel.results.records import Record, drive_record
from chainwheel.writers.spec import FileSpec
from drives.drive import DriveModel


def run_job(path: Path, folder: Path, spec: FileSpec, encoding: str | None) -> tuple[DriveModel, Record]:
    try:
        return build_job(path, folder, spec, encoding)
    except LengthOnly:
        drive = load_job(path, spec.units, encoding, for_files=False)[0]
        return drive, drive_record(drive) | {"files": []}
