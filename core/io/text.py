"""Text as people and spreadsheets save it: the one place that decodes files and reads numbers."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path

from ..base.errors import InputError
from ..base.i18n import tr
from .encodings import encoding_of

MAX_TEXT_BYTES = 200_000_000
BLOCK_BYTES = 200_000


def read_bytes(path: Path) -> bytes:
    """The whole of a small file."""
    try:
        if path.stat().st_size > MAX_TEXT_BYTES:
            message = tr("{file} is larger than the limit of {limit} MB. Check that it is the right file.")
            raise InputError(message.format(file=path, limit=MAX_TEXT_BYTES // 10**6))
        return path.read_bytes()
    except OSError as error:
        raise unreadable(path, error) from error


def unreadable(path: Path, error: OSError) -> InputError:
    """The error for a file that cannot be opened."""
    if isinstance(error, FileNotFoundError):
        return InputError(tr("{file} does not exist. Check the path.").format(file=path))
    message = tr("{file} cannot be read ({reason}). Check the path and its permissions.")
    return InputError(message.format(file=path, reason=error.strerror))


def read_text(path: Path) -> str:
    """Decode UTF-8, UTF-16 or a code page, with any line ending turned into a newline."""
    data = read_bytes(path)
    return re.sub(r"\r+\n?", "\n", data.decode(encoding_of(data), errors="replace"))


def read_lines(path: Path) -> Iterator[str]:
    """The lines of a text file of any size, decoded as by `read_text`."""
    try:
        with path.open("rb") as file:
            sample = file.read(BLOCK_BYTES) + file.readline(BLOCK_BYTES)
            while sample.isascii() and (block := file.read(BLOCK_BYTES) + file.readline(BLOCK_BYTES)):
                sample += b"" if block.isascii() else block
        with path.open(encoding=encoding_of(sample), errors="replace") as text:
            yield from iter(lambda: text.readline(BLOCK_BYTES), "")
    except OSError as error:
        raise unreadable(path, error) from error


def parse_number(text: str) -> float:
    """A finite number with a decimal point or a decimal comma."""
    try:
        number = float(text.strip().replace(",", ".").replace("−", "-"))
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        message = tr("'{text}' is not a number. Write it like 2.5 or 2,5.")
        raise InputError(message.format(text=text.strip()[:40]))
    return number


def parse_numbers(text: str) -> tuple[float, ...]:
    """A typed list. Commas separate only where they cannot be decimal commas between other separators."""
    text = text.strip().strip("\ufeff[](){}").strip(" ,;")
    words = [word.strip(",") for word in re.split(r"[;\s]+", text)]
    words = [word for word in words if word]
    if len(words) == 1 or any(word.count(",") > 1 or ("," in word and "." in word) for word in words):
        words = [piece for word in words for piece in word.split(",") if piece]
    return tuple(parse_number(word) for word in words)
