"""The drive in 3D. Each kind of link is one shape, placed many times. Import after `load_kernel`."""

import cmath
import math
from collections.abc import Sequence

import cadquery as cq

from drives.attachments.solids import attachment_shapes
from drives.drive import DriveModel
from drives.links.kinds import link_kind
from drives.links.scene import link_places
from drives.path.pins import Pose
from geom.plane.outline import circle
from profiles.cad.placed import BLACK, BRASS, Item, sprocket_items
from profiles.cad.solids import extrude
from profiles.teeth.forms import standard_width


def _place(at: complex, z: float, angle: float) -> cq.Location:
    return cq.Location(cq.Vector(at.real, at.imag, z), cq.Vector(0, 0, 1), math.degrees(angle))


def drive_items(drive: DriveModel, posed: Pose | None) -> list[Item]:
    """The driver keeps its own z. The other wheels and the chain are centred on its teeth."""
    layout, chain, strands, items = drive.layout, drive.chain, drive.strands, []
    middle = drive.sprockets[0].teeth.width / 2
    rows = [k * (chain.strand_spacing or 0) for k in range(strands)]
    for k, (disc, part) in enumerate(zip(layout.discs, drive.parts)):
        if part:
            place = _place(disc.centre, middle - part.teeth.width / 2, posed.angles[k] if posed else 0)
            own = sprocket_items(part.part_number, part.design, bought=True)
            items += [Item(item.name, item.body, item.colour, [place * each for each in item.places]) for item in own]
        else:
            half = standard_width(chain, strands) / 2
            places = [_place(disc.centre, middle + z, 0) for z in rows]
            items.append(Item(f"{disc.name} roller", extrude(circle(2 * layout.tip(k)), -half, half), BLACK, places))
    if posed is None:
        return items

    def placed(some: Sequence[tuple[complex, complex]], heights: Sequence[float]) -> list[cq.Location]:
        return [_place(start, middle + z, cmath.phase(way)) for start, way in some for z in heights]

    links, every = link_kind(chain).solids(chain, strands), link_places(posed)
    if chain.constants.offset_sidebars:
        return [*items, Item(f"{chain.name} link", links.offset(), (0.35, 0.38, 0.44), placed(every, [0]))]
    paired = every[: len(every) // 2 * 2]
    items.append(Item(f"{chain.name} inner link", links.inner(), (0.45, 0.47, 0.5), placed(paired[::2], rows)))
    items.append(Item(f"{chain.name} outer link", links.outer(), (0.25, 0.3, 0.38), placed(paired[1::2], [0])))
    if len(every) % 2:
        items.append(Item(f"{chain.name} offset link", links.offset(), (0.7, 0.3, 0.2), placed(every[-1:], [0])))
    if attachment := drive.attachment:
        for outer in (True, False):
            places = placed([every[k] for k in attachment.on_links(len(every)) if k % 2 == outer], [0])
            for shape in attachment_shapes(attachment, outer, layout.sense) if places else ():
                items.append(Item(f"{chain.name} {attachment.kind.name} attachment", shape, BRASS, places))
    return items
