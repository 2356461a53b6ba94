"""The command's flags, made from the library's arguments and the dialogs' options."""

from __future__ import annotations

import argparse
import inspect
import re
from collections.abc import Sequence
from enum import Enum
from importlib import metadata
from typing import Any, NoReturn

from ...core.base.checks import code_of
from ...core.base.errors import InputError
from ...core.base.i18n import tr
from ...core.io.text import parse_number
from ..options import Keyword
from .commands import COMMANDS, INPUTS, Command

NUMBERS = re.compile(r"[-+]?\.?\d[\d.,;\s+-]*")


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(tr("{problem}. See '{program} --help'.").format(problem=message, program=self.prog))


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    """It has `command`, `out`, `json`, and only those of the job's arguments that were given."""
    parser = Parser(
        prog="heliotect",
        description=tr("Solar design in cities: rooftop PV from LiDAR, shell roofs and site plans."),
        epilog=f"{tr('Example')}: heliotect demo",
    )
    parser.add_argument(
        "--version", action=_Version, nargs=0, default=argparse.SUPPRESS, help=tr("Show the version.")
    )
    subcommands = parser.add_subparsers(metavar="COMMAND", required=True, dest="name")
    about = tr("The main job and its solar map on a generated quarter. It needs no data.")
    demo = subcommands.add_parser("demo", help=about, description=about)
    demo.epilog = f"{tr('Example')}: heliotect demo --out demo"
    _add_common(demo, "heliotect-demo")
    for command in COMMANDS:
        _add_command(
            subcommands.add_parser(command.name, help=tr(command.about), allow_abbrev=False), command
        )
    return parser.parse_args(_with_lists_joined(arguments))


def flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


def _add_common(parser: argparse.ArgumentParser, out: str | None) -> None:
    parser.add_argument("--out", metavar="FOLDER", default=out, required=not out, help=tr("Where to write."))
    parser.add_argument(
        "--json", action="store_true", help=tr("Print the totals, files and warnings as JSON.")
    )


def _add_command(parser: argparse.ArgumentParser, command: Command) -> None:
    parser.description, parser.argument_default = tr(command.about), argparse.SUPPRESS
    first, *others = (name for name in inspect.signature(command.job).parameters if name in INPUTS)
    parser.usage = (
        f"%(prog)s {first.upper()} --out FOLDER [OPTIONS]\n\n{tr('Example')}:\n  %(prog)s {command.example}"
    )
    parser.add_argument(
        first, nargs="*" if first == "point_cloud" else "?", metavar=first.upper(), help=_help(INPUTS[first])
    )
    _add_common(parser, None)
    parser.set_defaults(json=False)
    inputs = parser.add_argument_group(tr("Inputs"))
    special: dict[str, dict[str, Any]] = {
        "rasters": {"action": "store_true"},
        "workers": {"type": int, "metavar": "N"},
        "fields": {"nargs": "+", "metavar": "FIELD"},
        "address_field": {"metavar": "FIELD"},
        "location": {"metavar": "LONGITUDE LATITUDE"},
        "tile_folder": {"metavar": "FOLDER"},
        "crs": {},
    }
    for name in others:
        inputs.add_argument(flag_of(name), help=_help(INPUTS[name]), **special.get(name, {"metavar": "FILE"}))
    groups = {
        False: parser.add_argument_group(tr("Options")),
        True: parser.add_argument_group(tr("Advanced options")),
    }
    for keyword in command.keywords:
        groups[keyword.option.advanced].add_argument(flag_of(keyword.name), **_described(keyword))


def _described(keyword: Keyword) -> dict[str, Any]:
    option, example, group = keyword.option, keyword.example, keyword.group
    help = f"{tr(option.label)}. {group.described(option) if group else tr(option.help)}"
    default = example if option.in_dialog is None else option.in_dialog
    if default not in (None, "", ()) and not (group and group.ruled[option.attribute]):
        help += " " + tr("Default: {value}.").format(
            value=code_of(default) if isinstance(default, Enum) else option.show(default)
        )
    found: dict[str, Any] = {"help": help.replace("%", "%%")}
    if option.in_dialog is not None:
        found["default"] = option.in_dialog
    if isinstance(example, bool):
        return {**found, "action": _Switch}
    if option.choices:
        kind: Any = type(example[0] if isinstance(example, tuple) else example)
        codes = ",".join(map(code_of, kind))
        return {**found, "metavar": f"{{{codes}}}"}
    if isinstance(example, (tuple, str)):
        return {**found, "metavar": "TEXT" if isinstance(example, str) else "LIST"}
    return {**found, "metavar": "N", "type": _number}


def _help(text: str) -> str:
    return tr(text).replace("%", "%%")


def _number(text: str) -> float | str:
    """What is no number stays text, for the library to name."""
    try:
        return parse_number(text)
    except InputError:
        return text


def _with_lists_joined(arguments: Sequence[str]) -> list[str]:
    """`--flag 1 -2 3` as `--flag=1; -2; 3`, which argparse neither splits nor takes for other flags."""
    lists = {
        flag_of(k.name) for command in COMMANDS for k in command.keywords if isinstance(k.example, tuple)
    }
    joined: list[str] = []
    for argument in arguments:
        flag, _, values = (joined[-1] if joined else "").partition("=")
        if flag in (*lists, "--location") and NUMBERS.fullmatch(argument):
            joined[-1] = f"{flag}={values.rstrip(',;')}; {argument}" if values else f"{flag}={argument}"
        else:
            joined.append(argument)
    return joined


class _Switch(argparse.Action):
    """--flag and --no-flag. argparse's own adds its default to the help in some Pythons."""

    def __init__(self, option_strings: list[str], dest: str, **more: Any) -> None:
        super().__init__([*option_strings, f"--no-{option_strings[0][2:]}"], dest, nargs=0, **more)

    def __call__(self, parser: Any, namespace: Any, values: Any, option_string: Any = None) -> None:
        setattr(namespace, self.dest, option_string == self.option_strings[0])


class _Version(argparse.Action):
    def __call__(self, parser: Any, *_: Any) -> None:  # type: ignore[override]
        print(f"heliotect {metadata.version('heliotect')}")
        parser.exit()
