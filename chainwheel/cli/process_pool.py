"""The command line's pool of processes, and its progress bar."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import ExitStack, contextmanager
from typing import ParamSpec, TypeVar

from chainwheel.cli.interrupts import held

P = ParamSpec("P")
T = TypeVar("T")


class _Sheltered(Executor):
    """Workers start as work is submitted. Ctrl-C must not reach one before it is ready, nor leave it half started."""

    def __init__(self, executor: Executor) -> None:
        self._executor = executor

    def submit(self, work: Callable[P, T], /, *arguments: P.args, **keywords: P.kwargs) -> Future[T]:
        with held():
            return self._executor.submit(work, *arguments, **keywords)

    def close(self) -> None:
        with held():
            self._executor.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """A worker finishes its file on Ctrl-C, and does not outlive the command."""
    from multiprocessing import parent_process

    def follow() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow, daemon=True).start()


@contextmanager
def pool(rows: int, jobs: int | None) -> Iterator[Executor | None]:
    """Spawned, since forking after the CAD kernel has run can hang. A short list is not worth the start."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(jobs or (min(cores, 60) if rows >= 8 else 1), rows)
    if workers < 2:
        yield None
        return
    with ExitStack() as stack:
        with held():
            executor = _Sheltered(ProcessPoolExecutor(workers, get_context("spawn"), _start_worker))
            stack.callback(executor.close)
        yield executor


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    """On standard error, and only on a terminal."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    with Progress(
        *Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True), transient=True
    ) as bar:
        task = bar.add_task("Building", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
