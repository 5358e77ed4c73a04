"""One search, and the drives that survive the full check."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from drives.checks.layout import LEAST_WRAP
from drives.drive import DriveModel
from drives.making import two_shaft_drive
from drives.path.length import MOST_LINKS
from drives.selection.search import LIMITS, search
from drives.selection.spec import SelectSpec, requirements
from drives.spec import DriveSpec, PathSpec, TwoShaftSpec
from geom.chains.chain import Chain
from geom.chains.spec import spec_for
from geom.checks import failed
from geom.errors import Refusal
from geom.messages import Message, joined

MOST_TRIALS, MOST_TRIALS_OF_A_CHAIN = 150, 4
WITHIN = 1 + 1e-12


@dataclass(frozen=True)
class Miss:
    """A drive that passes the full check, and breaks only `limits` of the room. Sizes are in mm."""

    label: str
    limits: list[str]
    center: float
    length: float
    size: float


class Stage:
    def __init__(self, spec: SelectSpec) -> None:
        self.spec, self.wanted, self.pool = spec, requirements(spec), spec.pool
        self.rows = search(self.wanted, self.pool)
        self.first_rejection: Message | None = None

    def _chain(self, row: int) -> Chain:
        return self.pool[int(self.rows["chain"][row])].chain

    def _counts(self, row: int) -> list[int]:
        return [int(self.rows[name][row]) for name in ("strands", "driver", "driven", "links")]

    def _label(self, row: int) -> str:
        strands, driver, driven, _ = self._counts(row)
        return f"{self._chain(row).label(strands)} with {driver}/{driven} teeth"

    def _checked(self, row: int) -> DriveModel | Message:
        """The drive, or why it will not do."""
        spec, (strands, driver, driven, links) = self.spec, self._counts(row)
        whole = DriveSpec(
            spec_for(self._chain(row), strands), PathSpec(links), spec.duty, units=spec.units, typed=spec.typed
        )
        try:
            drive = two_shaft_drive(
                TwoShaftSpec((driver, driven), drive=whole, shafts=spec.room.shafts, bushing=spec.choice.bushing)
            )
        except Refusal as refusal:
            return refusal.message
        for finding in failed(drive.findings):
            return Message("{name}: {message}", name=finding.name, message=finding.message)
        if (drive.center_distance or 0) < spec.room.center_limits(drive.chain.pitch)[0]:
            return Message("its centres come out too short")
        assert drive.asked_as is not None
        # Its `replace` then keeps the shafts where they are, and not the number of links.
        return replace(
            drive, asked_as=replace(drive.asked_as, center=drive.center_distance, drive=replace(whole, path=PathSpec()))
        )

    def drives(self) -> Iterator[DriveModel]:
        """Best first, one for each chain and strand count. A mere heavier twin of an earlier one is passed over."""
        rows = self.rows
        if not rows:
            return
        fits = np.flatnonzero(np.all([rows[name] <= WITHIN for name in LIMITS], axis=0))
        order = fits[np.lexsort((rows["preference"][fits], rows[self.spec.choice.rank][fits].round(9)))]
        kind = (rows["chain"] * 10 + rows["strands"]).astype(int)  # one number for each chain and strand count
        trials: Counter[int] = Counter()
        taken: list[tuple[str, int, int]] = []
        for _ in range(MOST_TRIALS):
            if not len(order):
                return
            row, order = int(order[0]), order[1:]
            chain, (strands, driver, driven, _) = self._chain(row), self._counts(row)
            size, small = chain.constants.ansi_size or chain.name, min(driver, driven)
            twin = any(size == name and (strands == n or (strands > n and small >= teeth)) for name, n, teeth in taken)
            outcome = None if twin else self._checked(row)
            trials[kind[row]] += 1
            if not isinstance(outcome, Message) or trials[kind[row]] >= MOST_TRIALS_OF_A_CHAIN:
                order = order[kind[order] != kind[row]]
            if isinstance(outcome, DriveModel):
                taken.append((size, strands, small))
                yield outcome
            elif outcome and not self.first_rejection:
                self.first_rejection = Message(
                    "The nearest miss, {drive}, fails the full check: {why}", drive=self._label(row), why=outcome
                )

    def _broken(self, row: int) -> list[str]:
        return [name for name in LIMITS if self.rows[name][row] > WITHIN]

    def _nearest_first(self) -> list[int]:
        over = np.array([self.rows[name] for name in LIMITS])
        return list(np.lexsort((self.rows["preference"], over.max(axis=0).round(6), (over > WITHIN).sum(axis=0))))

    def misses_of_room(self) -> Iterator[Miss]:
        """Nearest first."""
        rows, trials = self.rows, Counter[tuple[float, float]]()
        if not rows:
            return
        strong = (rows["rating"] <= WITHIN) & (rows["bore"] <= WITHIN) & (rows["links"] <= MOST_LINKS)
        for row in self._nearest_first():
            kind = rows["chain"][row], rows["strands"][row]
            if not strong[row] or trials[kind] >= MOST_TRIALS_OF_A_CHAIN or not self._broken(row):
                continue
            trials[kind] += 1
            if isinstance(self._checked(row), DriveModel):
                sizes = (float(rows[name][row]) for name in ("center", "length", "size"))
                yield Miss(self._label(row), self._broken(row), *sizes)
            if trials.total() >= MOST_TRIALS:
                return

    def _miss(self, limit: str, row: int) -> Message:
        """With no size to try, as more room alone would not give a drive."""
        rows = self.rows
        return {
            "rating": Message("carries {share:.0%} of the design power", share=1 / rows["rating"][row]),
            "bore": Message("takes only {share:.0%} of the shaft", share=1 / max(rows["bore"][row], 1)),
            "centres and wrap": Message("does not suit the centres with {wrap:g}° of wrap", wrap=LEAST_WRAP),
            "room": Message("is over the `max_length`"),
            "diameter": Message("is over the `max_diameter`"),
        }[limit]

    def why_none(self) -> Message:
        """The limit that binds, and the drive that misses it by least."""
        wanted, rows = self.wanted, self.rows
        if not rows:
            return Message(
                "No sprockets of these chains give {rpm:g} rpm within {tolerance:g}% at up to {ratio:g}:1. "
                "Give a wider `speed_tolerance` or `max_ratio`",
                rpm=wanted.output_rpm,
                tolerance=100 * wanted.tolerance,
                ratio=wanted.choice.max_ratio,
            )
        if self.first_rejection:
            return self.first_rejection
        row = self._nearest_first()[0]
        broken = self._broken(row)
        return Message(
            "The limit that binds is {limits}: the nearest miss, {drive}, {misses}",
            limits=" and ".join(broken),
            drive=self._label(row),
            misses=joined(" and ", (self._miss(name, row) for name in broken)),
        )
