"""STEP and STL. Import after `load_kernel`."""

import io
import re
import struct
import threading
import unicodedata
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from geom.errors import Refusal
from geom.plane.outline import Floats
from geom.quantities.display import Show
from profiles.cad.placed import Item

STL_TOLERANCE = 0.01  # mm from a triangle to the true surface
# STL corners go on a grid of so many steps a millimetre. The odd offset keeps round sizes away from a step's edge.
GRID, GRID_OFFSET = 2**16, 0.3719

_ONE_AT_A_TIME = threading.Lock()  # the kernel's settings are global


def _ascii(name: str) -> str:
    """STEP names must be ASCII, and readers differ over backslashes and quotes."""
    return re.sub(
        r"[^ -~]|[\\']", "_", "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    )


def _document(name: str, items: list[Item]) -> Any:
    def label(at: Any, text: str) -> None:
        TDataStd_Name.Set_s(at, TCollection_ExtendedString(_ascii(text)))

    doc = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(doc, 0.001)
    shapes, colours = XCAFDoc_DocumentTool.ShapeTool_s(doc.Main()), XCAFDoc_DocumentTool.ColorTool_s(doc.Main())
    top = shapes.NewShape() if len(items) > 1 else None
    for item in items:
        part = shapes.AddShape(item.shape.wrapped, False)
        label(part, item.name)
        colours.SetColor(part, Quantity_Color(*item.colour, Quantity_TOC_sRGB), XCAFDoc_ColorSurf)
        for k, place in enumerate(item.places if top is not None else [], 1):
            label(
                shapes.AddComponent(top, part, place.wrapped), f"{item.name} {k}" if len(item.places) > 1 else item.name
            )
    if top is not None:
        label(top, name)
        shapes.UpdateAssemblies()
    return doc


def step(name: str, items: list[Item], show: Show, fingerprint: str) -> bytes:
    """One named part, or an assembly of instances. Readers rebuild the curves on surfaces, so those are left out."""
    with _ONE_AT_A_TIME:
        STEPCAFControl_Controller.Init_s()
        printers = list(Message.DefaultMessenger_s().Printers())
        levels = [printer.GetTraceLevel() for printer in printers]
        settings = {"write.step.unit": "INCH" if show.units == "in" else "MM", "write.surfacecurve.mode": "Off"}
        before = {key: Interface_Static.CVal_s(key) for key in settings}
        try:
            for printer in printers:  # the kernel would print its statistics on standard output
                printer.SetTraceLevel(Message_Gravity.Message_Fail)
            for key, value in settings.items():
                Interface_Static.SetCVal_s(key, value)
            writer, stream = STEPCAFControl_Writer(), io.BytesIO()
            if not writer.Transfer(_document(name, items)) or writer.WriteStream(stream) != IFSelect_RetDone:
                raise Refusal("format", "the CAD kernel could not write {name} as STEP. Try STL or DXF", name=name)
            described = b"FILE_DESCRIPTION(('"
            return stream.getvalue().replace(described, described + f"{fingerprint}, ".encode(), 1)
        finally:
            for key, value in before.items():
                Interface_Static.SetCVal_s(key, value)
            for printer, level in zip(printers, levels):
                printer.SetTraceLevel(level)


def _placed(points: Floats, location: Any) -> Floats:
    transform = location.Transformation()
    matrix = np.array([[transform.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
    return np.asarray(points @ matrix[:, :3].T + matrix[:, 3])


def _triangles(shape: cq.Shape) -> Floats:
    BRepMesh_IncrementalMesh(shape.wrapped, STL_TOLERANCE, False, 0.3, False)
    meshes: dict[Any, Floats] = {}
    found = []
    for face in shape.Faces():
        location = TopLoc_Location()
        mesh = BRep_Tool.Triangulation_s(face.wrapped, location)
        if mesh is None:
            raise Refusal("format", "the CAD kernel could not mesh this part. Write it as STEP")
        if mesh not in meshes:  # every tooth shares one
            nodes = np.array([mesh.Node(k + 1).Coord() for k in range(mesh.NbNodes())])
            meshes[mesh] = nodes[np.array([mesh.Triangle(k + 1).Get() for k in range(mesh.NbTriangles())]) - 1]
        corners = _placed(meshes[mesh], location)
        found.append(corners[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else corners)
    return np.concatenate(found)


def stl(items: list[Item], show: Show, fingerprint: str) -> bytes:
    """Binary. Corners are rounded to a grid, so that one reached by two placements has the same bytes in both."""
    each = [(_triangles(item.shape), item.places) for item in items]
    corners = np.concatenate([_placed(triangles, place.wrapped) for triangles, places in each for place in places])
    corners = np.floor(corners * GRID + GRID_OFFSET) / GRID / show.scale
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(corners), dtype=[("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facets["corners"] = corners
    return (
        struct.pack("<80sI", f"chainwheel, units {show.units}, {fingerprint}".encode(), len(facets)) + facets.tobytes()
    )
