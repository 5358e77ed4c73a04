"""The keywords that `replace` takes, for editors and type checkers."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, TypedDict

from chainwheel.api.keywords import Count, Quantity
from geom.chains.chain import Chain

if TYPE_CHECKING:
    from chainwheel.api.sprocket import Sprocket
    from chainwheel.api.wheel import Wheel


class _ChainChanges(TypedDict, total=False):
    chain: str | int | Chain | None
    strands: Count
    pitch: Quantity
    roller: Quantity
    width: Quantity
    tensile_strength: Quantity


class _PartChanges(TypedDict, total=False):
    bore: Quantity
    bore_shape: str | None
    bore_flat: Quantity
    bore_allowance: Quantity
    keyway: str | bool | None
    set_screws: Count
    torque: Quantity
    style: str | None
    hub_diameter: Quantity
    length_thru_bore: Quantity
    no_groove: bool | None
    body_thickness: Quantity
    bearing: str | int | None
    bolt_circle: str | Sequence[str] | None
    lightening: int | str | bool | None
    bushing: str | int | None
    bushing_thread: str | None
    bushing_cone: Quantity
    bushing_angle: Quantity
    bushing_length: Quantity
    bushing_bolt_circle: Quantity
    bushing_holes: str | Sequence[float | str] | None
    material: str | None
    hardened: bool | None
    plating: str | None
    kerf: Quantity
    name: str | None
    thickness: Quantity
    clearance: Quantity
    tooth_form: str | None
    cut: str | None
    double_single: bool | None
    strand_spacing: Quantity
    guide_groove: Quantity
    split: bool | None
    bolts: str | None
    spigot_diameter: Quantity
    flange_diameter: Quantity
    shear_torque: Quantity
    pin_circle: Quantity
    pin_strength: Quantity
    units: str | None


class SprocketChanges(_ChainChanges, _PartChanges, total=False):
    teeth: Count


class WheelChanges(_PartChanges, total=False):
    teeth: "int | str | Sprocket | None"
    x: Quantity
    y: Quantity
    side: str | None
    diameter: Quantity
    idler: bool | None
    share: Quantity
    slide: Quantity
    pivot: Sequence[Quantity] | None


class DriveChanges(_ChainChanges, total=False):
    wheels: "Sequence[Wheel]"
    driver: int | str
    driven: int | str
    teeth: Sequence[int | str]
    ratio: Quantity
    center: Quantity
    fixed: bool | None
    angle: Quantity
    links: Count
    offset_link: bool | None
    slack: Quantity
    direction: str | None
    attachment: str | None
    every: Count
    attachment_side: str | None
    power: Quantity
    torque: Quantity
    rpm: Quantity
    load: str | None
    machine: str | None
    source: str | None
    conditions: str | Sequence[str] | None
    service_factor: Quantity
    application: str | None
    rated_power: Quantity
    temperature: Quantity
    stainless: str | int | None
    substance: str | None
    life: Quantity
    life_rule: str | None
    edition: str | None
    name: str | None
    shafts: Sequence[Quantity] | None
    style: str | None
    bushing: str | int | None
    bushing_thread: str | None
    cut: str | None
    units: str | None
