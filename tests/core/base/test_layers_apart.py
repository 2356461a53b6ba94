import ast

from helpers.data import ROOT


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (part for alias in node.names for part in alias.name.split("."))
        elif isinstance(node, ast.ImportFrom):
            yield from (node.module or "").split(".")


def importers(paths, names):
    return {path.relative_to(ROOT).as_posix() for path in paths if names & set(imported_by(path))}


def test_core_imports_nothing_of_qgis():
    core = [*(ROOT / "api").glob("*.py"), *(ROOT / "core").rglob("*.py")]
    assert importers(core, {"shapely"}), "the search finds imports"
    banned = {"qgis", "PyQt5", "PyQt6", "osgeo", "algorithms", "numba"}
    assert importers(core, banned) == set()
    # Anywhere else it might fork QGIS, or start a second one.
    assert importers(core, {"multiprocessing"}) == {
        f"core/tiling/{name}.py" for name in ("boot", "parcels", "process")
    }


def test_only_the_code_for_plain_python_imports_pyproj():
    source = [*ROOT.glob("*.py"), *(ROOT / "core").rglob("*.py"), *(ROOT / "algorithms").rglob("*.py")]
    assert importers(source, {"pyproj"}) == {"core/geo/site.py"}
