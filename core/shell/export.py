"""A shell as files for CAD: a mesh, the control net, and the exact surface; and a front's files.

All three are in metres along the grid's axes, with x and y from the plan's centre and z from the floor.
"""

from __future__ import annotations

import base64
import json
import zipfile
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ..base.errors import InputError
from ..base.files import atomic
from ..base.i18n import tr
from .result import Roof, ShellResult

NET_FORMAT, NET_VERSION = "heliotect-shell", 1
# Rhino 6 and every later one open this version.
RHINO_VERSION = 6


def placement(result: ShellResult, crs: str) -> dict[str, Any]:
    """Where the files' zero lies on the map, in the units of `crs`."""
    site, (x, y) = result.site, result.plan.origin
    return {
        "crs": crs,
        "x": x / site.metres_per_unit,
        "y": y / site.metres_per_unit,
        "metres_per_unit": site.metres_per_unit,
        "floor_m": result.floor,
        "y_axis_azimuth": site.convergence,
    }


def write_obj(path: Path, result: ShellResult, crs: str = "") -> None:
    """The facets, with z up and their upper sides outwards."""
    _write(path, _obj(result, crs).encode())


def _obj(result: ShellResult, crs: str) -> str:
    vertices = np.column_stack([result.mesh.points, result.best.heights])
    lines = [
        "# Heliotect shell roof, in metres with z up",
        f"# origin: {json.dumps(placement(result, crs))}",
        "o shell",
        *(f"v {x:.6f} {y:.6f} {z:.6f}" for x, y, z in vertices),
        *(f"f {a} {b} {c}" for a, b, c in result.mesh.triangles + 1),
    ]
    return "\n".join(lines) + "\n"


def write_net(path: Path, result: ShellResult, crs: str = "") -> None:
    """The surface's definition as JSON. Points and weights are indexed [u][v]."""
    _write(path, _net(result, crs).encode())


def _net(result: ShellResult, crs: str) -> str:
    surface = result.best.surface
    net = {
        "format": NET_FORMAT,
        "version": NET_VERSION,
        "origin": placement(result, crs),
        "degree_u": surface.u.degree,
        "degree_v": surface.v.degree,
        "knots_u": surface.u.knots.tolist(),
        "knots_v": surface.v.knots.tolist(),
        "control_points": surface.points.tolist(),
        "weights": surface.weights.tolist(),
        "trimmed": result.plan.trimmed,
        "outline": _rings(result),
    }
    return json.dumps(net, indent=1) + "\n"


def write_front(path: Path, result: ShellResult) -> None:
    """The members of the result's front as CSV, one to a line."""
    lines = ["member,sun_kwh,strain_energy_j,weight_kg,score,floor_kwh,deflection_mm,bending_share,role"]
    roles = result.front.roles if result.front else {"sun": 0}
    for index, roof in enumerate(_members(result)):
        found = roof.structure
        values = (roof.sun_kwh, found.strain_energy_j, roof.weight_kg, roof.score, roof.floor_kwh)
        figures = (f"{value:.10g}" for value in (*values, found.deflection_mm, found.bending_share))
        role = " ".join(code for code, at in roles.items() if at == index)
        lines.append(",".join([str(index + 1), *figures, role]))
    _write(path, ("\n".join(lines) + "\n").encode())


def write_members(path: Path, result: ShellResult, crs: str = "") -> None:
    """A ZIP file with the mesh and the control net of every member of the result's front."""
    with atomic(path) as partial, zipfile.ZipFile(partial, "w") as archive:
        for number, roof in enumerate(_members(result), 1):
            member = replace(result, best=roof)
            for suffix, text in (("obj", _obj(member, crs)), ("json", _net(member, crs))):
                # Without a date, so that equal runs give equal files.
                entry = zipfile.ZipInfo(f"member_{number:02}.{suffix}")
                entry.external_attr = 0o644 << 16
                archive.writestr(entry, text, zipfile.ZIP_DEFLATED)


def require_rhino() -> None:
    """Refuse a Rhino file where its package is missing."""
    if find_spec("rhino3dm") is None:
        raise InputError(
            tr(
                "A Rhino file needs the Python package rhino3dm. Run 'Install Python packages' with "
                "'Also install rhino3dm' ticked, or skip that output."
            )
        )


def write_rhino(path: Path, result: ShellResult, crs: str = "") -> None:
    """The exact surface, untrimmed, and the plan's outline on the floor to trim it with."""
    require_rhino()
    import rhino3dm

    surface = result.best.surface
    u, v = surface.u, surface.v
    nurbs = rhino3dm.NurbsSurface.Create(3, True, u.degree + 1, v.degree + 1, u.count, v.count)
    for knots, space in ((nurbs.KnotsU, u), (nurbs.KnotsV, v)):
        # Rhino leaves out the first and the last knot, which have no effect.
        for index, knot in enumerate(space.knots[1:-1]):
            knots[index] = knot
    for (i, j), weight in np.ndenumerate(surface.weights):
        nurbs.Points[i, j] = rhino3dm.Point4d(*(weight * surface.points[i, j]), weight)

    model = rhino3dm.File3dm()
    model.Settings.ModelUnitSystem = rhino3dm.UnitSystem.Meters
    model.Strings["origin"] = json.dumps(placement(result, crs))
    model.Objects.AddSurface(nurbs)
    for ring in _rings(result):
        model.Objects.AddPolyline([rhino3dm.Point3d(x, y, 0) for x, y in ring])
    options = rhino3dm.File3dmWriteOptions()
    options.Version = RHINO_VERSION
    # Its own writer would not say why a write failed.
    _write(path, base64.b64decode(model.Encode(options)))


def _members(result: ShellResult) -> tuple[Roof, ...]:
    """Without a trade-off, the optimum is the only one."""
    return result.front.members if result.front else (result.best,)


def _rings(result: ShellResult) -> list[list[list[float]]]:
    return [shapely.get_coordinates(ring).tolist() for ring in shapely.get_rings(result.plan.outline)]


def _write(path: Path, content: bytes) -> None:
    with atomic(path) as partial:
        partial.write_bytes(content)
