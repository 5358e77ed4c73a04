"""Solids. Only this package imports the CAD kernel, and only after `load_kernel`."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module

from geom.errors import Refusal


@contextmanager
def kernel_imports() -> Iterator[None]:
    """A broken installation can fail in any way as it is imported, even by asking Python to exit."""
    try:
        yield
    except KeyboardInterrupt:
        raise
    except BaseException as error:
        cure = "Install libGL (apt install libgl1, or dnf install mesa-libGL)"
        if "libGL" not in str(error):
            cure = "Run `pip install cadquery`; on Linux it also needs libGL (apt install libgl1)"
        raise Refusal(
            "format",
            "STEP and STL need cadquery, which did not load ({error}). {cure}. DXF and SVG do not need it",
            error=str(error) if isinstance(error, ImportError | OSError) else repr(error),
            cure=cure,
        ) from None


def load_kernel() -> None:
    with kernel_imports():
        import_module("cadquery")
        import_module("profiles.cad.placed")  # and with it the names that the solids take from the kernel
