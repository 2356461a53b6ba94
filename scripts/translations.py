"""Keep i18n/heliotect_<language>.ts and .qm in step with the strings in the code.

With no option: gather the strings, keep their translations, drop those no longer used, and compile.
"""

from __future__ import annotations

import argparse
import ast
import json
import os
import shutil
import string
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

import jinja2

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("algorithms", "api", "core")
CONTEXT = "Heliotect"
MARKERS = ("tr", "noop")
# Notes for translators, on the strings that do not explain themselves.
NOTES = {
    "en": "The code of this catalogue's language. It sets the decimal mark.",
    "N": "North, on a map's arrow.",
    "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec": "Twelve words, separated by spaces.",
}


def source_files() -> list[Path]:
    return sorted([*ROOT.glob("*.py"), *(file for name in PACKAGES for file in ROOT.glob(f"{name}/**/*.py"))])


def template_files() -> list[Path]:
    return sorted(ROOT.glob("core/**/*.html"))


def marked(code: str) -> Iterator[ast.expr]:
    """The argument of each call of `tr` or `noop`; both branches of `a if b else c`."""
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.Call) and node.args:
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
            if name in MARKERS:
                yield from _branches(node.args[0])


def gather(files: Iterable[Path]) -> list[str]:
    return sorted({text for file in files for text in _literals(file) if text})


def _literals(file: Path) -> Iterator[str]:
    code = file.read_text(encoding="utf-8")
    if file.suffix == ".py":
        yield from (argument.value for argument in marked(code) if isinstance(argument, ast.Constant))
        return
    for call in jinja2.Environment(autoescape=True).parse(code).find_all(jinja2.nodes.Call):
        if getattr(call.node, "name", None) in MARKERS and isinstance(call.args[0], jinja2.nodes.Const):
            yield call.args[0].value


def built_strings(code: str) -> list[int]:
    """The lines where a marked string is put together as the program runs, so that no catalogue has it."""
    return [
        argument.lineno
        for argument in marked(code)
        if isinstance(argument, (ast.JoinedStr, ast.BinOp))
        or (isinstance(argument, ast.Call) and getattr(argument.func, "attr", "") in ("format", "join"))
    ]


def placeholders(text: str) -> set[tuple[str, str | None, str | None]] | None:
    """Each {name} with its format; None if the braces do not pair."""
    try:
        return {tuple(parts) for _, *parts in string.Formatter().parse(text) if parts[0] is not None}
    except ValueError:
        return None


def mismatched(catalogue: Mapping[str, str]) -> list[str]:
    """The strings whose translation has other placeholders."""
    return [
        source for source, text in catalogue.items() if text and placeholders(text) != placeholders(source)
    ]


def read_ts(path: Path) -> dict[str, str]:
    """Each string's translation; empty where it has none, or one marked as unfinished."""
    if not path.exists():
        return {}
    messages = ElementTree.parse(path).iter("message")
    return {
        message.findtext("source"): ""
        if message.find("translation").get("type")
        else message.findtext("translation")
        for message in messages
    }


def write_ts(path: Path, catalogue: Mapping[str, str], language: str) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, text in catalogue.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        if source in NOTES:
            ElementTree.SubElement(message, "extracomment").text = NOTES[source]
        ElementTree.SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def merge(catalogue: dict[str, str], offered: Mapping[str, str]) -> list[str]:
    """Take the translations that fit, and return what is wrong with the rest."""
    problems = []
    for source, text in offered.items():
        if source not in catalogue:
            problems.append(f"not in the code: {source!r}")
        elif not isinstance(text, str) or mismatched({source: text}):
            problems.append(f"not a text with the same placeholders: {source!r}")
        elif text.strip():
            catalogue[source] = text
    return problems


def compile_qm(ts: Path) -> None:
    lrelease = shutil.which("lrelease", path=os.pathsep.join(["/usr/lib/qt5/bin", *os.get_exec_path()]))
    if lrelease is None:
        sys.exit("lrelease is missing. On Debian it is in qttools5-dev-tools.")
    subprocess.run([lrelease, "-silent", "-nounfinished", ts, "-qm", ts.with_suffix(".qm")], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language", default="es", help="a two-letter code (default: es)")
    parser.add_argument(
        "--merge", nargs="+", default=[], type=Path, help="JSON files of {English: translation}"
    )
    parser.add_argument(
        "--missing", action="store_true", help="only print what is untranslated, as such JSON"
    )
    options = parser.parse_args()
    ts = ROOT / "i18n" / f"heliotect_{options.language}.ts"
    known = {**read_ts(ts), "en": options.language}
    catalogue = {source: known.get(source, "") for source in gather(source_files() + template_files())}
    if options.missing:
        print(json.dumps({s: "" for s, text in catalogue.items() if not text}, ensure_ascii=False, indent=1))
        return
    problems = [
        f"{file}: {problem}"
        for file in options.merge
        for problem in merge(catalogue, json.loads(file.read_bytes()))
    ]
    write_ts(ts, catalogue, options.language)
    compile_qm(ts)
    print(
        f"{ts.relative_to(ROOT)}: {sum(map(bool, catalogue.values()))} of {len(catalogue)} strings translated"
    )
    if problems:
        sys.exit("\n".join(problems))


def _branches(node: ast.expr) -> Iterator[ast.expr]:
    if isinstance(node, ast.IfExp):
        yield from _branches(node.body)
        yield from _branches(node.orelse)
    else:
        yield node


if __name__ == "__main__":
    main()
