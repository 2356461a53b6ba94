"""The worker processes of a run: how many, when they start, and what happens when one fails."""

from __future__ import annotations

import sys
import time
import weakref
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

from ..base.checks import check_range
from ..base.errors import HeliotectError
from ..base.i18n import tr, use_language
from ..base.progress import Progress
from ..base.threads import POLL_SECONDS, core_count
from .memory import free_memory
from .process import PACKAGE, Crashed, Interpreter, WorkerProcess, ready

K = TypeVar("K")

MAX_WORKERS = 256
# What a worker needs for a tile, and what is left to the program that gathers the results.
WORKER_BYTES, SPARE_BYTES = 500 * 2**20, 500 * 2**20
TRIES = 3
START_SECONDS = 120
# Imported at the start, which shows whether the worker's Python can load the packages.
PRELOADED = ("numpy", "scipy.ndimage", "shapely", f"{PACKAGE}.core.tiling.runner")


def default_count() -> int:
    """One worker for each core, or as many as the free memory holds; at least 1."""
    free = free_memory()
    return core_count() if free is None else max(min(core_count(), (free - SPARE_BYTES) // WORKER_BYTES), 1)


def own_python() -> Interpreter:
    """The Python that runs this program, if it is one: another program would start a copy of itself."""
    program = Path(sys.executable or "")
    if getattr(sys, "frozen", False) or not program.name.lower().startswith(("python", "pypy")):
        raise HeliotectError(tr("{program} is not Python").format(program=program))
    return program, {}


class _CannotStart(Exception): ...


class Workers:
    """Up to `count` processes, which start when they are first needed and last until `close`.

    With no `count` it follows the cores and the free memory. `python` finds their program.
    """

    def __init__(self, count: int | None = None, python: Callable[[], Interpreter] = own_python) -> None:
        if count is not None:
            check_range(tr("The number of workers"), count, 1, MAX_WORKERS)
        self.chosen = count is not None
        self.count = default_count() if count is None else int(count)
        self._find_python = python
        self._crew: _Crew | None = None
        self._usable = self.count > 1

    @property
    def usable(self) -> bool:
        """Whether work can go to processes: there are several, and they have not failed to start."""
        return self._usable

    @property
    def threads(self) -> int | None:
        """The limit on work that stays in this process."""
        return self.count if self.chosen else None

    def start(self, jobs: int, progress: Progress) -> None:
        """Start enough for so many jobs, without waiting: they load their packages meanwhile."""
        try:
            if self._usable:
                self._hired().grow(min(jobs, self.count))
        except _CannotStart as error:
            self._give_up(error, progress)

    def run(
        self, keys: Sequence[K], job: Callable[[K], Callable[[], Any]], progress: Progress
    ) -> Iterator[tuple[K, Any]]:
        """Yield each key with the result of `job(key)()`, as they finish. Both must pickle.

        If processes cannot start, it warns and ends early, and the caller does the rest.
        """
        try:
            if self._usable:
                yield from self._hired().run(keys, job, self.count, progress)
        except _CannotStart as error:
            self._give_up(error, progress)
        except BaseException:
            self.close()
            raise

    def map(self, jobs: Sequence[Callable[..., Any]], progress: Progress) -> list[Any]:
        """What each job returns, in order. Where processes cannot start, it runs here with a `progress`."""
        done = dict(self.run(range(len(jobs)), jobs.__getitem__, progress))
        for number, part in progress.parts([number for number in range(len(jobs)) if number not in done]):
            done[number] = jobs[number](progress=part)
        return [done[number] for number in range(len(jobs))]

    def close(self) -> None:
        """End the processes at once. Later work starts new ones."""
        if self._crew is not None:
            self._crew = None
            self._stop()

    def _hired(self) -> _Crew:
        if self._crew is None:
            try:
                python = self._find_python()
            except HeliotectError as error:
                raise _CannotStart(error) from error
            self._crew = _Crew(python)
            self._stop = weakref.finalize(self, self._crew.stop)
        return self._crew

    def _give_up(self, reason: Exception, progress: Progress) -> None:
        self._usable = False
        self.close()
        message = tr("Worker processes could not start ({reason}). The run uses threads, which are slower.")
        progress.warn(message.format(reason=str(reason).rstrip(".")))


class _Crew:
    def __init__(self, python: Interpreter) -> None:
        self._python = python
        self._starting: dict[WorkerProcess, float] = {}
        self._idle: list[WorkerProcess] = []
        self._busy: dict[WorkerProcess, Any] = {}
        self._failed_starts = 0

    def grow(self, count: int) -> None:
        while len(self._starting) + len(self._idle) + len(self._busy) < count:
            try:
                worker = WorkerProcess(self._python)
            # The last three are how multiprocessing refuses a system without semaphores, and a daemon.
            except (OSError, RuntimeError, ImportError, AssertionError) as error:
                raise _CannotStart(str(error)) from None
            self._starting[worker] = time.monotonic()
            worker.send(partial(_prepare, tr("en")))

    def run(
        self, keys: Sequence[K], job: Callable[[K], Callable[[], Any]], count: int, progress: Progress
    ) -> Iterator[tuple[K, Any]]:
        waiting, crashes = deque(keys), Counter[K]()
        while waiting or self._busy:
            progress(1 - (len(waiting) + len(self._busy)) / len(keys))
            self.grow(min(count, len(waiting) + len(self._busy)))
            if waiting and self._idle:
                worker = self._idle.pop()
                self._busy[worker] = key = waiting.popleft()
                worker.send(job(key))
                continue
            for worker in self._ready():
                if worker in self._starting:
                    self._welcome(worker)
                    continue
                key = self._busy[worker]
                try:
                    result = worker.result()
                except Crashed:
                    del self._busy[worker]
                    worker.stop()
                    crashes[key] += 1
                    _tell_of_crash(crashes[key], progress)
                    waiting.appendleft(key)
                else:
                    del self._busy[worker]
                    self._idle.append(worker)
                    yield key, result

    def stop(self) -> None:
        for worker in (*self._starting, *self._idle, *self._busy):
            worker.stop()

    def _ready(self) -> list[WorkerProcess]:
        found = ready([*self._starting, *self._busy], POLL_SECONDS)
        if not found and any(time.monotonic() - since > START_SECONDS for since in self._starting.values()):
            raise _CannotStart(tr("{program} does not answer").format(program=self._python[0]))
        return found

    def _welcome(self, worker: WorkerProcess) -> None:
        try:
            worker.result()
        except Crashed:
            del self._starting[worker]
            worker.stop()
            self._failed_starts += 1
            if self._failed_starts >= TRIES + len(self._starting):
                raise _CannotStart(tr("{program} ends at once").format(program=self._python[0])) from None
        except Exception as error:
            raise _CannotStart(repr(error)) from None
        else:
            del self._starting[worker]
            self._idle.append(worker)
            self._failed_starts = 0


def _tell_of_crash(crashes: int, progress: Progress) -> None:
    if crashes >= TRIES:
        message = tr(
            "A worker process crashed {count} times on the same tile, probably for lack of memory. "
            "Close other programs, or choose fewer workers."
        )
        raise HeliotectError(message.format(count=crashes))
    progress.info(tr("A worker process crashed. Its tile is tried again."))


def _prepare(language: str) -> None:
    use_language(language)
    for name in PRELOADED:
        import_module(name)
