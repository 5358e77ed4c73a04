"""Solids. Only this package imports the CAD kernel, and only after `load_kernel`."""

from geom.errors import Refusal


def load_kernel() -> None:
    try:
        import cadquery  # noqa: F401
    except (ImportError, OSError) as error:
        cure = "Install libGL (apt install libgl1, or dnf install mesa-libGL)"
        if "libGL" not in str(error):
            cure = "Run `pip install cadquery`; on Linux it also needs libGL (apt install libgl1)"
        raise Refusal(
            "format",
            "STEP and STL need cadquery, which did not load ({error}). {cure}. DXF and SVG do not need it",
            error=str(error),
            cure=cure,
        ) from None
