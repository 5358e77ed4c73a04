"""A stock number means the stock part."""

import contextlib

import pytest

import chainwheel as cw
from tests.conftest import check, printed

parse = cw.Sprocket.parse


def test_a_metric_stock_hub_is_satis():
    part = parse("08B19")
    assert (part.hub_diameter, part.length_thru_bore, part.bore) == pytest.approx((60, 28, 12))
    assert check(part, "stock part").source == "SATI"
    assert parse("08B19", bore=30).hub_diameter == 60


def test_a_rule_says_so():
    for part in (parse("08B19", bore=48), parse("08B41"), parse("50B18"), parse("240BTB17")):
        assert "a rule chose" in check(part, "stock part").message


def test_every_stock_ansi_sprocket_has_its_bushing():
    rows = printed("stock_taper_lock.csv")
    chosen = [
        cw.Sprocket(row["chain"], row["teeth"], strands=row["strands"], bushing="taper-lock").bushing for row in rows
    ]
    assert chosen == [row["bushing"] for row in rows]
    assert parse("160BTB17").bushing == "3535"


def test_a_hub_may_be_rounded_down_from_its_bushing():
    assert parse("08BTB19", bushing="1210", length_thru_bore=25).length_thru_bore == 25


def catalogue_options(row):
    if row["bushing"]:
        mount = {"bushing": row["bushing"]}
    else:
        mount = {
            "style": "B" if row["hub_dia"] else "A",
            "bore": float(row["pilot_bore"]),
            "keyway": "none",
            "set_screws": 0,
        }
    if not row["hub_dia"]:
        return mount
    return mount | {"hub_diameter": float(row["hub_dia"]), "length_thru_bore": float(row["length_thru_bore"])}


@pytest.mark.long
def test_satis_catalogue_builds_with_its_own_sizes_and_is_the_default():
    rows, built, by_default = printed("sati_stock_mm.csv"), 0, []
    for row in rows:
        size = {"chain": row["chain"], "teeth": row["teeth"], "strands": row["strands"]}
        with contextlib.suppress(cw.ChainwheelError):
            part = cw.Sprocket(**size, **catalogue_options(row))
            built += not row["hub_dia"] or part.hub_diameter in (None, float(row["hub_dia"]))
            if row["material"] == "steel":
                usual = cw.Sprocket(**size, **{"bushing": "taper-lock"} if row["bushing"] else {"style": part.style})
                by_default.append(
                    all(
                        getattr(usual, name) == pytest.approx(getattr(part, name))
                        for name in ("bushing", "hub_diameter", "length_thru_bore", "bore")
                    )
                )
    assert built / len(rows) >= 0.97
    assert sum(by_default) / len(by_default) >= 0.97
