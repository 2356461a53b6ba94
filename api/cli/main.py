"""Running a subcommand. Results go to standard output; progress, warnings and errors to standard error."""

from __future__ import annotations

import inspect
import json
import math
import os
import re
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ...core.base.errors import HeliotectError, InputError
from ...core.base.i18n import tr, use_language
from ...core.io.text import parse_numbers
from ..arguments import about, destination, is_path
from ..result import Result
from .commands import COMMANDS, INPUTS, Command
from .parser import flag_of, parse

BAD_INPUT, INTERRUPTED = 2, 130
BAR_WIDTH = 30


def main(arguments: Sequence[str] | None = None) -> int:
    """The exit code."""
    use_language(_language())
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows cannot hold every sign.
        getattr(stream, "reconfigure", dict)(errors="replace")
    try:
        given = vars(parse(sys.argv[1:] if arguments is None else arguments))
        as_json = given.pop("json")
        result, files = _run(given.pop("name"), given)
    except (HeliotectError, OSError) as error:
        print(f"heliotect: {_with_flags(str(error))}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    if as_json:
        totals = {
            name: value if value is not None and math.isfinite(value) else None
            for name, value in result.totals.items()
        }
        facts = {
            "sky": result.sky,
            "crs": result.crs,
            "files": list(map(str, files)),
            "warnings": result.warnings,
        }
        print(json.dumps({**totals, **facts}, indent=1))
        return 0
    for warning in result.warnings:
        print(f"{tr('Warning')}: {warning}", file=sys.stderr)
    print(*(line for line in repr(result).splitlines() if not line.startswith("  ! ")), *files, sep="\n")
    return 0


def _run(name: str, given: dict[str, Any]) -> tuple[Result, list[Path]]:
    folder = destination("out", given.pop("out"), is_folder=True)
    is_new = not folder.exists()
    try:
        if name == "demo":
            from .demo import run_demo

            return run_demo(folder, _show)
        return _run_job(next(command for command in COMMANDS if command.name == name), given, folder, _show)
    finally:
        if is_new and folder.is_dir() and not any(folder.iterdir()):
            folder.rmdir()
        if sys.stderr.isatty():
            print("\r" + " " * (BAR_WIDTH + 8), end="\r", file=sys.stderr)


def _run_job(
    command: Command, given: dict[str, Any], folder: Path, progress: Callable[[float], None]
) -> tuple[Result, list[Path]]:
    arguments = inspect.signature(command.job).parameters
    first = next(iter(arguments))
    given[first] = given.get(first) or None
    if "location" in given:
        with about("location"):
            # Between two numbers, a lone comma is no decimal mark.
            text = given["location"]
            given["location"] = parse_numbers(text if ";" in text else text.replace(",", ";"))
    files, written = [folder / name for name in command.files], []
    for name, value in given.items():
        if name in INPUTS and is_path(value) and Path(value).resolve() in map(Path.resolve, files):
            raise InputError(
                tr("{name}: the results would replace {file}. Choose another --out.").format(
                    name=name, file=value
                )
            )
    if "report" in arguments:
        written.append(given.setdefault("report", folder / "report.html"))
    if "folder" in arguments:
        given.update(folder=folder, panels=given.get("panels", given[first]))
        written.append(folder / "index.html")
    result = command.job(**given, progress=progress)
    return result, [path for file in files for path in result.to_file(file)] + written


def _show(share: float) -> None:
    if sys.stderr.isatty():
        done = "#" * round(BAR_WIDTH * share)
        print(f"\r[{done:<{BAR_WIDTH}}] {share:4.0%}", end="", file=sys.stderr, flush=True)


def _with_flags(message: str) -> str:
    """The library's message, with the arguments that it begins with written as flags."""
    names = {"out", *INPUTS, *(keyword.name for command in COMMANDS for keyword in command.keywords)}
    positional = {next(iter(inspect.signature(command.job).parameters)) for command in COMMANDS} - {"dsm"}
    if start := re.match(r"[a-z_0-9]+(, [a-z_0-9]+)*", message):
        words = start[0].split(", ")
        if set(words) <= names:
            written = (word.upper() if word in positional else flag_of(word) for word in words)
            return ", ".join(written) + message[start.end() :]
    return message


def _language() -> str:
    chosen = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), "en")
    return re.split(r"[^a-z]", chosen.lower())[0]
