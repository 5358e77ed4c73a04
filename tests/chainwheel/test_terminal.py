"""The answer comes first."""

import re

import chainwheel as cw
from chainwheel.cli import program

DRIVE = "drive --chain 50 --teeth 18 70 --center 30in --power 10hp --rpm 1150 --load moderate --shafts 1-5/8in 2in"


def test_a_clean_drive_is_short_and_begins_with_its_verdict(run):
    lines = run(f"{DRIVE} --format dxf,svg").out.splitlines()
    assert lines[0] == "Verdict: PASS. Every check passes"
    assert len(lines) + 3 < 30  # with its three STEP files
    assert not any("PASS" in line for line in lines[1:])


def test_each_failure_and_warning_is_given_once(run):
    failing = run(f"{DRIVE} --edition classic --format none").out
    assert failing.startswith("Verdict: FAIL")
    assert failing.count("power rating") == 1
    twins = run("drive --chain C2050 --teeth 24 36 --links 60 --format none").out
    assert twins.count("tooth form:") == 1
    assert "C2050B24 and C2050B36: tooth form" in twins


def test_verbose_gives_every_check_and_the_working(run):
    line = f"{DRIVE} --format none"
    out, checks = run(f"{line} --verbose").out, run(f"{line} --json").json["checks"]
    labels = re.findall(r"(?m)^  (PASS|WARN|FAIL|INFO)  ", out)
    assert (len(labels), labels.count("INFO")) == (len(checks), sum(each["informs"] for each in checks))
    assert "INFO  service factor" in out
    assert "0.0044 × 18" in out


def test_colour_only_on_a_terminal(run, monkeypatch):
    line = f"{DRIVE} --edition classic --format none"
    assert "\x1b" not in run(line).out
    monkeypatch.setattr(program, "shows_colour", lambda: True)
    assert "\x1b[1;31mFAIL\x1b[0m" in run(line).out


def test_the_report_is_in_the_same_order():
    drive = cw.Drive.between("50", 18, 70, center="30in", power="30hp", rpm=1150)
    page = cw.render(drive, "html").decode()
    places = [
        page.index(words) for words in ("Do not build", "Centre distance", "power rating", "Every check", "Working")
    ]
    assert places == sorted(places)
    assert re.search(r">INFO</td><th scope=\"row\">service factor", page)
