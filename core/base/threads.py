"""Spreading numpy and shapely work over the cores of one process."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import islice
from threading import Event
from typing import TypeVar

from .progress import SILENT, Progress

T = TypeVar("T")
R = TypeVar("R")

# Beyond this the interpreter's lock eats the gain, while each thread still costs memory.
MAX_THREADS = 8
POLL_SECONDS = 0.1

_limit = ContextVar("threads", default=MAX_THREADS)


def core_count() -> int:
    """The cores that this process may use."""
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return usable or 1


def thread_count() -> int:
    """How many threads are worth starting here."""
    return min(core_count(), _limit.get(), MAX_THREADS)


@contextmanager
def limit_threads(count: int | None) -> Iterator[None]:
    """Within the block, and in this thread only, `map_threads` starts at most so many."""
    token = _limit.set(count or _limit.get())
    try:
        yield
    finally:
        _limit.reset(token)


def map_threads(work: Callable[[T], R], items: Collection[T], progress: Progress = SILENT) -> Iterator[R]:
    """Yield `work(item)` in order, with few results in memory at a time.

    A cancel waits for the items that are running, so keep each well under a second.
    """
    threads = thread_count()
    if threads == 1 and progress.callback is None:
        yield from map(work, items)
        return
    waiting = iter(items)
    running: deque[Future[R]] = deque()
    pool = ThreadPoolExecutor(threads)
    try:
        for done in range(len(items)):
            running.extend(pool.submit(work, item) for item in islice(waiting, 2 * threads - len(running)))
            progress(done / len(items))
            while not wait([running[0]], POLL_SECONDS).done:
                progress(done / len(items))
            yield running.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def beside(work: Callable[[Progress], R], own: Callable[[], object], progress: Progress) -> R:
    """What `work` returns from another thread, while this one does its `own`. An error here ends both.

    Only this thread reports and logs, so `progress` need not be safe for threads.
    """
    begun, stop, share = Event(), Event(), 0.0
    messages: deque[tuple[Callable[[str], None], str]] = deque()

    def heard(fraction: float) -> bool:
        nonlocal share
        share = fraction
        begun.set()
        return stop.is_set()

    def pass_on(until: Callable[[], bool]) -> None:
        while not (over := until()) or messages:
            while messages:
                say, message = messages.popleft()
                say(message)
            progress(share)
            if not over:
                wait([future], POLL_SECONDS / 10)

    relay = Progress(
        heard,
        lambda message: messages.append((progress.info, message)),
        lambda message: messages.append((progress.warn, message)),
    )
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work, relay)
        try:
            pass_on(lambda: begun.is_set() or future.done())
            own()
            pass_on(future.done)
        finally:
            stop.set()
    return future.result()
