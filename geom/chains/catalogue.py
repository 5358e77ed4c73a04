"""Chains from their families' tables, or from three sizes. An empty cell is estimated, and reported as unconfirmed."""

from dataclasses import replace
from functools import cache
from math import pi

from geom.chains import families as family_folder
from geom.chains.chain import Chain, Constants, family_of
from geom.chains.families import custom, families
from geom.chains.family import Family
from geom.errors import Refusal
from geom.quantities.units import FPM, INCH, LB_FT, LBF, Inches
from geom.tables import Row, figure, table

# Estimates keep the proportions of ANSI chain (own rule). `size` is the pitch, or less where the roller is small.
SMALLEST_ROLLER_SHARE = 0.52  # of the pitch: No. 25's, the smallest of the ANSI series
PLATE_THICKNESS_SHARE, PLATE_DEPTH_SHARE, PIN_HEADS_SHARE = 1 / 8, 0.95, 0.15  # of `size`
PLATES_BETWEEN_STRANDS = 4.2  # four plates, and their play
# Weight in kg/m is this factor x size x (width + so many plate thicknesses), in mm. Both are fitted to ANSI chain.
WEIGHT_FACTOR, WEIGHT_PLATES = 0.003, 6.4
STEEL = 7.85e-3  # kg/m for each mm² of section

# The sizes of a chain that is not listed: pitch in mm, and the others as shares of it.
PITCH_RANGE, ROLLER_RANGE, WIDTH_RANGE = (2, 500), (0.2, 0.75), (0.1, 2)


def _constants(row: Row, length: float, force: float, speed: float) -> Constants:
    usual = Constants()
    return Constants(
        listed_as=row["chain"],
        ansi_size=row.get("ansi_size", ""),
        uncommon=row.get("uncommon") == "yes",
        straight_plates=row.get("straight_plates") == "yes",
        offset_sidebars=row.get("offset_sidebars") == "yes",
        no_rollers=row.get("no_rollers") == "yes",
        flanged_twin=row.get("flanged_twin") == "yes",
        outer_plate=figure(row, "outer_plate", length),
        pin_bore=figure(row, "pin_bore", length),
        other_rollers=tuple(filter(None, (figure(row, f"{size}_roller", length) for size in ("small", "large")))),
        fatigue_share=figure(row, "fatigue_share") or usual.fatigue_share,
        standard_plate=figure(row, "standard_plate", length),
        impact=figure(row, "impact") or usual.impact,
        galling=figure(row, "galling") or usual.galling,
        rating_table=row.get("rating_table", ""),
        plate_section=figure(row, "plate_section", length**2),
        inner_link_width=figure(row, "inner_link_width", length),
        lube_a=figure(row, "lube_a", speed),
        lube_b=figure(row, "lube_b", speed),
        stainless_300=figure(row, "stainless_300", force),
        stainless_600=figure(row, "stainless_600", force),
        roller_load=figure(row, "roller_load", force),
        working_loads_by_speed=tuple(float(load) * force for load in row.get("working_loads_by_speed", "").split()),
    )


def _from_row(row: Row, family: Family) -> Chain:
    length, force, weight, speed = (INCH, LBF, LB_FT, FPM) if family.units == "in" else (1.0, 1.0, 1.0, 1.0)
    pitch, roller, width = (float(row[column]) * length for column in ("pitch", "roller", "width"))
    spacing = figure(row, "spacing", length)
    unconfirmed = row.get("unconfirmed", "").split()

    def printed_or(estimate: float, column: str, attribute: str = "", scale: float = length) -> float:
        printed = figure(row, column, scale)
        if printed is None:
            unconfirmed.append(attribute or column)
        return printed or estimate

    size = min(pitch, roller / SMALLEST_ROLLER_SHARE)
    thickness = size * PLATE_THICKNESS_SHARE
    if spacing:
        thickness = min(thickness, (spacing - width) / PLATES_BETWEEN_STRANDS)
    thickness = printed_or(thickness, "plate_thickness")
    chain = Chain(
        name=row["chain"],
        family=family.name,
        units=family.units,
        pitch=pitch,
        roller_diameter=roller,
        inner_width=width,
        pin_diameter=printed_or(roller / 2, "pin", "pin_diameter"),
        plate_depth=printed_or(PLATE_DEPTH_SHARE * size, "plate_depth"),
        plate_thickness=thickness,
        pin_length=printed_or(width + 4 * thickness + PIN_HEADS_SHARE * size, "pin_length"),
        strand_spacing=spacing,
        tensile_strength=figure(row, "tensile", force),
        weight=printed_or(WEIGHT_FACTOR * size * (width + WEIGHT_PLATES * thickness), "weight", scale=weight),
        working_load=figure(row, "working_load", force),
        tooth_width=figure(row, "tooth_width", length),
        unconfirmed=tuple(unconfirmed),
        constants=_constants(row, length, force, speed),
    )
    return replace(chain, weight=_steel_weight(chain)) if family.engineering_class and not row.get("weight") else chain


def _steel_weight(chain: Chain) -> float:
    """In kg/m, of two round-ended plates, a solid roller and the ends of a pin in each pitch."""
    plates = 2 * chain.plate_thickness * chain.plate_depth * (chain.pitch + pi / 4 * chain.plate_depth)
    roller = pi / 4 * chain.roller_diameter**2 * chain.inner_width
    pin_ends = pi / 4 * chain.pin_diameter**2 * (chain.pin_length - chain.inner_width - 4 * chain.plate_thickness)
    return STEEL * (plates + roller + pin_ends) / chain.pitch


def listed_rows() -> list[tuple[Row, Family]]:
    listed = [(family, family.table) for family in families().values() if family.table]
    return [(row, family) for family, name in listed for row in table(family_folder.__file__, name)]


@cache
def catalogue() -> dict[str, Chain]:
    """Every listed chain, by name."""
    return {row["chain"]: _from_row(row, family) for row, family in listed_rows()}


def chain_beyond_tables(text: str, field: str = "chain") -> Chain | None:
    """A chain whose name carries its sizes, such as M80-100. A name that lacks one is refused."""
    for family in families().values():
        if family.row_named and (row := family.row_named(text, field)):
            return _from_row(row, family)
    return None


def stock_silent_chains() -> list[Chain]:
    """They are kept out of the catalogue, as they have no rollers."""
    return [chain for row in table(family_folder.__file__, "silent") if (chain := chain_beyond_tables(row["chain"]))]


def chains_of(family: str) -> list[Chain]:
    """Empty if no family has this name."""
    return [chain for chain in catalogue().values() if chain.family == family.lower()]


def custom_chain(pitch: float, roller: float, width: float) -> Chain:
    least, most = PITCH_RANGE
    if not least <= pitch <= most:
        raise Refusal(
            "pitch", "{pitch:size} is out of range. Use {least} to {most} mm", pitch=pitch, least=least, most=most
        )
    for name, size, (low, high) in (("roller", roller, ROLLER_RANGE), ("width", width, WIDTH_RANGE)):
        if not low <= round(size / pitch, 9) <= high:
            raise Refusal(
                name,
                "{size:size} does not suit this pitch. Measure it again: it must be from {low:g} to {high:g} mm",
                size=size,
                low=low * pitch,
                high=high * pitch,
            )
    row = {"pitch": repr(pitch), "roller": repr(roller), "width": repr(width)}
    chain = _from_row(row | {"chain": f"{pitch:g}x{roller:g}x{width:g}"}, custom.FAMILY)
    return replace(chain, units="in" if isinstance(pitch, Inches) else "mm")


def completed(chain: Chain) -> Chain:
    """A Chain that a user built has no constants. It takes those of the listed chain of its family and sizes."""
    family = family_of(chain)
    if chain.constants != Constants():
        return chain

    def sizes(each: Chain) -> list[float]:
        return [round(size, 2) for size in (each.pitch, each.roller_diameter, each.inner_width)]

    alike = [other for other in chains_of(family.name) if sizes(other) == sizes(chain)]
    alike.sort(key=lambda other: other.name != chain.name)
    return replace(chain, constants=alike[0].constants) if alike else chain
