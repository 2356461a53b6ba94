"""What the benchmarks share: the data, a stopwatch and the line that each figure is printed on."""

from __future__ import annotations

import os
import resource
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path += [str(ROOT / "tests"), str(ROOT / "scripts")]


def data(relative: str) -> Path:
    """A path under the reference data; the benchmark ends, saying why, where it is absent."""
    path = ROOT.parent / "shared" / "data" / relative
    if not path.exists():
        print(f"Skipped: the reference data {relative} is not beside this checkout.")
        sys.exit(0)
    return path


def two_cores() -> None:
    """The targets are set for two, for us and for what we are compared with."""
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The shortest wall time of a few runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


class Stopwatch:
    """`look` stands in for a feedback's `isCanceled`. `wait` is the longest gap, which ended at `place`."""

    def __init__(self) -> None:
        self._start = self._last = time.perf_counter()
        self.wait, self.place = 0.0, ""

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._start

    def look(self) -> bool:
        now = time.perf_counter()
        if now - self._last > self.wait:
            callers = [(Path(call.filename).name, call.lineno) for call in traceback.extract_stack()[:-1]]
            name, line = [call for call in callers if call[0] not in ("progress.py", "run.py")][-1]
            self.wait, self.place = now - self._last, f"{name}:{line}"
        self._last = now
        return False


def peak_megabytes() -> float:
    """Of this process, so far."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def family_megabytes(pid: int) -> float:
    """The resident memory of a process and all that it has started, now. Shared pages count in each."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        started = " ".join(path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children"))
    except OSError:
        return 0.0
    return pages * resource.getpagesize() / 2**20 + sum(family_megabytes(int(n)) for n in started.split())


def report(
    label: str, value: float, unit: str, *, at_most: float | None = None, at_least: float | None = None
) -> None:
    verdict = ""
    if at_most is not None:
        verdict = f"  (target: at most {at_most:g}; {'met' if value <= at_most else 'MISSED'})"
    if at_least is not None:
        verdict = f"  (target: at least {at_least:g}; {'met' if value >= at_least else 'MISSED'})"
    print(f"{label:<64}{value:>12,.2f} {unit}{verdict}", flush=True)
