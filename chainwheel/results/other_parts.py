"""Sheaves and couplings, as labelled lines and as JSON."""

from chainwheel.results.facts import Lines, material_text
from chainwheel.results.records import Record, check_records, sprocket_record
from drives.couplings.coupling import STRANDS, CouplingModel
from geom.quantities.display import Show
from profiles.sheaves.sheave import HARDNESS, SheaveModel

SHEAVE_STEEL = f"steel, tread hardened to {HARDNESS} HRC or more"


def sheave_facts(sheave: SheaveModel, show: Show) -> Lines:
    chain = sheave.chain
    return [
        ("Chain", f"{chain.name} leaf chain, {show.length(chain.pitch)} pitch"),
        ("Plate height", show.length(chain.plate_height)),
        ("Pin length", show.length(chain.pin_length)),
        ("Chain sizes from", chain.source),
        ("Running diameter", show.length(sheave.diameter)),
        ("Between flanges", show.length(sheave.between)),
        ("Flanges", f"{show.length(sheave.flange_diameter)} across, {show.length(sheave.flange_thickness)} thick"),
        ("Overall width", show.length(sheave.width)),
        ("Bore", str(sheave.bore)),
        ("Material", SHEAVE_STEEL),
        ("Mass", show.mass(sheave.mass)),
        ("Load", "not rated"),
    ]


def sheave_record(sheave: SheaveModel) -> Record:
    chain, keyway = sheave.chain, sheave.bore.keyway
    return {
        "part_number": sheave.part_number,
        "name": sheave.spec.name,
        "chain": chain.name,
        "pitch_mm": chain.pitch,
        "plate_height_mm": chain.plate_height,
        "pin_length_mm": chain.pin_length,
        "diameter_mm": sheave.diameter,
        "between_flanges_mm": sheave.between,
        "flange_diameter_mm": sheave.flange_diameter,
        "flange_thickness_mm": sheave.flange_thickness,
        "width_mm": sheave.width,
        "bore_mm": float(sheave.bore.size),
        "keyway_width_mm": float(keyway.width) if keyway else None,
        "keyway_depth_mm": float(keyway.depth) if keyway else None,
        "mass_kg": sheave.mass,
        "checks": check_records(sheave.findings, sheave.result_units),
    }


def coupling_facts(coupling: CouplingModel, show: Show) -> Lines:
    first = coupling.hubs[0]
    hubs = [
        (
            f"Hub {k}",
            f"{hub.part_number}, {show.length(hub.design.hub_diameter or 0)} across, "
            f"{show.length(hub.design.length)} long, bore {hub.design.bore}",
        )
        for k, hub in enumerate(coupling.hubs, 1)
    ]
    return [
        ("Chain", f"{coupling.chain.label(STRANDS)}, {coupling.links} pitches"),
        *hubs,
        ("Tooth width", show.length(first.teeth.width)),
        ("Gap between hubs", show.length(coupling.gap)),
        ("Overall length", show.length(coupling.length)),
        ("Over the chain", show.length(coupling.outside_diameter)),
        ("Material", material_text(first)),
        ("Mass", show.mass(coupling.mass)),
        ("Torque", "not rated"),
    ]


def coupling_record(coupling: CouplingModel) -> Record:
    return {
        "part_number": coupling.part_number,
        "name": coupling.spec.name,
        "size": coupling.size,
        "chain": coupling.chain.name,
        "strands": STRANDS,
        "teeth": coupling.links,
        "links": coupling.links,
        "gap_mm": coupling.gap,
        "length_mm": coupling.length,
        "outside_diameter_mm": coupling.outside_diameter,
        "mass_kg": coupling.mass,
        "hubs": [sprocket_record(hub, coupling.result_units) for hub in coupling.hubs],
        "checks": check_records(coupling.findings, coupling.result_units),
    }
