"""What the system says about processes, and jobs for workers that misbehave."""

import os
import signal
import sys
import time
from pathlib import Path


def state_and_parent(pid):
    try:
        state, parent = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[:2]
    except OSError:
        return "", 0
    return state, int(parent)


def children(pid=None):
    """The ids of a process's children; by default this one's."""
    every = (int(path.name) for path in Path("/proc").iterdir() if path.name.isdecimal())
    return {child for child in every if state_and_parent(child)[1] == (pid or os.getpid())}


def is_running(pid):
    return state_and_parent(pid)[0] not in ("", "Z")


def noted(folder, name, crashes=0, seconds=0):
    """Leaves a file for each try, and dies on the first few. Returns the process's id and its modules."""
    tries = len(list(folder.glob(f"{name}-*")))
    (folder / f"{name}-{os.getpid()}-{tries}").touch()
    if tries < crashes:
        os.kill(os.getpid(), signal.SIGKILL)
    time.sleep(seconds)
    return os.getpid(), set(sys.modules)
