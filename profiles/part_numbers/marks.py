"""What the letters of a part number can say."""

from dataclasses import dataclass, replace

MATERIAL_MARKS = {"stainless": "SS", "nylon": "NM", "bronze": "BR", "acetal": "NM", "pla": "NM"}
PLATING_MARKS = {"cadmium": "CD", "zinc": "Zi", "nickel": "Ni", "chrome": "CH"}


@dataclass(frozen=True)
class Marks:
    """Each field is the option of its name, and is None where the number says nothing of it."""

    strands: int | None = None
    double_single: bool | None = None
    style: str | None = None
    bushing: str | None = None
    hardened: bool | None = None
    material: str | None = None
    plating: str | None = None
    split: bool | None = None

    @property
    def said(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if value is not None}

    def __or__(self, other: "Marks") -> "Marks":
        return replace(self, **{name: getattr(other, name) for name in other.said})
