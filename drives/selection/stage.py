"""One search, and the drives that survive the full check."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from drives.checks.layout import LEAST_WRAP
from drives.drive import DriveModel
from drives.making import two_shaft_drive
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
        whole = DriveSpec(spec_for(self._chain(row), strands), PathSpec(links), spec.duty, units=spec.units)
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
        return drive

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

    def _miss(self, limit: str, row: int) -> Message:
        rows = self.rows
        return {
            "rating": Message("carries {share:.0%} of the design power", share=1 / rows["rating"][row]),
            "bore": Message("takes only {share:.0%} of the shaft", share=1 / max(rows["bore"][row], 1)),
            "centres and wrap": Message(
                "needs centres of {center:length} for an even chain and {wrap:g}° of wrap",
                center=rows["center"][row],
                wrap=LEAST_WRAP,
            ),
            "room": Message("needs a `max_length` of {length:at_least}", length=rows["length"][row]),
            "diameter": Message("needs a `max_diameter` of {size:at_least}", size=rows["size"][row]),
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
        over = np.array([rows[name] for name in LIMITS])
        row = int(np.lexsort((rows["preference"], over.max(axis=0).round(6), (over > WITHIN).sum(axis=0)))[0])
        broken = [name for name in LIMITS if rows[name][row] > WITHIN]
        return Message(
            "The limit that binds is {limits}: the nearest miss, {drive}, {misses}",
            limits=" and ".join(broken),
            drive=self._label(row),
            misses=joined(" and ", (self._miss(name, row) for name in broken)),
        )
