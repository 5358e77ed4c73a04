"""Ctrl-C and SIGTERM stop a command that is deep in a library, and long work shows progress."""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress

import pytest

from tests.chainwheel.test_output_folder import COMMAND, at_start

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs signals and terminals")

# Like a long call in the kernel, this second lock holds the interpreter and heeds no signal. It would never end.
STUCK = """
import ctypes, pathlib, sys
def stick(event, values):
    if event == "import" and values[0] == "ezdxf":
        pathlib.Path("stuck").touch()
        while True:
            lock = ctypes.create_string_buffer(64)
            ctypes.PyDLL(None).pthread_mutex_lock(lock)
            ctypes.PyDLL(None).pthread_mutex_lock(lock)
sys.addaudithook(stick)
"""


def start(line, folder, code, **how):
    return subprocess.Popen(
        [*COMMAND, *line.split()],
        cwd=folder,
        env=at_start(folder, code),
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | how,
    )


@pytest.mark.parametrize(
    ("line", "kill", "number"),
    [
        ("sprocket 40B17", os.killpg, signal.SIGINT),
        pytest.param("sprocket 40B17", os.kill, signal.SIGTERM, marks=pytest.mark.long),
        pytest.param("sprocket 40B17", os.kill, signal.SIGKILL, marks=pytest.mark.long),
        pytest.param("build parts.csv --jobs 2", os.killpg, signal.SIGINT, marks=pytest.mark.long),
        pytest.param("build parts.csv --jobs 2", os.kill, signal.SIGTERM, marks=pytest.mark.long),
        pytest.param("build parts.csv --jobs 1", os.kill, signal.SIGINT, marks=pytest.mark.long),
    ],
)
def test_a_call_that_never_returns_is_stopped(line, kill, number, tmp_path):
    (tmp_path / "parts.csv").write_text("chain,teeth\n" + "".join(f"40,{n}\n" for n in range(10, 50)))
    command = start(f"{line} --format dxf", tmp_path, STUCK)
    try:
        while not (tmp_path / "stuck").exists() and command.poll() is None:
            time.sleep(0.02)
        time.sleep(0.1)
        kill(command.pid, number)
        error = command.communicate(timeout=60)[1]  # the pipes close only when every process has gone
    finally:
        with suppress(ProcessLookupError):
            os.killpg(command.pid, signal.SIGKILL)
    if number != signal.SIGKILL:
        assert command.returncode == 130 and re.fullmatch(r"chainwheel: stopped[^\n]*\n", error), error
    assert not list(tmp_path.glob("outputs/*"))


def test_a_set_that_is_being_put_in_place_is_finished_first(tmp_path):
    code = (
        "import os, signal, sys\n"
        "sys.addaudithook(lambda event, values: event == 'os.rename' and '.chainwheel' in str(values[0])"
        " and os.kill(os.getpid(), signal.SIGUSR1))"
    )
    command = start("sprocket 40B17 --format svg,dxf", tmp_path, code)
    command.communicate(timeout=60)
    assert command.returncode == 128 + signal.SIGUSR1
    assert sorted(path.suffix for path in (tmp_path / "outputs").iterdir()) == [".dxf", ".svg"]


@pytest.mark.long
def test_long_work_shows_on_a_terminal_and_is_wiped(tmp_path):
    slow = "import sys, time\nsys.addaudithook(lambda e, v: e == 'import' and v[0] == 'ezdxf' and time.sleep(2.5))"
    screen, terminal = os.openpty()
    command = start("sprocket 40B17 --format dxf", tmp_path, slow, stderr=terminal)
    out = command.communicate(timeout=60)[0]
    shown = os.read(screen, 65536).decode()
    os.close(screen)
    os.close(terminal)
    assert command.returncode == 0 and "Making" not in out
    assert re.search(r"Making 40B17\.dxf \(1 of 1\), \d+ s", shown) and re.search(r"\r +\r$", shown)
