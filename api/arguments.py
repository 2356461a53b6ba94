"""Checking a script's arguments, so that each error names the argument and what it accepts."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Optional, Union

from ..core.base.checks import wrong_value
from ..core.base.errors import InputError
from ..core.base.i18n import tr
from ..core.base.progress import Progress

PathLike = Union[str, "os.PathLike[str]"]
# It gets the finished share, and cancels by returning True.
Callback = Optional[Callable[[float], Optional[bool]]]


@contextmanager
def about(name: str) -> Iterator[None]:
    """Put the argument's name before any complaint about it."""
    try:
        yield
    except InputError as error:
        raise error if str(error).startswith(name) else InputError(f"{name}: {error}") from None
    except OSError as error:
        raise InputError(f"{name}: {error}") from error


def is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def existing(name: str, value: Any, accepted: str, *, or_folder: bool = False) -> Path:
    """`accepted` comes translated."""
    if not is_path(value):
        raise wrong_value(name, value, accepted)
    path = Path(value).expanduser()
    with about(name):
        if path.is_file() or (or_folder and path.is_dir()):
            return path
    message = tr("{name}: there is no file {file}. Give {accepted}.")
    raise InputError(message.format(name=name, file=path, accepted=accepted))


def optional_file(name: str, value: Any, accepted: str) -> Path | None:
    return None if is_blank(value) else existing(name, value, accepted)


def is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value)


def destination(name: str, value: Any, *, is_folder: bool = False) -> Path:
    """Checked before the work, and with its parent made."""
    accepted = tr("the path of a folder") if is_folder else tr("the path of a file to write")
    if not is_path(value) or is_blank(value):
        raise wrong_value(name, value, accepted)
    path = Path(value).expanduser()
    with about(name):
        if path.is_file() if is_folder else path.is_dir():
            raise wrong_value(name, str(path), accepted)
        path.absolute().parent.mkdir(parents=True, exist_ok=True)
    return path


def optional_destination(name: str, value: Any, *, is_folder: bool = False) -> Path | None:
    return None if is_blank(value) else destination(name, value, is_folder=is_folder)


def flag(name: str, value: Any) -> bool:
    if not isinstance(value, bool):
        raise wrong_value(name, value, tr("True or False"))
    return value


def logged(progress: Any) -> tuple[Progress, list[str]]:
    """The progress for core, and the list that its warnings go to."""
    if progress is not None and not callable(progress):
        raise wrong_value("progress", progress, tr("a function that takes the finished share"))
    warnings: list[str] = []
    return Progress(progress, on_warning=warnings.append), warnings
