"""Declaring an output layer: its fields, its geometry and its look."""

from __future__ import annotations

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
