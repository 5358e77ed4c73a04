"""A coupling in the plane: from its end, and in section through two opposite pins."""

from drives.couplings.coupling import CouplingModel
from drives.links.kinds import link_kind
from geom.plane.outline import Loop, circle, moved, polygon, rectangle, unit


def link_places(coupling: CouplingModel) -> list[tuple[complex, complex]]:
    """Each link's first pin and heading. Even links are inner ones."""
    pins = coupling.pins
    return [(start, unit(end - start)) for start, end in zip(pins, [*pins[1:], pins[0]])]


def chain_end_view(coupling: CouplingModel) -> tuple[list[Loop], list[Loop], list[Loop]]:
    """Inner plates, outer plates and pins."""
    chain, places = coupling.chain, link_places(coupling)
    inner, outer = (
        [moved(link_kind(chain).plate(chain, bool(side)), way, start) for start, way in places[side::2]]
        for side in (0, 1)
    )
    return inner, outer, [circle(chain.pin_diameter, pin) for pin in coupling.pins]


def hub_sections(coupling: CouplingModel) -> list[Loop]:
    """Z runs to the left, so that the first hub is on the left, with its face at x = 0."""
    loops = []
    for hub, face, way in zip(coupling.hubs, (0, coupling.gap), (-1, 1)):
        teeth = hub.teeth
        corners = [
            (teeth.bottom_diameter / 2 if abs(p.real - teeth.rim) < 1e-6 else p.real, p.imag)
            for p in hub.design.wheel.section
        ]
        loops += [polygon([complex(face + way * z, side * r) for r, z in corners]) for side in (1, -1)]
    return loops


def chain_section(coupling: CouplingModel) -> list[Loop]:
    """The rollers, plates and pins' ends, placed as in `hub_sections`."""
    chain, loops = coupling.chain, []
    radius, inside, plate = abs(coupling.pins[0]), chain.inner_width / 2, chain.plate_thickness
    for y in (radius, -radius):
        for z, way in zip(coupling.rows, (1, -1)):
            spans = [(-inside, inside, chain.roller_diameter)]
            spans += [
                (side * (inside + k * plate), side * (inside + (k + 1) * plate), chain.plate_depth)
                for side in (1, -1)
                for k in (0, 1)
            ]
            spans.append((way * (inside + 2 * plate), way * chain.pin_length / 2, chain.pin_diameter))
            loops += [rectangle(min(a, b) - z, y - h / 2, max(a, b) - z, y + h / 2) for a, b, h in spans]
    return loops
