"""Running a command, and turning its outcome into text and an exit status."""

import io
import json
import os
import signal
import sys
from collections.abc import Sequence
from dataclasses import asdict

from chainwheel.cli import terminal
from chainwheel.cli.output import Output
from chainwheel.cli.parser import flags_of, parse
from chainwheel.readers.text import as_path
from chainwheel.writers.spec import FileSpec, read_file_spec
from geom.checks import Check, Finding
from geom.errors import Refusal
from geom.messages import Message
from geom.options import options_of
from geom.quantities.display import Show

DONE, CHECK_FAILED, BAD_INPUT, INTERRUPTED, PIPE_CLOSED = 0, 1, 2, 130, 141


def _r12_check(spec: FileSpec) -> Check:
    message = Message(
        "this format stores no units. Tell your CAM program that they are {units}",
        units=spec.units or "the chain's own, as printed above",
    )
    return Finding("dxf-units", "warn", message, title="DXF R12").worded(Show("mm"))


def _run(arguments: Sequence[str]) -> int:
    command, typed = parse(arguments)
    as_json, folder = typed.pop("json", False), as_path(typed.pop("out", "outputs"), "out")
    spec = read_file_spec({name: typed.pop(name, None) for name in (*options_of(FileSpec), "units")})
    outcome = command.run(typed, Output(folder, spec, flags_of(arguments)))
    record, checks = outcome.record, list(outcome.checks)
    if spec.dxf_version == "R12" and "dxf" in spec.format and record["files"]:
        checks.append(_r12_check(spec))
        record["checks"].append(asdict(checks[-1]))
    if as_json:
        print(json.dumps(record, indent=2, allow_nan=False), flush=True)
    else:
        print(*outcome.blocks, *terminal.closing(checks, record["files"]), sep="\n\n", flush=True)
    return CHECK_FAILED if any(check.status == "fail" for check in checks) else DONE


def _refuse(refusal: Refusal, arguments: Sequence[str]) -> int:
    message = refusal.worded(flags_of(arguments))
    print(f"chainwheel: {message}", file=sys.stderr)
    if "--json" in arguments:
        print(json.dumps({"error": {"field": refusal.field, "message": message}}, indent=2), flush=True)
    return BAD_INPUT


def main(arguments: Sequence[str] | None = None) -> int:
    if arguments is None:  # run as a program
        arguments = sys.argv[1:]
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="replace")
    try:
        try:
            return _run(arguments)
        except Refusal as refusal:
            return _refuse(refusal, arguments)
    except KeyboardInterrupt:
        print("chainwheel: stopped. The files written so far are whole", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
