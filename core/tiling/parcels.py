"""Values on their way between this run's own processes, with all their polygons packed at once.

shapely pickles each one through several calls, which would take longer than all the rest.
"""

from __future__ import annotations

import io
from contextvars import ContextVar
from multiprocessing.reduction import ForkingPickler
from typing import Any

import shapely

_unpacked: ContextVar[Any] = ContextVar("polygons")


class _Packer(ForkingPickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file)
        self.polygons: list[Any] = []

    def reducer_override(self, value: Any) -> Any:
        if type(value) is not shapely.Polygon:
            return NotImplemented
        self.polygons.append(value)
        return _polygon, (len(self.polygons) - 1,)


def pack(value: Any) -> tuple[list[bytes], bytes]:
    """The polygons as WKB, and all the rest."""
    packer = _Packer(rest := io.BytesIO())
    packer.dump(value)
    return shapely.to_wkb(packer.polygons).tolist(), rest.getvalue()


def unpack(parcel: tuple[list[bytes], bytes]) -> Any:
    """The value that `pack` was given."""
    token = _unpacked.set(shapely.from_wkb(parcel[0]))
    try:
        return ForkingPickler.loads(parcel[1])
    finally:
        _unpacked.reset(token)


def _polygon(number: int) -> Any:
    return _unpacked.get()[number]
