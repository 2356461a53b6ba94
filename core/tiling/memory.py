"""How much memory is free, on each system, from the standard library alone."""

from __future__ import annotations

import ctypes
import os
import re
import sys
from pathlib import Path

# A container's limit and what it holds, in the two versions of Linux's control groups.
CONTROL_GROUPS = (
    ("memory.max", "memory.stat", "anon"),
    ("memory/memory.limit_in_bytes", "memory/memory.stat", "total_rss"),
)


def free_memory(root: Path = Path("/")) -> int | None:
    """Bytes that programs can still take without swapping; None if the system does not say."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its own length comes first, and the free physical memory at byte 16.
        status = (ctypes.c_uint64 * 8)(64)
        return status[2] if ctypes.windll.kernel32.GlobalMemoryStatusEx(ctypes.byref(status)) else None
    kilobytes = _number(root / "proc/meminfo", "MemAvailable:")
    if kilobytes is None:
        try:
            # macOS keeps little free, and compresses what is idle.
            return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 2
        except (ValueError, OSError):
            return None
    free, groups = 1024 * kilobytes, root / "sys/fs/cgroup"
    for limit_file, use_file, key in CONTROL_GROUPS:
        if (limit := _number(groups / limit_file)) is not None:
            free = min(free, limit - (_number(groups / use_file, key) or 0))
    return max(free, 0)


def _number(path: Path, key: str = "") -> int | None:
    try:
        found = re.search(rf"^{key}\s*(\d+)", path.read_text(encoding="ascii"), re.MULTILINE)
    except (OSError, ValueError):
        return None
    return int(found[1]) if found else None
