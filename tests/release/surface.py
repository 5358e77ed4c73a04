"""What a program can rely on: names, arguments, flags, JSON keys, check names and file names.

`python -m tests.release.surface > tests/release/COMMIT.json` pins a release. A pin is never edited afterwards.
"""

import contextlib
import inspect
import io
import json
import re
import shlex
import tempfile
from pathlib import Path

import chainwheel as cw
from chainwheel.cli import main

DATA = Path(__file__).parent.parent / "data"
COMMANDS = ("sprocket", "drive", "select", "conveyor", "build", "chains")
DUTY = "--power 2kW --rpm 900"
# Each line, with the formats that it writes.
LINES = (
    "sprocket 25B18 --bore 1/2in --name 'Größe 1' --format dxf,step,svg,stl,pdf,html",
    "sprocket 60D17 --bore 1/2in --format step,stl",
    "sprocket 60SP17 --bore 1/2in --format step",
    "sprocket 60B11-SPLIT --bore 1/2in --format step",
    "sprocket 60BTB11 --bore 3/4in --torque 50Nm --assembly --format step",
    f"drive --chain 40 --teeth 9 9 --links 30 --shafts 12mm 14mm {DUTY} --format dxf,svg,html,step",
    f"select {DUTY} --output-rpm 300 --top 1 --build --format svg",
    f"select {DUTY} --output-rpm 60 --format none",
    "conveyor --length 2m --speed 0.3m/s --load 30kg/m --motion rolling --build --format svg",
    "build format_1.toml --format svg",
    "build format_1.csv --format svg",
    "build bad.csv --format svg",
    "chains",
)


def command(line):
    printed = io.StringIO()
    with contextlib.redirect_stdout(printed), contextlib.suppress(SystemExit):
        return main(shlex.split(line)), printed.getvalue()
    return 0, printed.getvalue()


def keys(value, path=""):
    """Every key in a JSON value, as a dotted path, with the type of what it holds."""
    if isinstance(value, dict):
        return {key for name, each in value.items() for key in keys(each, f"{path}.{name}")}
    if isinstance(value, list):
        return {f"{path}[]"}.union(*(keys(each, f"{path}[]") for each in value))
    kind = {bool: "boolean", str: "text", int: "number", float: "number"}.get(type(value))
    return {path, f"{path}: {kind}"} if kind else {path}


def outcome(line):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for path in DATA.glob("format_1.*"):
            Path(path.name).write_bytes(path.read_bytes())
        Path("bad.csv").write_text("part_number\n45B18\n")
        status, printed = command(f"{line} --json")
        found = json.loads(printed)
        written = sorted(path.name for path in Path("outputs").glob("*"))
    checks = sorted({check["name"] for check in found["checks"]})
    return {"status": status, "keys": sorted(keys(found)), "files": written, "checks": checks}


def results():
    """One value of each type that the API returns."""
    drive = cw.read_job(DATA / "format_1.toml")
    values = [drive, drive.chain, drive.wheels[0], drive.sprockets[0], drive.checks[0], drive.shafts[0], drive.slack]
    values += [drive.tensioner, drive.rating, cw.select(power=2000, rpm=900, output_rpm=300, top=1)]
    return [*values, cw.conveyor(length=2000, speed=0.3, load=30)]


def attributes():
    return {type(value).__name__: [name for name in dir(value) if name[0] != "_"] for value in results()}


def callables():
    found = {name: getattr(cw, name) for name in cw.__all__ if name != "ChainwheelError"}
    methods = (cw.Sprocket.parse, cw.Drive.between, cw.Drive.pins, cw.Drive.wheel_angles, cw.Drive.assembly)
    return found | {method.__qualname__: method for method in methods}


def arguments(function, kind):
    return [name for name, each in inspect.signature(function).parameters.items() if each.kind is kind]


def flags(name):
    return sorted(set(re.findall(r"(?m)^  (?:-h, )?(--[a-z-]+)", command(f"{name} --help")[1])))


def surface():
    return {
        "names": sorted(cw.__all__),
        "attributes": attributes(),
        "positional": {
            name: arguments(each, inspect.Parameter.POSITIONAL_OR_KEYWORD) for name, each in callables().items()
        },
        "keywords": {name: arguments(each, inspect.Parameter.KEYWORD_ONLY) for name, each in callables().items()},
        "flags": {name: flags(name) for name in COMMANDS},
        "chains": [chain.name for chain in cw.chains()],
        "lines": {line: outcome(line) for line in LINES},
    }


if __name__ == "__main__":
    print(json.dumps(surface(), indent=1, ensure_ascii=False))
