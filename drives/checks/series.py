"""What a maker's series is, and whose figures it is judged on."""

from drives.checks.corrosion import corrosion_checks
from drives.rating.duty import DutySpec
from geom.chains.chain import Chain, trade_name
from geom.chains.series import series_of
from geom.checks import Finding, advice
from geom.messages import Message


def _series_checks(chain: Chain) -> list[Finding]:
    """A size that is not listed has the sprocket's `chain-variant` warning instead."""
    series = series_of(chain)
    if not (series and chain.variant and chain.variant.listed):
        return []
    message = Message(
        "{name} is {title} chain, and runs on {plain} sprockets. Its figures are from {publisher}",
        name=trade_name(chain),
        title=series.title,
        plain=chain.name,
        publisher=series.publisher,
    )
    if series.borrows_rating:
        message += Message(". No power rating is printed for it, so that of {plain} is used", plain=chain.name)
    if series.conveys_only:
        message += Message(". No working load or speed is printed for it, so our own cautious limits are used")
    guessed = "tensile_strength" in chain.unconfirmed and series.kind != "stainless"  # which is judged on its load
    if guessed:
        message += Message(". Its strength is not printed, so that of {plain} is used", plain=chain.name)
    sure = not (series.borrows_rating or series.conveys_only or guessed)
    return [Finding("chain-series", advice(sure), message, series.publisher, informs=sure)]


def material_checks(chain: Chain, spec: DutySpec) -> list[Finding]:
    """They need no power or speed."""
    return [*_series_checks(chain), *corrosion_checks(chain, spec)]
