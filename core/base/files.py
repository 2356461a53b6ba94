"""Writing files so that a crash, a cancel or a full disk leaves nothing that looks whole."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def atomic(path: Path, ending: str = "") -> Iterator[Path]:
    """Yield a temporary path, which replaces `path` once the block has finished.

    `ending` is for the writers that tell a format by it.
    """
    partial = path.with_name(f".{uuid.uuid4().hex}.partial{ending}")
    try:
        yield partial
        os.replace(partial, path)
    finally:
        partial.unlink(missing_ok=True)
