"""The one object through which long work reports, logs and is cancelled."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from .errors import Cancelled
from .i18n import tr

T = TypeVar("T")


@dataclass(frozen=True)
class Progress:
    """`callback` gets the finished share, 0 to 1, and cancels by returning True."""

    callback: Callable[[float], bool | None] | None = None
    on_info: Callable[[str], object] | None = None
    on_warning: Callable[[str], object] | None = None
    start: float = 0.0
    end: float = 1.0

    def __call__(self, fraction: float) -> None:
        """Report, and raise `Cancelled` if asked to. Call it several times a second."""
        if self.callback is not None and self.callback(self._overall(fraction)):
            raise Cancelled(tr("Cancelled."))

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that fills this share of the work."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def each(self, items: Collection[T]) -> Iterator[T]:
        """Yield the items, reporting before each."""
        for done, item in enumerate(items):
            self(done / len(items))
            yield item

    def parts(self, items: Collection[T]) -> Iterator[tuple[T, Progress]]:
        """Yield each item with the progress of its equal share."""
        for done, item in enumerate(self.each(items)):
            yield item, self.part(done / len(items), (done + 1) / len(items))

    def info(self, message: str) -> None:
        """Put a line in the log."""
        if self.on_info is not None:
            self.on_info(message)

    def warn(self, message: str) -> None:
        """Put a warning in the log."""
        if self.on_warning is not None:
            self.on_warning(message)

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(max(fraction, 0.0), 1.0)


SILENT = Progress()
