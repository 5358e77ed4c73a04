"""Files are written whole or not at all, under names that are safe anywhere."""

import os
import re
import sys
import time
import unicodedata
import uuid
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from geom.errors import Refusal

Plan = dict[str, Callable[[], bytes]]  # each file's name, and what makes its bytes

_RESERVED = re.compile(r"^(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def safe_name(text: str) -> str:
    """
    >>> safe_name("../Größe <1>"), safe_name("con")
    ('Große_1', 'con_')
    """
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    letters = letters.encode(sys.getfilesystemencoding(), "replace").decode(sys.getfilesystemencoding())
    name = re.sub(r"\.{2,}|[^\w.-]+", "_", letters).strip("._-")[:60] or "part"
    return _RESERVED.sub(r"\1_\2", name)


def _scratch(folder: Path) -> Path:
    return folder / f".chainwheel-{uuid.uuid4().hex}.part"


@contextmanager
def writable(folder: Path, field: str = "out") -> Iterator[None]:
    """Make and try a folder before any slow work. If the work fails, folders made here go again."""
    made: list[Path] = []
    try:
        try:
            made = [each for each in (folder, *folder.parents) if not each.exists()]
            folder.mkdir(parents=True, exist_ok=True)
            probe = _scratch(folder)
            probe.touch()
            probe.unlink()
        except (OSError, ValueError) as error:
            why = "a file has that name" if isinstance(error, FileExistsError) else getattr(error, "strerror", error)
            raise Refusal(
                field, "cannot write in {folder} ({why}). Choose another folder", folder=folder, why=str(why)
            ) from None
        yield
    except BaseException:
        for each in made:
            with suppress(OSError):
                each.rmdir()
        raise


def sweep_scratch(folder: Path) -> None:
    """Remove what a killed run left. A live run's scratch files last only a moment."""
    for path in folder.glob(".chainwheel-*.part"):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > 2:
                path.unlink()


def save(folder: Path, plan: Mapping[str, Callable[[], bytes]], field: str = "out") -> list[str]:
    """Every file is made before the first is put in place."""
    if not plan:
        return []
    with writable(folder, field):
        staged = {folder / name: _scratch(folder) for name in plan}
        try:
            for path in staged:
                if path.is_dir():
                    raise Refusal(field, "{path} is a folder. Move it, or choose another place", path=path)
            contents = [make() for make in plan.values()]
            for scratch, content in zip(staged.values(), contents):
                scratch.write_bytes(content)
            for path, scratch in staged.items():
                os.replace(scratch, path)
        except OSError as error:
            raise Refusal(
                field,
                "cannot write in {folder} ({why}). Choose another folder or name",
                folder=folder,
                why=error.strerror,
            ) from None
        finally:
            for scratch in staged.values():
                scratch.unlink(missing_ok=True)
    return list(map(str, staged))
