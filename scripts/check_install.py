"""Install Heliotect as users do, outside the checkout, and run it. This downloads packages.

plugin  the zip in a new profile of --qgis, or of the system's QGIS with shapely 1.8 as on Debian 12
wheel   a wheel in a new virtual environment: the README's example, the demo, and Delft if it is there
git     the same from a git+file:// URL, so of the last commit
core    tests/core in a plain virtual environment, with the newest numpy and pandas
"""

from __future__ import annotations

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from build_zip import ROOT, build_zip, shipped_files

SYSTEM_PYTHON = "/usr/bin/python3"
SAMPLE_INPUTS = ("POINT_CLOUD", "FOOTPRINTS", "ORTHOPHOTO", "ROOF_SAMPLES", "MONTHLY_GHI")
AFTER_INSTALL = """
import os, sys
from qgis.core import QgsApplication
application = QgsApplication([], False, sys.argv[1])
application.initQgis()
sys.path.insert(0, sys.argv[1] + "/python/plugins")
from heliotect.provider import HeliotectProvider
application.processingRegistry().addProvider(HeliotectProvider())
import laspy, numpy, osgeo.gdal_array, pvlib, scipy, shapely
own = [m.__name__ for m in (laspy, numpy, osgeo, pvlib, scipy, shapely) if sys.argv[1] in m.__file__]
print(*own, osgeo.gdal_array.OpenArray(numpy.ones((2, 3))).ReadAsArray().sum(), flush=True)
os._exit(0)
"""
MISTYPED = "from heliotect.api import rooftop_potential\nwrong: str = rooftop_potential('a.laz').total_kwp\n"


def call(*command: Any, folder: Path, may_fail: bool = False, **variables: str) -> str:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    environment.update(QT_QPA_PLATFORM="offscreen", LANGUAGE="en", **variables)
    done = subprocess.run(
        list(map(str, command)), cwd=folder, env=environment, capture_output=True, text=True
    )
    expect(may_fail or done.returncode == 0, f"{command} failed:\n{done.stdout}\n{done.stderr}")
    return done.stdout + (done.stderr if may_fail else "")


def expect(condition: object, complaint: str) -> None:
    if not condition:
        sys.exit(complaint)


def find_qgis(prefix: Path | None, folder: Path) -> tuple[Any, Any, dict[str, str]]:
    """qgis_process, its Python and their variables: the system's, or a conda environment's."""
    if prefix is None:
        old = folder / "old"
        if sys.version_info < (3, 12):  # the last Python that shapely 1.8 has wheels for is 3.11
            call(sys.executable, "-m", "pip", "install", "-t", old, "shapely==1.8.5.post1", folder=folder)
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return program, SYSTEM_PYTHON, {"PYTHONPATH": str(old), "PATH": os.defpath}
    variables = {
        "PATH": f"{prefix}/bin:{os.defpath}",
        "PYTHONPATH": f"{prefix}/share/qgis/python:{prefix}/share/qgis/python/plugins",
        "QGIS_PREFIX_PATH": str(prefix),
        "PROJ_DATA": f"{prefix}/share/proj",
        "GDAL_DATA": f"{prefix}/share/gdal",
    }
    return prefix / "bin" / "qgis_process", prefix / "bin" / "python", variables


def check_plugin(folder: Path, options: argparse.Namespace) -> str:
    profile = folder / "mi configuración" / "profiles" / "default"
    with zipfile.ZipFile(build_zip(folder)) as archive:
        archive.extractall(profile / "python" / "plugins")
    program, python, world = find_qgis(options.qgis and options.qgis.resolve(), folder)
    world["QGIS_CUSTOM_CONFIG_PATH"] = str(profile.parents[1])

    def process(algorithm: str, **inputs: Any) -> dict[str, Any]:
        given = [f"{name}={value}" for name, value in inputs.items()]
        printed = call(
            program, "--json", "run", f"heliotect:{algorithm}", "--", *given, folder=folder, **world
        )
        answer = json.loads(printed)
        return {**answer["results"], "log": str(answer.get("log")), "qgis": answer["qgis_version"]}

    call(program, "plugins", "enable", "heliotect", folder=folder, **world)
    refusal = call(
        program, "run", "heliotect:sampledata", "--", "FOLDER=a", folder=folder, may_fail=True, **world
    )
    expect(re.search("laspy.*pvlib.*installpackages", refusal), f"QGIS must lack laspy and pvlib:\n{refusal}")
    installed = process("installpackages", CONSENT="true")["INSTALLED"]
    *ours, total = call(python, "-c", AFTER_INSTALL, profile, folder=folder, **world).split()
    expect(total == "6.0" and {"laspy", "pvlib"} <= set(ours), f"Ours are {ours}, and GDAL says {total}.")
    expect(not {"numpy", "osgeo"} & set(ours), f"QGIS's own packages were replaced: {ours}")

    sample = process("sampledata", FOLDER=folder / "sample")
    job = {name: sample[name] for name in SAMPLE_INPUTS} | {"RULES": 1, "PRICE": 0.2, "YEARLY_KWH": 12_000}
    files = {"PANELS": "panels.gpkg", "BUILDINGS": "buildings.gpkg", "IRRADIATION": "irradiation.tif"}
    layers, report = {name: folder / file for name, file in files.items()}, folder / "report.html"
    totals = process("rooftoppotential", REPORT=report, **layers, **job)
    expect(totals["PANEL_COUNT"] and totals["SAVINGS"] > 0 and report.exists(), f"No result: {totals}")
    site = process("solarmap", FOLDER=folder / "site", ORTHOPHOTO=sample["ORTHOPHOTO"], **layers)
    expect(site["PANEL_COUNT"] == totals["PANEL_COUNT"] and Path(site["PAGE"]).exists(), f"No map: {site}")
    # Such small cells divide the sample into tiles, and only tiles go to other processes.
    shared = process("rooftoppotential", CELL_SIZE=0.2, WORKERS=2, **job)
    expect(shared["PANEL_COUNT"] and "orker process" not in shared["log"], f"The workers failed: {shared}")
    return f"QGIS {totals['qgis']} installed {installed}; {totals['PANEL_COUNT']} panels, priced and mapped"


def check_wheel(folder: Path, options: argparse.Namespace) -> str:
    # From a copy, since setuptools would put whatever an earlier build left in build/ into the wheel.
    for file in (*shipped_files(), Path("pyproject.toml")):
        (folder / "source" / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / file, folder / "source" / file)
    call(sys.executable, "-m", "pip", "wheel", "--no-deps", "./source", folder=folder)
    (wheel,) = folder.glob("heliotect-*.whl")
    with zipfile.ZipFile(wheel) as archive:
        held = {name.removeprefix("heliotect/") for name in archive.namelist() if ".dist-info/" not in name}
    difference = held ^ ({file.as_posix() for file in shipped_files()} - {"LICENSE", "README.md"})
    expect(not difference, f"The wheel and the zip differ in {sorted(difference)}")
    python = new_environment(folder, options, wheel, "mypy")
    verdict = call(python, "-m", "mypy", "-c", MISTYPED, folder=folder, may_fail=True)
    expect('has type "float"' in verdict, f"The library's types are not seen:\n{verdict}")
    return run_example(python, folder, options.example)


def check_git(folder: Path, options: argparse.Namespace) -> str:
    return run_example(new_environment(folder, options, f"git+{ROOT.as_uri()}"), folder, options.example)


def check_core(folder: Path, options: argparse.Namespace) -> str:
    python = new_environment(folder, options, "--editable", f"{ROOT}[test]")
    printed = call(
        python,
        "-m",
        "pytest",
        "-q",
        "--tb=short",
        "-n",
        "2",
        "-p",
        "no:cacheprovider",
        "tests/core",
        folder=ROOT,
    )
    versions = re.findall(
        r"(?m)^(?:numpy|pandas|scipy)==\S+", call(python, "-m", "pip", "freeze", folder=folder)
    )
    return f"{', '.join(versions)}: {printed.splitlines()[-1]}"


def new_environment(folder: Path, options: argparse.Namespace, *requirements: Any) -> Path:
    call(options.python, "-m", "venv", "environment", folder=folder)
    python = folder / "environment" / "bin" / "python"
    call(python, "-m", "pip", "install", *requirements, folder=folder)
    return python


def run_example(python: Path, folder: Path, page: Path) -> str:
    """The page's first Python example, then the command."""
    sys.path.append(str(ROOT / "tests"))
    from helpers.data import DELFT_GHI, SHARED
    from helpers.example_files import write_example_files

    blocks = re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    expect(blocks, f"{page} has no Python example.")
    work = folder / "work"
    work.mkdir()
    write_example_files(work)
    printed = call(python, "-c", blocks[0], folder=work)
    expect(any("<svg" in file.read_text("utf-8") for file in work.rglob("*.html")), "No report was written.")
    panels = {"the demo": run_command(python, work / "demo", "demo")}
    if (delft := SHARED / "data" / "delft").exists():
        place = ("--crs", "EPSG:28992", "--footprints", delft / "footprints.sqlite")
        sky = ("--monthly-ghi", ",".join(map(str, DELFT_GHI)))
        panels["Delft"] = run_command(python, work / "delft", "rooftop", delft / "lidar", *place, *sky)
    return f"the example printed '{printed.strip()}'; the command's panels: {panels}"


def run_command(python: Path, out: Path, *arguments: Any) -> int:
    printed = call(python.with_name("heliotect"), *arguments, "--out", out, "--json", folder=out.parent)
    expect((out / "rooftop.gpkg").exists() and (out / "report.html").exists(), f"Files lack: {printed}")
    count = json.loads(printed)["panel_count"]
    expect(count > 0, f"No panels: {printed}")
    return int(count)


CHECKS = {"plugin": check_plugin, "wheel": check_wheel, "git": check_git, "core": check_core}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--only", nargs="+", choices=CHECKS, default=list(CHECKS))
    parser.add_argument("--qgis", type=Path, help="the folder of a conda environment that has QGIS")
    parser.add_argument("--python", default=SYSTEM_PYTHON, help="the Python of the virtual environments")
    parser.add_argument("--example", type=Path, default=ROOT / "README.md", help="the page with the example")
    options = parser.parse_args()
    for name in options.only:
        with tempfile.TemporaryDirectory(prefix="heliotect-check-") as folder:
            print(f"{name}: {CHECKS[name](Path(folder), options)}", flush=True)


if __name__ == "__main__":
    main()
