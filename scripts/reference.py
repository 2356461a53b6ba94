"""Write docs/algorithms.md from the provider, so that the reference says what the dialogs say."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from headless import start_qgis
from heliotect.algorithms.support.framework.base import Group
from heliotect.core.base.i18n import set_translator
from heliotect.core.layers.declaration import Layer
from heliotect.core.rooftop.status import STATUS_LABELS

PAGE = Path(__file__).resolve().parents[1] / "docs" / "algorithms.md"
CHAIN = "rooftoppotential"
SHARED = "Shared parameters"
FLAGS = QgsProcessingParameterDefinition.Flag
HEADINGS = ("Name", "Label", "Value", "Meaning")
KINDS = {
    "boolean": "yes or no",
    "crs": "CRS",
    "fileDestination": "file",
    "folderDestination": "folder",
    "outputBoolean": "yes or no",
    "outputFile": "file",
    "outputFolder": "folder",
    "outputHtml": "file",
    "outputNumber": "number",
    "outputRaster": "raster",
    "outputString": "text",
    "outputVector": "layer",
    "rasterDestination": "raster",
    "sink": "layer",
    "source": "layer",
    "string": "text",
}
FIELD_KINDS = {int: "integer", float: "number", str: "text"}
INTRODUCTION = """# Algorithms

`make docs` writes this page from the code. An algorithm's id is `heliotect:` and its name below.
Parameters stand in the dialog's order, those under *Advanced* last. A script gives a choice by its number.
Aspect and azimuth are degrees clockwise from true north."""

Row = tuple[str, ...]


def reference(provider: Any) -> str:
    """The page, in the language in use."""
    order = [group.name.lower() for group in Group]
    algorithms = sorted(
        (algorithm.create() for algorithm in provider.algorithms()),
        key=lambda algorithm: (order.index(algorithm.groupId()), algorithm.name()),
    )
    users: dict[Row, list[str]] = defaultdict(list)
    for algorithm in algorithms:
        for row in _inputs(algorithm):
            users[row].append(algorithm.name())
    # A row stands once: among the shared ones, or else under the stage that the chain takes it from.
    homes = {row: SHARED if len(set(names) - {CHAIN}) > 1 else names[-1] for row, names in users.items()}
    layers: dict[Any, list[str]] = defaultdict(list)
    parts = [INTRODUCTION, _table(("Name", "Title", "Group"), map(_overview, algorithms))]
    for algorithm in algorithms:
        parts += _section(algorithm, homes, layers)
    parts += [f"## {SHARED}", _table(HEADINGS, (row for row in homes if homes[row] == SHARED)), "## Fields"]
    for fields, outputs in layers.items():
        rows = [(f"`{field.name}`", FIELD_KINDS[field.kind], field.alias) for field in fields]
        parts += [f"### {outputs[0]}", _table(("Field", "Type", "Meaning"), rows)]
    statuses = ((f"`{status.value}`", label) for status, label in STATUS_LABELS.items())
    parts += ["### Values of status", _table(("Code", "Meaning"), statuses)]
    return "\n\n".join(parts) + "\n"


def declared_layers() -> dict[tuple[str, str, str], Layer]:
    """By name, label and help, which is all that a parameter keeps of its `Layer`. The fullest wins."""
    modules = [module for name, module in sys.modules.items() if name.startswith("heliotect.")]
    items = (item for module in modules for item in vars(module).values())
    layers = sorted((item for item in items if isinstance(item, Layer)), key=lambda item: len(item.fields))
    return {(item.name, item.label, item.help): item for item in layers}


def _section(algorithm: Any, homes: dict[Row, str], layers: dict[Any, list[str]]) -> Iterator[str]:
    yield f"## {algorithm.name()}"
    yield f"**{algorithm.displayName()}.** {algorithm.shortHelpString()}"
    by_home: dict[str, list[Row]] = defaultdict(list)
    for row in _inputs(algorithm):
        by_home[homes[row]].append(row)
    own = by_home.pop(algorithm.name(), [])
    if by_home:
        yield "Parameters described elsewhere:"
        yield "\n".join(f"- {_link(home)}: {', '.join(r[0] for r in rows)}" for home, rows in by_home.items())
    if own:
        yield _table(HEADINGS, own)
    yield _table(("Output", *HEADINGS[1:]), _outputs(algorithm, layers))


def _inputs(algorithm: Any) -> list[Row]:
    parameters = [p for p in algorithm.parameterDefinitions() if not p.isDestination()]
    parameters.sort(key=lambda parameter: bool(parameter.flags() & FLAGS.FlagAdvanced))
    # The chain puts a stage before each label, which would part its rows from the stages' own.
    return [(f"`{p.name()}`", p.description().rpartition(": ")[2], _value(p), p.help()) for p in parameters]


def _outputs(algorithm: Any, layers: dict[Any, list[str]]) -> Iterator[Row]:
    for output in algorithm.outputDefinitions():
        parameter = algorithm.parameterDefinition(output.name())
        if parameter is None:
            yield f"`{output.name()}`", output.description(), KINDS.get(output.type(), output.type()), ""
            continue
        value = _value(parameter)
        if parameter.type() == "sink":
            layer = declared_layers()[parameter.name(), parameter.description(), parameter.help()]
            layers[layer.fields].append(f"{layer.name} of {algorithm.name()}")
            value += "; 3D" * layer.geometry.endswith("Z") + f"; {_link(layers[layer.fields][0], 'fields')}"
        yield f"`{output.name()}`", parameter.description(), value, parameter.help()


def _value(parameter: Any) -> str:
    kind, default = parameter.type(), parameter.defaultValue()
    words = [KINDS.get(kind, kind)]
    if kind == "enum":
        choices = ", ".join(f"{index} = {label}" for index, label in enumerate(parameter.options()))
        words = [f"{'any' if parameter.allowMultiple() else 'one'} of {choices}"]
    if isinstance(default, (bool, int, float, str, list)) and default != "":
        words.append(f"default `{default:g}`" if isinstance(default, float) else f"default `{default}`")
    elif parameter.flags() & FLAGS.FlagOptional:
        words.append("optional")
    if parameter.isDestination() and not parameter.createByDefault():
        words.append("skipped by default")
    return "; ".join(words)


def _overview(algorithm: Any) -> Row:
    return _link(algorithm.name()), algorithm.displayName(), algorithm.group()


def _link(heading: str, text: str = "") -> str:
    anchor = "".join(c for c in heading.lower() if c.isalnum() or c in " -_").replace(" ", "-")
    return f"[{text or heading}](#{anchor})"


def _table(headings: Row, rows: Iterable[Row]) -> str:
    lines = [headings, ("---",) * len(headings), *rows]
    cells = ([" ".join(cell.replace("|", "\\|").split()) for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def main() -> None:
    _, provider = start_qgis()
    set_translator(None)
    PAGE.write_text(reference(provider), encoding="utf-8")


if __name__ == "__main__":
    main()
