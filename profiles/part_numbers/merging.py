"""A part number together with options, which may add to it or narrow it but not contradict it."""

from dataclasses import replace

from geom.chains.names import NamedChain
from geom.errors import Refusal, quoted
from geom.options import with_options
from profiles.bushings.catalogue import named_bushings
from profiles.part_numbers.marks import MATERIAL_MARKS, Marks
from profiles.part_numbers.reading import PartNumber
from profiles.spec import PartSpec, SprocketSpec


def stated_marks(options: PartSpec) -> Marks:
    """Those of the options that a part number can say."""
    finish = options.finish
    return Marks(
        double_single=options.tooth.double_single,
        style=options.hub.style,
        bushing=options.bushing.name,
        hardened=finish.hardened,
        material=finish.material,
        plating=finish.plating,
        split=options.pieces.split,
    )


def _contradiction(field: str, value: object, number: PartNumber) -> Refusal:
    return Refusal(
        field,
        "{value} contradicts the part number {number}. Leave it out, or change the number",
        value=quoted(value),
        number=number.text,
    )


def _shared_bushing(wanted: str, said: str, number: PartNumber) -> str:
    """A name for the bushings that both the option and the part number allow."""
    both = [bushing for bushing in named_bushings(wanted) if bushing in named_bushings(said)]
    if not both:
        raise _contradiction("bushing", wanted, number)
    if len(both) == len(named_bushings(wanted)):
        return wanted
    return f"{both[0].family} {both[0].letters.removeprefix('ST').removeprefix('TB')}"


def merged(number: PartNumber, spec: SprocketSpec) -> SprocketSpec:
    if spec.chain.named and spec.chain.named.chain.name != number.chain.name:
        raise _contradiction("chain", spec.chain.named.chain.name, number)
    if spec.teeth not in (None, number.teeth):
        raise _contradiction("teeth", spec.teeth, number)
    said, wanted = number.marks, replace(stated_marks(spec.part), strands=spec.chain.stated_strands)
    if (wanted.strands or 1) > 1 and not (said.strands or said.double_single):
        raise Refusal(
            "strands",
            "{number} is a single-strand part. Write the strands in the number, as in D40B20",
            number=number.text,
        )
    if said.bushing and wanted.bushing:
        bushing = _shared_bushing(wanted.bushing, said.bushing, number)
        said, wanted = replace(said, bushing=bushing), replace(wanted, bushing=bushing)
    if said.material and MATERIAL_MARKS[said.material] == MATERIAL_MARKS.get(wanted.material or ""):
        said = replace(said, material=wanted.material)  # NM stands for any plastic
    for name, value in wanted.said.items():
        if said.said.get(name, value) != value:
            raise _contradiction(name, value, number)
    spec = replace(spec, teeth=number.teeth, chain=replace(spec.chain, named=NamedChain(number.chain)))
    return with_options(spec, (said | wanted).said, None)
