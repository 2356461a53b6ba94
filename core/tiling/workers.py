"""The worker processes of a run: how many, when they start, and what happens when one fails."""

from __future__ import annotations

import pickle  # nosec B403
import shutil
import sys
import tempfile
import time
import weakref
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, wait
from concurrent.futures.process import BrokenProcessPool
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

from ..base.checks import check_range
from ..base.errors import HeliotectError
from ..base.i18n import tr, use_language
from ..base.progress import Progress
from ..base.threads import POLL_SECONDS, core_count, limit_threads
from .memory import free_memory
from .process import PACKAGE, Interpreter, WorkerProcess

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

    def __init__(
        self,
        count: int | None = None,
        python: Callable[[], Interpreter] = own_python,
        temporary_in: Path | None = None,
    ) -> None:
        if count is not None:
            check_range(tr("The number of workers"), count, 1, MAX_WORKERS)
        self.chosen = count is not None
        self.count = default_count() if count is None else int(count)
        self._find_python, self._temporary_in = python, temporary_in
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
            self._crew = _Crew(python, self._temporary_in)
            self._stop = weakref.finalize(self, self._crew.stop)
        return self._crew

    def _give_up(self, reason: Exception, progress: Progress) -> None:
        self._usable = False
        self.close()
        message = tr("Worker processes could not start ({reason}). The run uses threads, which are slower.")
        progress.warn(message.format(reason=str(reason).rstrip(".")))


class _Crew:
    """Jobs and results travel as files in a folder that only this user can open."""

    def __init__(self, python: Interpreter, temporary_in: Path | None) -> None:
        self._python = python
        self._post = Path(tempfile.mkdtemp(prefix="heliotect-", dir=temporary_in))
        self._starting: dict[WorkerProcess, float] = {}
        self._idle: list[WorkerProcess] = []
        self._busy: dict[WorkerProcess, int] = {}
        self._failed_starts = 0

    def grow(self, count: int) -> None:
        while len(self._starting) + len(self._idle) + len(self._busy) < count:
            try:
                self._starting[WorkerProcess(self._python, _prepare, tr("en"))] = time.monotonic()
            # The last two are how multiprocessing refuses a system without semaphores, and a daemon.
            except (OSError, RuntimeError, ImportError, AssertionError) as error:
                raise _CannotStart(str(error)) from None

    def run(
        self, keys: Sequence[K], job: Callable[[K], Callable[[], Any]], count: int, progress: Progress
    ) -> Iterator[tuple[K, Any]]:
        waiting, written, finished = deque(range(len(keys))), set(), deque[int]()
        crashes: Counter[int] = Counter()
        done = 0
        while done < len(keys):
            progress(done / len(keys))
            self.grow(min(count, len(waiting) + len(self._busy)))
            # Workers are served first, and the next job is ready before one asks.
            if waiting and waiting[0] not in written:
                _write(self._post / f"{waiting[0]}.job", job(keys[waiting[0]]))
                written.add(waiting[0])
            elif waiting and self._idle:
                worker = self._idle.pop()
                self._busy[worker] = number = waiting.popleft()
                worker.submit(_work, self._post / f"{number}.job")
            elif finished:
                number = finished.popleft()
                yield keys[number], _take(self._post / f"{number}.result")
                done += 1
            else:
                futures = [worker.future for worker in (*self._starting, *self._busy)]
                wait(futures, POLL_SECONDS, FIRST_COMPLETED)
            self._check_starts()
            for number, crashed in self._check_jobs():
                if not crashed:
                    finished.append(number)
                    continue
                crashes[number] += 1
                _tell_of_crash(crashes[number], progress)
                waiting.appendleft(number)

    def stop(self) -> None:
        for worker in (*self._starting, *self._idle, *self._busy):
            worker.stop()
        shutil.rmtree(self._post, ignore_errors=True)

    def _check_starts(self) -> None:
        for worker, since in list(self._starting.items()):
            if not worker.future.done():
                if time.monotonic() - since > START_SECONDS:
                    raise _CannotStart(tr("{program} does not answer").format(program=self._python[0]))
                continue
            del self._starting[worker]
            if (error := worker.future.exception()) is None:
                self._idle.append(worker)
                self._failed_starts = 0
                continue
            worker.stop()
            self._failed_starts += 1
            if not isinstance(error, BrokenProcessPool):
                raise _CannotStart(repr(error))
            if self._failed_starts >= TRIES + len(self._starting):
                raise _CannotStart(tr("{program} ends at once").format(program=self._python[0]))

    def _check_jobs(self) -> Iterator[tuple[int, bool]]:
        """The number of each job that has ended, and whether its worker crashed."""
        for worker in [worker for worker in self._busy if worker.future.done()]:
            number = self._busy.pop(worker)
            if crashed := isinstance(worker.future.exception(), BrokenProcessPool):
                worker.stop()
            else:
                self._idle.append(worker)
                worker.future.result()
                (self._post / f"{number}.job").unlink()
            yield number, crashed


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


def _work(job: Path) -> None:
    with limit_threads(1):
        _write(job.with_suffix(".result"), _read(job)())


def _write(path: Path, value: Any) -> None:
    path.write_bytes(pickle.dumps(value, pickle.HIGHEST_PROTOCOL))


def _read(path: Path) -> Any:
    # Only what this run has just written, in its private folder.
    return pickle.loads(path.read_bytes())  # nosec B301


def _take(path: Path) -> Any:
    value = _read(path)
    path.unlink()
    return value
