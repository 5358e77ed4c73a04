"""Drawings as DXF and as PDF: a sheet for each piece that the shop makes. The PDF is a plot of the DXF."""

import io
import warnings
from collections.abc import Iterator, Sequence
from typing import Any

from ezdxf.addons.drawing import Frontend, RenderContext
from ezdxf.addons.drawing.config import BackgroundPolicy, ColorPolicy, Configuration, TextPolicy
from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from chainwheel.drawing.pages import draw_page
from chainwheel.drawing.sheet import CAP_HEIGHT, PAPERS, Sheet, prepare
from chainwheel.writers.dxf import document, to_bytes
from geom.quantities.display import Show
from geom.quantities.units import INCH
from profiles.pieces.piece import Piece
from profiles.sprocket import SprocketModel


def _pages(parts: Sequence[SprocketModel]) -> Iterator[tuple[SprocketModel, Piece, str]]:
    for part in parts:
        pieces = (part.design.wheel, *part.design.extras)
        for k, piece in enumerate(pieces, 1):
            yield part, piece, f"sheet {k} of {len(pieces)}"


def drawing_dxf(parts: Sequence[SprocketModel], show: Show, paper: str, fingerprint: str) -> bytes:
    """The sheets stand side by side, each scaled up round its full-size part."""
    with document(show, "R2010") as doc:
        prepare(doc, show)
        doc.header.custom_vars.append("Fingerprint", fingerprint)
        right = top = 0.0
        for part, piece, page in _pages(parts):
            sheet = draw_page(doc, part, piece, PAPERS[paper], show, page, right)
            right, top = right + sheet.size.real * sheet.unit, max(top, sheet.size.imag * sheet.unit)
        return to_bytes(doc, 0, complex(right, top))


def _letter(axes: Any, sheet: Sheet) -> None:
    """Set the text as text, so that it can be searched and needs no font on this machine."""
    points = 72 / INCH / CAP_HEIGHT / sheet.unit
    plain = {"family": "DejaVu Sans", "parse_math": False, "rotation_mode": "anchor"}
    for text in sheet.space.query("TEXT"):
        align = "center" if text.dxf.halign else "left"
        axes.text(*text.dxf.insert.vec2, text.plain_text(), size=text.dxf.height * points, ha=align, **plain)
    for dimension in sheet.space.query("DIMENSION"):
        for text in dimension.get_geometry_block().query("MTEXT"):
            size, angle = text.dxf.char_height * points, text.get_rotation()
            axes.text(
                *text.dxf.insert.vec2,
                text.plain_text(),
                size=size,
                ha="center",
                va="center_baseline",
                rotation=angle,
                **plain,
            )


def drawing_pdf(parts: Sequence[SprocketModel], show: Show, paper: str, fingerprint: str) -> bytes:
    stream, size = io.BytesIO(), PAPERS[paper]
    plot = Configuration(
        color_policy=ColorPolicy.BLACK,
        background_policy=BackgroundPolicy.WHITE,
        text_policy=TextPolicy.IGNORE,
        lineweight_scaling=72 / INCH,
        min_dash_length=1e-4,
    )
    with (
        rc_context({"pdf.fonttype": 42}),
        warnings.catch_warnings(),
        PdfPages(stream, metadata={"CreationDate": None, "Keywords": fingerprint}) as pdf,
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        for part, piece, page in _pages(parts):
            with document(show, "R2010") as doc:
                prepare(doc, show)
                sheet = draw_page(doc, part, piece, size, show, page, 0)
                figure = Figure((size.real / INCH, size.imag / INCH))
                axes = figure.add_axes((0, 0, 1, 1))
                settings = plot.with_changes(max_flattening_distance=0.01 * sheet.unit)
                Frontend(RenderContext(doc), MatplotlibBackend(axes, adjust_figure=False), settings).draw_layout(
                    sheet.space
                )
                axes.set(aspect="auto", xlim=(0, size.real * sheet.unit), ylim=(0, size.imag * sheet.unit))
                _letter(axes, sheet)
                pdf.savefig(figure)
    return stream.getvalue()
