"""One worker process: spawned from a real Python, with no trace left in the program that started it."""

from __future__ import annotations

import multiprocessing
import os
import runpy
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from multiprocessing import connection, resource_tracker, spawn
from pathlib import Path
from threading import RLock
from types import ModuleType
from typing import Any

from ..base.threads import limit_threads
from .parcels import pack, unpack

# A Python program, and the environment variables that it needs.
Interpreter = tuple[Path, Mapping[str, str]]

PACKAGE = __name__.rpartition(".core.")[0]
# Each worker has one core, so its libraries must not start threads for all.
ONE_THREAD = dict.fromkeys(
    (*(f"{name}_NUM_THREADS" for name in ("OMP", "OPENBLAS", "MKL", "RAYON")), "VECLIB_MAXIMUM_THREADS"), "1"
)
# Linux's allocator would hand each large array back to the system, and fault the next one in page by page.
KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(2**25), "MALLOC_TRIM_THRESHOLD_": str(2**27)}

# multiprocessing's settings belong to the whole program, and QGIS may run several algorithms at once.
_lock = RLock()


# In a worker, its end of the pipe.
_parent: Any = None


class Crashed(Exception):
    """The process has died."""


class WorkerProcess:
    """A pool of one, since a crash breaks a whole pool and all the work in it.

    Work and results take a pipe of their own: the pool's hangs if a process dies half-way through a message.
    """

    def __init__(self, python: Interpreter) -> None:
        context, boot = multiprocessing.get_context("spawn"), str(Path(__file__).with_name("boot.py"))
        self.pipe, theirs = context.Pipe()
        names = {"package": PACKAGE, "module": __name__, "pipe": theirs}
        with _lock, theirs, _spawning(python):
            _tracker.join()
            try:
                self._pool = ProcessPoolExecutor(1, context, runpy.run_path, (boot, names, "__worker__"))
                others = set(multiprocessing.active_children())
                self._future: Future[Any] = self._pool.submit(int)
            except BaseException:
                vars(self).clear()
                _tracker.leave()
                raise
            self._processes = set(multiprocessing.active_children()) - others

    def send(self, work: Callable[[], Any]) -> None:
        """Begin the work. `pipe` can be read once it has ended, well or not."""
        parcel = pack(work)
        with suppress(BrokenProcessPool, OSError):
            self._future = self._pool.submit(_serve)
            self.pipe.send(parcel)

    def result(self) -> Any:
        """What the work returned. It raises what the work raised, or `Crashed`."""
        try:
            answer = self.pipe.recv()
        except (EOFError, OSError):
            raise Crashed from None
        if not answer and isinstance(self._future.exception(), BrokenProcessPool):
            raise Crashed
        return unpack(answer) if answer else self._future.result()

    def stop(self) -> None:
        """At once, whatever it is doing."""
        for process in self._processes:
            process.kill()
        self.pipe.close()
        self._pool.shutdown()
        with _lock:
            _tracker.leave()


def ready(workers: Iterable[WorkerProcess], seconds: float) -> list[WorkerProcess]:
    """Those whose work has ended, after waiting up to so long for the first."""
    pipes: dict[Any, WorkerProcess] = {worker.pipe: worker for worker in workers}
    return [pipes[pipe] for pipe in connection.wait(list(pipes), seconds)]


def _serve() -> None:
    """An empty answer sends the parent to the pool for the error."""
    try:
        with limit_threads(1):
            _parent.send(pack(unpack(_parent.recv())()))
    except BaseException:
        _parent.send(None)
        raise


class _Tracker:
    """On Linux and macOS, spawning starts a helper process too, which would stay until QGIS closes.

    Python has no public way to end it. If the private one goes, the helper just stays.
    """

    def __init__(self) -> None:
        self._helper: Any = getattr(resource_tracker, "_resource_tracker", None)
        self._users, self._ours = 0, False

    def join(self) -> None:
        if not self._users:
            self._ours = getattr(self._helper, "_fd", 0) is None
        self._users += 1

    def leave(self) -> None:
        self._users -= 1
        running = getattr(self._helper, "_pid", None) is not None and hasattr(self._helper, "_stop")
        if running and self._ours and not self._users and not multiprocessing.active_children():
            self._helper._stop()


_tracker = _Tracker()


@contextmanager
def _spawning(python: Interpreter) -> Iterator[None]:
    """For the moment of the start, since multiprocessing takes none of this as arguments."""
    program, variables = python[0], {**ONE_THREAD, **KEEP_MEMORY, **python[1]}
    executable, method = spawn.get_executable(), multiprocessing.get_start_method(allow_none=True)
    main, before = sys.modules["__main__"], {name: os.environ.get(name) for name in variables}
    try:
        spawn.set_executable(str(program))
        os.environ.update(variables)
        # Else the worker would run the user's script again.
        sys.modules["__main__"] = ModuleType("__main__")
        yield
    finally:
        sys.modules["__main__"] = main
        for name, value in before.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value
        if executable is not None:
            spawn.set_executable(executable)
        multiprocessing.set_start_method(method, force=True)
