"""Declaring an output layer: its fields, its geometry and its look."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Style:
    """`look` names one of the plugin's looks. `field` picks the colour; a raster uses band 1.

    With `in_3d` the layer shows in the 3D view at its own Z, extruded by `height_field` if given.
    """

    look: str
    field: str = ""
    in_3d: bool = False
    height_field: str = ""


POLYGON = "Polygon"
POLYGON_Z = "PolygonZ"
MULTIPOLYGON = "MultiPolygon"
TABLE = "NoGeometry"


@dataclass(frozen=True)
class Field:
    name: str
    kind: type  # int, float or str
    alias: str


@dataclass(frozen=True)
class Layer:
    """Label, help and aliases come marked with `noop`."""

    name: str
    label: str
    help: str
    geometry: str
    fields: tuple[Field, ...]
    style: Style


def carried_name(name: str, taken: Iterable[str]) -> str:
    """The name of an input's field in an output: with a prefix if it is taken, or GeoPackage keeps it."""
    reserved = {"fid", "geom", *map(str.lower, taken)}
    while name.lower() in reserved:
        name = f"source_{name}"
    return name
