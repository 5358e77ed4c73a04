"""The units in which a sprocket's results are told, and the checks that come from how it was typed."""

from dataclasses import dataclass, field, fields, replace

from geom.checks import Finding
from geom.quantities.typed import AsTyped
from geom.quantities.units import Units
from profiles.spec import SprocketSpec
from profiles.sprocket import SprocketModel


@dataclass(frozen=True)
class _TypedSpec(SprocketSpec):
    typed: AsTyped = field(default=AsTyped(), compare=False)


def typed_as(part: SprocketModel, typed: AsTyped) -> SprocketModel:
    """The same sprocket, remembering how it was typed."""
    values = {each.name: getattr(part.spec, each.name) for each in fields(SprocketSpec)}
    return replace(part, spec=_TypedSpec(**values, typed=typed))


def how_typed(part: SprocketModel) -> AsTyped:
    return part.spec.typed if isinstance(part.spec, _TypedSpec) else AsTyped()


def result_units(part: SprocketModel) -> Units:
    return part.spec.units or how_typed(part).units or part.units


def all_findings(part: SprocketModel) -> tuple[Finding, ...]:
    return (*how_typed(part).findings, *part.findings)
