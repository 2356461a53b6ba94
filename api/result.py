"""What every job returns."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ..core.base.checks import wrong_value
from ..core.base.i18n import tr
from ..core.base.numbers import number
from ..core.base.year import Year
from ..core.geo.grid import Bounds
from ..core.report.page import render
from ..core.rooftop.production.job import write_hourly
from .arguments import PathLike, about, destination
from .io.frames import Frame
from .io.raster_sinks import RasterOutput
from .io.sinks import Table, write_geopackage

if TYPE_CHECKING:
    from geopandas import GeoDataFrame


@dataclass
class Outputs:
    """`totals` and `tables` are by the names of the algorithm's outputs. `files` write, by their endings."""

    title: str
    frame: Frame
    sky: str
    warnings: list[str]
    totals: Mapping[str, float | None]
    tables: list[Table] = field(default_factory=list)
    rasters: dict[str, RasterOutput] = field(default_factory=dict)
    files: dict[str, Callable[[Path], None]] = field(default_factory=dict)
    hours: tuple[Year, Mapping[str, np.ndarray]] | None = None


class Result:
    """A job's figures, layers and rasters, under the names of the algorithm's outputs in lower case.

    `crs` is that of the layers and rasters, and `sky` names the weather. `warnings` are what the log would
    show, such as that a clear sky gives an upper bound. Each total is an attribute too: `result.total_kwh`.
    """

    crs: str
    sky: str
    warnings: tuple[str, ...]
    _outputs: Outputs

    def __init__(self, outputs: Outputs) -> None:
        self._outputs, self.crs, self.sky = outputs, outputs.frame.crs.to_string(), outputs.sky
        self.warnings = tuple(dict.fromkeys(outputs.warnings))

    @property
    def totals(self) -> dict[str, float | None]:
        """None where there is no such figure, as for a payback that never comes."""
        return {name.lower(): value for name, value in self._outputs.totals.items()}

    @property
    def layers(self) -> Mapping[str, GeoDataFrame]:
        """Each is made when it is first asked for."""
        return _Layers(self._outputs.tables)

    @property
    def rasters(self) -> dict[str, tuple[np.ndarray, Bounds]]:
        """Values with the north row first and NaN for no data, and their west, south, east and north."""
        return {name: (raster.values, raster.bounds) for name, raster in self._outputs.rasters.items()}

    @property
    def hourly(self) -> pd.DataFrame | None:
        """kWh by the start of each hour, from `panel_yield` and `self_consumption`."""
        if self._outputs.hours is None:
            return None
        year, columns = self._outputs.hours
        return pd.DataFrame(dict(columns), pd.DatetimeIndex(year.iso_times(), name="time"))

    def to_file(self, path: PathLike) -> list[Path]:
        """Write what the path's ending asks for, and return the files.

        A `.gpkg` gets the layers, and keeps any others that it has; rasters go beside it as NAME.tif.
        A `.tif` gets the first raster, and a `.csv` the hours or a shell's front. A shell also has `.obj`,
        `.json` (its control net), `.3dm` and `.zip` (all members of its front).
        """
        file, outputs = destination("path", path), self._outputs
        writers = dict(outputs.files)
        if outputs.hours is not None:
            writers[".csv"] = lambda path: write_hourly(path, *outputs.hours)  # type: ignore[misc]
        for raster in list(outputs.rasters.values())[:1]:
            writers.update({".tif": raster.write, ".gpkg": raster.write})
        ending, beside = file.suffix.lower(), {}
        if outputs.tables:
            writers[".gpkg"] = lambda path: write_geopackage(path, outputs.tables)
        if outputs.tables and ending == ".gpkg":
            beside = {file.with_name(f"{name}.tif"): raster for name, raster in outputs.rasters.items()}
        if ending not in writers:
            raise wrong_value(
                "path", str(file), tr("a file that ends in {endings}").format(endings=", ".join(writers))
            )
        with about("path"):
            writers[ending](file)
            for other, raster in beside.items():
                raster.write(other)
        return [file, *beside]

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("_") and name in self.totals:
            return self.totals[name]
        raise AttributeError(name)

    def __repr__(self) -> str:
        lines = [self._outputs.title, *(f"  {label}: {value}" for label, value in self._summary())]
        return "\n".join([*lines, *(f"  ! {warning}" for warning in self._first_warnings())])

    def _repr_html_(self) -> str:
        values = {"title": self._outputs.title, "rows": self._summary(), "warnings": self._first_warnings()}
        return render("summary.html", **values)

    def _summary(self) -> list[tuple[str, str]]:
        layers = ", ".join(f"{table.name} ({number(len(table.rows))})" for table in self._outputs.tables)
        parts = {"sky": self.sky, "crs": self.crs, "layers": layers, "rasters": ", ".join(self.rasters)}
        return [
            *((name, number(value)) for name, value in self.totals.items()),
            *(p for p in parts.items() if p[1]),
        ]

    def _first_warnings(self, most: int = 3) -> list[str]:
        more = len(self.warnings) - most
        return [
            *self.warnings[:most],
            *[tr("{count} more are in `warnings`.").format(count=more)] * (more > 0),
        ]


class _Layers(Mapping[str, "GeoDataFrame"]):
    def __init__(self, tables: list[Table]) -> None:
        self._tables = {table.name: table for table in tables}

    def __getitem__(self, name: str) -> GeoDataFrame:
        return self._tables[name].features.copy()

    def __iter__(self) -> Iterator[str]:
        return iter(self._tables)

    def __len__(self) -> int:
        return len(self._tables)

    def __repr__(self) -> str:
        return f"layers({', '.join(self)})"
