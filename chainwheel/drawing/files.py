"""Drawings as DXF and as PDF: a sheet for each piece that the shop makes. The PDF is a plot of the DXF."""

import io
import warnings
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from ezdxf.addons.drawing import Frontend, RenderContext
from ezdxf.addons.drawing.config import BackgroundPolicy, ColorPolicy, Configuration, TextPolicy
from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from chainwheel.drawing.pages import draw_page
from chainwheel.drawing.sheet import CAP_HEIGHT, Sheet, prepare
from chainwheel.writers.dxf import document, to_bytes
from chainwheel.writers.fingerprint import fingerprint
from chainwheel.writers.spec import FileSpec
from geom.quantities.display import Show
from geom.quantities.units import INCH
from profiles.pieces.piece import Piece
from profiles.sprocket import SprocketModel

Page = Callable[[Any], Sheet]  # draws on a fresh, prepared DXF document


def _pieces(parts: Sequence[SprocketModel]) -> Iterator[tuple[SprocketModel, Piece, str]]:
    for part in parts:
        pieces = (part.design.wheel, *part.design.extras)
        for k, piece in enumerate(pieces, 1):
            yield part, piece, f"{k} of {len(pieces)}"


def sprocket_pages(parts: Sequence[SprocketModel], spec: FileSpec, show: Show) -> list[Page]:
    return [
        partial(draw_page, part=part, piece=piece, spec=spec, show=show, page=page, shift=0)
        for part, piece, page in _pieces(parts)
    ]


def drawing_dxf(parts: Sequence[SprocketModel], spec: FileSpec, show: Show, mark: str = "") -> bytes:
    """The sheets stand side by side, each scaled up round its full-size part. `mark` is the fingerprint."""
    with document(show, "R2010") as doc:
        prepare(doc, show)
        doc.header.custom_vars.append("Fingerprint", mark or fingerprint(parts[0]))
        right = top = 0.0
        for part, piece, page in _pieces(parts):
            sheet = draw_page(doc, part, piece, spec, show, page, right)
            right, top = right + sheet.size.real * sheet.unit, max(top, sheet.size.imag * sheet.unit)
        return to_bytes(doc, 0, complex(right, top))


def drawing_pdf(parts: Sequence[SprocketModel], spec: FileSpec, show: Show, mark: str = "") -> bytes:
    return plot_pdf(sprocket_pages(parts, spec, show), show, mark or fingerprint(parts[0]))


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


def plot_pdf(pages: Sequence[Page], show: Show = Show("mm"), mark: str = "") -> bytes:  # noqa: B008
    """`show` gives the units of each page's document, and `mark` is the fingerprint."""
    stream = io.BytesIO()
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
        PdfPages(stream, metadata={"CreationDate": None, "Keywords": mark}) as pdf,
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        for page in pages:
            with document(show, "R2010") as doc:
                prepare(doc, show)
                sheet = page(doc)
                size = sheet.size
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
