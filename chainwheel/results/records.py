"""Results as JSON values: always metric, with the unit in the key. A key, once released, stays."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from chainwheel.results.attachments import attachment_record
from chainwheel.results.silent import silent_record
from drives.conveyors.conveyor import ConveyorModel
from drives.drive import DriveModel
from drives.loads import Shaft
from drives.path.slack import Slack
from drives.path.tensioner import TakeUp
from drives.rating.rating import Rating
from geom.chains.chain import Chain, trade_name
from geom.checks import Finding, worded
from geom.quantities.display import Show
from geom.quantities.units import Units
from profiles.sprocket import SprocketModel

Record = dict[str, Any]


def check_records(findings: Iterable[Finding], units: Units) -> list[Record]:
    return [asdict(check) for check in worded(findings, Show(units))]


def chain_record(chain: Chain) -> Record:
    return {
        "name": chain.name,
        "trade_name": trade_name(chain),
        "family": chain.family,
        "pitch_mm": chain.pitch,
        "roller_diameter_mm": chain.roller_diameter or None,
        "inner_width_mm": chain.inner_width,
        "pin_diameter_mm": chain.pin_diameter or None,
        "plate_depth_mm": chain.plate_depth or None,
        "plate_thickness_mm": chain.plate_thickness or None,
        "pin_length_mm": chain.pin_length,
        "strand_spacing_mm": chain.strand_spacing,
        "tensile_strength_n": chain.tensile_strength,
        "working_load_n": chain.working_load,
        "weight_kg_per_m": chain.weight or None,
        "unconfirmed": list(chain.unconfirmed),
    }


def sprocket_record(part: SprocketModel, units: Units | None = None) -> Record:
    """`units` words the checks of a sprocket that belongs to a drive."""
    teeth, design, keyway = part.teeth, part.design, part.keyway
    return {
        "part_number": part.part_number,
        "name": part.name,
        "chain": part.chain.name,
        "strands": teeth.chain_strands,
        "teeth": teeth.count,
        "style": design.style,
        "bushing": design.bushing.size if design.bushing else None,
        "material": part.material,
        "hardened": part.hardened,
        "pitch_diameter_mm": teeth.pitch_diameter,
        "outside_diameter_mm": teeth.outside_diameter,
        "bottom_diameter_mm": teeth.bottom_diameter,
        "caliper_diameter_mm": teeth.caliper_diameter,
        "caliper_tolerance_mm": teeth.caliper_tolerance,
        "tooth_width_mm": teeth.face_width,
        "chain_per_turn_mm": part.feed_per_turn,
        "bore_mm": float(design.bore.size) if design.bore else None,
        "bore_tolerance_mm": part.bore_tolerance,
        "keyway_width_mm": float(keyway.width) if keyway else None,
        "keyway_depth_mm": float(keyway.depth) if keyway else None,
        "set_screws": len(part.set_screws),
        "set_screw_thread": next(iter(part.set_screws), None),
        "hub_diameter_mm": design.hub_diameter and float(design.hub_diameter),
        "length_thru_bore_mm": float(design.length),
        "mass_kg": part.mass,
        **silent_record(teeth),
        "checks": check_records(part.findings, units or part.result_units),
    }


def _slack_record(slack: Slack) -> Record:
    return {
        "spare_mm": slack.spare,
        "least_spare_mm": slack.least_spare,
        "movement": slack.movement,
        "sag_mm": slack.sag,
        "catenary_tension_n": slack.catenary_tension,
        "needs_idler": slack.needs_idler,
    }


def _take_up_record(take_up: TakeUp) -> Record:
    return {
        "wheel": take_up.wheel,
        "position_mm": list(take_up.position),
        "worn_position_mm": list(take_up.worn_position),
        "travel_mm": take_up.travel,
        "swing_deg": take_up.swing,
        "wear_limit": take_up.wear_limit,
        "wear_taken": take_up.wear_taken,
    }


def _shaft_record(shaft: Shaft) -> Record:
    return {
        "name": shaft.name,
        "x_mm": shaft.x,
        "y_mm": shaft.y,
        "wrap_deg": shaft.wrap,
        "teeth_in_mesh": shaft.teeth_in_mesh,
        "rotation": shaft.rotation,
        "chordal_variation": shaft.chordal_variation,
        "rpm": shaft.rpm,
        "power_w": shaft.power,
        "torque_n_m": shaft.torque,
        "load_n": shaft.load,
        "load_angle_deg": shaft.load_angle,
    }


def _rating_record(rating: Rating) -> Record:
    return {
        "edition": rating.edition,
        "service_factor": rating.service_factor,
        "design_power_w": rating.design_power,
        "rated_power_w": rating.rated_power,
        "table_power_w": rating.table_power,
        "limit": rating.limit,
        "safety_factor": rating.safety_factor,
        "lubrication": rating.lubrication,
        "wheel": rating.wheel,
    }


def drive_record(drive: DriveModel) -> Record:
    driven = [shaft for shaft, wheel in zip(drive.shafts[1:], drive.wheels[1:]) if not wheel.idles]
    record: Record = {
        "name": drive.name,
        "chain": drive.chain.name,
        "trade_name": trade_name(drive.chain),
        "strands": drive.strands,
        "teeth": [wheel.teeth for wheel in drive.wheels],
        "links": drive.links,
        "center_distance_mm": drive.center_distance,
        "tight_center_mm": drive.tight_center,
        "chain_speed_m_per_s": drive.chain_speed,
        "chain_pull_n": drive.chain_pull,
        "neighbours": [{"links": links, "center_distance_mm": center} for links, center in drive.neighbours.items()],
        "wrap_angles_deg": [shaft.wrap for shaft in drive.shafts],
        "output_rpm": driven[0].rpm if driven else None,
        "overall_length_mm": drive.overall_length if drive.center_distance else None,
        "mass_kg": drive.mass,
        "slack": _slack_record(drive.slack),
        "tensioner": _take_up_record(drive.fit.take_up) if drive.fit.take_up else None,
        "wheels": list(map(_shaft_record, drive.shafts)),
        "sprockets": [sprocket_record(part, drive.result_units) for part in drive.sprockets],
    }
    if drive.pitch_only:
        record |= {
            "chain": drive.chain.name if drive.spec.is_silent else None,
            "pitch_mm": float(drive.chain.pitch),
            "overall_length_mm": None,
            "mass_kg": None,
        }
    if drive.greatest_power is not None:
        record["capacity_w"] = drive.greatest_power
    if drive.rating:
        record["rating"] = _rating_record(drive.rating)
    return record | attachment_record(drive) | {"checks": check_records(drive.findings, drive.result_units)}


def conveyor_record(found: ConveyorModel) -> Record:
    pull, drive = found.pull, found.drive
    return {
        "chain": pull.chain.name,
        "trade_name": trade_name(pull.chain),
        "chains": pull.chains,
        "friction": pull.friction,
        "pull_n": pull.total,
        "pull_per_chain_n": pull.total / pull.chains,
        "allowable_pull_n": pull.allowable,
        "roller_load_n": pull.roller_load,
        "power_w": pull.power,
        "head_rpm": found.head_rpm,
        "links": drive.links,
        "center_distance_mm": drive.center_distance,
        "sprockets": [sprocket_record(part, drive.result_units) for part in drive.sprockets],
        **attachment_record(drive),
        "checks": check_records(found.findings, found.result_units),
    }
