"""A vector layer as either front reads it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from shapely import Geometry

from ..base.errors import InputError
from ..base.i18n import tr
from ..geo.grid import Bounds
from ..geo.polygons import bounds_of


@dataclass(frozen=True)
class Features:
    """In the layer's own order and in ground metres. A geometry may be invalid; what is missing is None."""

    name: str
    attributes: list[dict[str, Any]]
    geometries: list[Geometry | None]

    @property
    def bounds(self) -> Bounds:
        """Of all its geometries. It refuses a layer that has none."""
        present = [geometry for geometry in self.geometries if geometry is not None]
        if not present:
            raise no_features(self.name)
        return bounds_of(present)


def no_features(name: str) -> InputError:
    """The error for an empty layer."""
    return InputError(tr("{name} has no features. Choose another layer.").format(name=name))
