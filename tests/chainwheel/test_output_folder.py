"""The output folder never misleads, and trouble outside the program gives no traceback."""

import errno
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import ezdxf
import pytest

import chainwheel as cw

ONE, OTHER = "sprocket 25B18 --bore 1/2in", "sprocket 25B18 --bore 3/8in"
DRIVE = "drive --chain 40 --teeth 11 13 --name pump --power 1hp --rpm 300"
COMMAND = [sys.executable, "-m", "chainwheel"]
posix = pytest.mark.skipif(sys.platform != "linux", reason="needs signals and /dev/full")


def named(ran):
    """The files that each warning about the folder names."""
    assert ran.status == 0, ran.err
    found = {}
    for check in ran.json["checks"]:
        if check["id"] in ("replaced-files", "stale-files"):
            assert check["status"] == "warn"
            found.setdefault(check["id"][:-6], set()).update(re.findall(r"[\w-]+\.[a-z]{3,4}\b", check["message"]))
    return found


def snapshot():
    return {path.name: (path.read_bytes(), path.stat().st_mtime_ns) for path in Path("outputs").iterdir()}


def program(line, folder, **how):
    how = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "timeout": 100} | how
    return subprocess.run([*COMMAND, *line.split()], cwd=folder, check=False, **how)


def at_start(folder, code):
    """An environment in which every Python process first runs the code."""
    (folder / "sitecustomize.py").write_text(code)
    return os.environ | {"PYTHONPATH": os.pathsep.join([str(folder), *sys.path])}


def test_a_different_bore_names_what_it_replaced_and_what_is_stale(run):
    assert named(run(f"{ONE} --format dxf,pdf,svg,html --json")) == {}
    before = snapshot()
    assert named(run(f"{ONE} --format dxf --units mm --json")) == {}
    stale = {"25B18.pdf", "25B18-drawing.dxf", "25B18.svg", "25B18.html"}
    assert named(run(f"{OTHER} --format dxf --json")) == {"replaced": {"25B18.dxf"}, "stale": stale}
    assert snapshot().keys() == before.keys() and all(snapshot()[name] == before[name] for name in stale)
    assert "WARN  stale files" in run(f"{OTHER} --format dxf").out


@pytest.mark.parametrize(("first", "second"), [("dxf", "svg"), ("svg", "html"), ("html", "dxf")])
def test_runs_that_share_no_format(first, second, run):
    run(f"{ONE} --format {first} --units mm")
    assert named(run(f"{ONE} --format {second} --json")) == {}
    assert named(run(f"{OTHER} --format {second} --json"))["stale"] == {f"25B18.{first}"}


@pytest.mark.parametrize("line", [ONE, f"{DRIVE} --center 6in"])
def test_the_same_thing_written_another_way_says_nothing(line, run):
    ways = ["", "--units mm --dxf-version R12", "--dxf-entities segments", "--dxf-version R12 --dxf-entities segments"]
    for way in [*ways, "--units mm"]:
        assert named(run(f"{line} --format dxf,svg,html {way} --json")) == {}, way


@pytest.mark.parametrize("change", ["--set-screws 1", "--material aluminium", "--hub-diameter 1in"])
def test_a_change_that_the_cutting_file_does_not_show(change, run):
    run(f"{ONE} --format dxf,html")
    assert named(run(f"{ONE} {change} --format dxf --json")) == {"stale": {"25B18.html"}}


@pytest.mark.long
@pytest.mark.parametrize("part", ["60D17", "60B17-SPLIT", "60BTB17 --assembly"])
def test_solids_and_their_pieces(part, run):
    old = {Path(file).name for file in run(f"sprocket {part} --bore 3/4in --format step,stl --json").json["files"]}
    assert len(old) > 2
    part = part.split()[0]
    assert named(run(f"sprocket {part} --bore 3/4in --units mm --format svg --json")) == {}
    assert named(run(f"sprocket {part} --bore 7/8in --format svg --json"))["stale"] == old


def test_a_different_drive(run):
    run(f"{DRIVE} --links 40 --format dxf,html")
    found = named(run(f"{DRIVE} --links 42 --format dxf --json"))
    assert found == {"replaced": {"pump.dxf"}, "stale": {"pump.html", "pump-bom.csv"}}


def test_a_job_and_a_list(run):
    job = (Path(__file__).parents[2] / "examples" / "reducer.toml").read_text()
    Path("reducer.toml").write_text(job)
    Path("outputs").mkdir()
    Path("outputs/reducer.svg").write_text("<svg/>")
    assert named(run("build reducer.toml --format svg --json")) == {"replaced": {"reducer.svg"}}
    run(f"{ONE} --format dxf,svg")
    Path("parts.csv").write_text("part_number,bore\n25B18,3/8in\n25B19,3/8in\n")
    assert named(run("build parts.csv --format dxf --json")) == {"replaced": {"25B18.dxf"}, "stale": {"25B18.svg"}}


def test_a_file_with_no_fingerprint_is_doubtful_and_other_names_are_not_ours(run):
    Path("outputs").mkdir()
    for name in ("25B18.step", "25B18-notes.pdf", "25B18_2.dxf"):
        Path("outputs", name).write_text("mine")
    assert named(run(f"{ONE} --format svg --json")) == {"stale": {"25B18.step"}}


def test_the_same_part_in_two_units_gets_two_files(run):
    Path("parts.csv").write_text("part_number,bore,units\n40B20,1in,in\n40B20,1in,mm\n")
    parts = run("build parts.csv --format dxf --json").json["parts"]
    assert [ezdxf.readfile(part["files"][0]).header["$INSUNITS"] for part in parts] == [1, 4]
    assert named(run("build parts.csv --format dxf --json")) == {}


def fail_replace(monkeypatch, when, error=None):
    """Returns the targets of the calls that were made to fail."""
    real, calls, failed = os.replace, [], []

    def replace(source, target):
        calls.append(target)
        if when(len(calls)):
            failed.append(Path(target).name)
            raise error or PermissionError(errno.EACCES, "Permission denied")
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)
    return failed


@pytest.mark.parametrize("lasting", [False, True])
@pytest.mark.parametrize("n", range(1, 7))
def test_one_file_that_cannot_be_replaced_leaves_the_old_set(n, lasting, run, monkeypatch):
    run(f"{DRIVE} --links 40 --format svg")
    before = snapshot()
    failed = fail_replace(monkeypatch, lambda call: call == n or (lasting and call > n))
    ran = run(f"{DRIVE} --links 42 --shafts 12mm 12mm --format dxf,svg")
    assert ran.status == 2 and failed[0] in ran.err
    assert snapshot() == before


def test_ctrl_c_between_two_files_leaves_the_old_set(run, monkeypatch):
    run(f"{ONE} --format dxf,svg")
    before = snapshot()
    fail_replace(monkeypatch, lambda call: call == 2, KeyboardInterrupt())
    assert run(f"{OTHER} --format dxf,svg").status == 130
    assert snapshot() == before


@pytest.mark.parametrize("n", range(1, 5))
def test_a_list_keeps_each_row_whole(n, run, monkeypatch):
    Path("parts.csv").write_text("part_number,bore\n25B18,1/2in\n25B19,1/2in\n")
    run("build parts.csv --format dxf,svg")
    before = snapshot()
    Path("parts.csv").write_text("part_number,bore\n25B18,3/8in\n25B19,3/8in\n")
    failed = fail_replace(monkeypatch, lambda call: call == n)
    ran = run("build parts.csv --format dxf,svg --json")
    assert ran.status == 1 and failed[0] in ran.json["errors"][0]["message"]
    changed = {name for name, now in snapshot().items() if now != before[name]}
    assert changed == {Path(file).name for file in ran.json["files"]}
    assert len(changed) == 2 and failed[0][:5] not in {name[:5] for name in changed}


def test_a_folder_in_the_way(run):
    Path("outputs/25B18.svg").mkdir(parents=True)
    ran = run(f"{ONE} --format dxf,svg")
    assert (ran.status, os.listdir("outputs")) == (2, ["25B18.svg"]) and "25B18.svg" in ran.err


@pytest.mark.parametrize("code", ["raise RuntimeError('x')", "raise SystemExit(0)", "from os import nothing", "1 +"])
def test_cadquery_that_fails_on_import(code, run, tmp_path, monkeypatch):
    (tmp_path / "cadquery.py").write_text(code)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "cadquery", raising=False)
    ran = run(ONE)
    assert ran.status == 2 and "cadquery" in ran.err and not Path("outputs").exists()
    with pytest.raises(cw.ChainwheelError, match="cadquery"):
        cw.render(cw.Sprocket("40", 17), "stl")


@pytest.mark.long
@pytest.mark.parametrize("code", ["raise SystemExit(3)", "import os; os._exit(3)", ""])
def test_cadquery_that_fails_only_in_a_worker(code, tmp_path):
    (tmp_path / "broken").mkdir()
    (tmp_path / "broken" / "cadquery.py").write_text(code)
    (tmp_path / "broken" / "OCP.py").touch()
    start = (
        "import sys\nif '--multiprocessing-fork' in sys.argv:\n"
        " from importlib.machinery import PathFinder\n"
        " class Broken:\n  def find_spec(name, *_): return PathFinder.find_spec(name, ['broken'])\n"
        " sys.meta_path.insert(0, Broken)"
    )
    (tmp_path / "parts.csv").write_text("part_number\n25B18\n25B19\n")
    ran = program("build parts.csv --jobs 2", tmp_path, env=at_start(tmp_path, start))
    assert (ran.returncode, ran.stderr) == (1, "") and "Built 0 of 2" in ran.stdout
    assert not list(tmp_path.glob("outputs/*"))


@posix
@pytest.mark.long
@pytest.mark.parametrize("closed", [False, True])
@pytest.mark.parametrize(
    ("line", "status", "files"), [(f"{ONE} --format svg", 1, 1), ("sprocket nonsense --json", 2, 0), ("--help", 1, 0)]
)
def test_standard_output_that_is_full_or_closed(line, status, files, closed, tmp_path):
    with open("/dev/full", "w") as full:
        ran = program(line, tmp_path, stdout=full, preexec_fn=(lambda: os.close(1)) if closed else None)
    assert "Traceback" not in ran.stderr and "Exception" not in ran.stderr
    assert (ran.returncode, len(list(tmp_path.glob("outputs/*")))) == (status, files)


@posix
@pytest.mark.long
@pytest.mark.parametrize(
    ("module", "in_worker"),
    [
        ("geom.errors", False),
        ("OCP", False),
        ("ezdxf", True),
        ("multiprocessing.spawn", True),
        ("geom.errors", True),
        ("multiprocessing.popen_spawn_posix", False),
    ],
)
def test_ctrl_c_as_a_module_is_imported(module, in_worker, tmp_path):
    start = f"""
import os, signal, sys
def press(event, values):
    if event == "import" and values[0] == {module!r}:
        os.killpg(0, signal.SIGINT)
if ("--multiprocessing-fork" in sys.argv) == {in_worker}:
    sys.addaudithook(press)
"""
    (tmp_path / "parts.csv").write_text("chain,teeth\n" + "".join(f"40,{n}\n" for n in range(10, 50)))
    ran = program(
        f"build parts.csv --format {'step' if module == 'OCP' else 'dxf'} --jobs 2",
        tmp_path,
        env=at_start(tmp_path, start),
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert ran.returncode == 130 and re.fullmatch(r"chainwheel: stopped[^\n]*\n", ran.stderr), ran.stderr
    assert not list(tmp_path.glob("outputs/.*"))
