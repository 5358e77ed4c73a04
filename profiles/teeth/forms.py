"""The tooth forms, by the names that a chain family or a user gives them."""

from geom.chains.chain import Chain, family_of
from geom.errors import Refusal
from profiles.teeth.ansi import ANSI
from profiles.teeth.engineering import ENGINEERING, ENGINEERING_DRIVE, PINTLE
from profiles.teeth.form import ToothForm
from profiles.teeth.iso import ISO, ISO_LARGEST, ISO_SMALLEST
from profiles.teeth.silent import SILENT

FORMS: dict[str, ToothForm] = {
    form.name: form for form in (ANSI, ISO_SMALLEST, ISO, ISO_LARGEST, ENGINEERING, ENGINEERING_DRIVE, PINTLE, SILENT)
}


def tooth_form(chain: Chain, wanted: str | None = None) -> ToothForm:
    form = FORMS[wanted or family_of(chain).tooth_form]
    if form == SILENT:
        raise Refusal("tooth_form", "silent teeth take only silent chain, such as SC408. Leave it out")
    if form.takes_long_pitch or not chain.is_long_pitch:
        return form
    if wanted:
        raise Refusal(
            "tooth_form",
            "{wanted} gaps do not suit the small rollers of {chain} chain. Leave it out",
            wanted=wanted,
            chain=chain.name,
        )
    return ANSI


def standard_width(chain: Chain, strands: int) -> float:
    """The makers' tooth width, or else that of the family's own form, whichever gap is cut."""
    return chain.tooth_width or FORMS[family_of(chain).tooth_form].width(chain, strands)
