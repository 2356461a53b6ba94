import multiprocessing
import os
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

from heliotect.core.base.checks import check_range
from heliotect.core.base.errors import Cancelled, HeliotectError, InputError
from heliotect.core.base.i18n import set_translator, use_language
from heliotect.core.base.progress import SILENT, Progress
from heliotect.core.base.threads import thread_count
from heliotect.core.tiling import workers as module
from heliotect.core.tiling.folder import RunFolder
from heliotect.core.tiling.memory import free_memory
from heliotect.core.tiling.runner import run_tiles
from heliotect.core.tiling.workers import Workers, default_count
from helpers.data import ROOT
from helpers.processes import children, is_running, noted

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are looked up in /proc")

# It has no `if __name__ == "__main__"`, and knows the package by a name that no folder has.
SCRIPT = """
import sys
from functools import partial
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

root, folder = map(Path, sys.argv[1:])
with (folder / "runs").open("a") as runs:
    runs.write("x")
sys.path.append(str(root / "tests"))
spec = spec_from_file_location("solar-main", root / "__init__.py")
sys.modules[spec.name] = module_from_spec(spec)
from helpers.processes import noted
module = __import__("solar-main.core.tiling.workers", fromlist=["Workers"])
list(module.Workers(2).run("ab", lambda name: partial(noted, folder, name, seconds=600), module.Progress()))
"""


@pytest.fixture
def workers(capfd):
    before = children(), dict(os.environ), multiprocessing.get_start_method(allow_none=True)
    workers = Workers(2)
    yield workers
    workers.close()
    before[1]["PYTEST_CURRENT_TEST"] = os.environ["PYTEST_CURRENT_TEST"]
    assert (children(), dict(os.environ), multiprocessing.get_start_method(allow_none=True)) == before
    assert not capfd.readouterr().err


def wait_until(condition):
    end = time.monotonic() + 100
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.05)


def test_a_crash_costs_one_job_which_is_tried_again(workers, tmp_path):
    said = []

    def job(name):
        return partial(noted, tmp_path, name, crashes=name == "b", seconds=0.2)

    results = dict(workers.run("abcd", job, Progress(on_info=said.append)))
    assert sorted(results) == list("abcd")
    assert sorted(path.name[0] for path in tmp_path.iterdir()) == list("abbcd")
    assert said == ["A worker process crashed. Its tile is tried again."]
    for pid, modules in results.values():
        assert pid != os.getpid()
        assert not {"qgis", "osgeo", "pytest", "heliotect.algorithms", "heliotect.api"} & modules
    assert dict(workers.run("ab", lambda _: thread_count, SILENT)) == {"a": 1, "b": 1}


def test_a_job_that_always_crashes_ends_the_run_with_the_remedy(workers, tmp_path):
    with pytest.raises(HeliotectError, match=r"crashed 3 times .* fewer workers"):
        list(workers.run("a", lambda name: partial(noted, tmp_path, name, crashes=99), SILENT))


def test_a_cancel_ends_the_workers_in_the_middle_of_their_jobs(workers, tmp_path):
    before, cancel = children(), Progress(lambda _: len(list(tmp_path.iterdir())) == 2)
    with pytest.raises(Cancelled):
        list(workers.run("abc", lambda name: partial(noted, tmp_path, name, seconds=600), cancel))
    assert children() == before


def test_a_worker_speaks_the_users_language(workers):
    use_language("es")
    try:
        with pytest.raises(InputError, match="debe"):
            list(workers.run("a", lambda _: partial(check_range, "x", 5, 0, 1), SILENT))
    finally:
        set_translator(None)


def test_workers_never_run_the_users_script_and_die_with_it(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(SCRIPT)
    parent = subprocess.Popen(
        [sys.executable, script, ROOT, tmp_path], env={**os.environ, "TMPDIR": str(tmp_path)}
    )
    try:
        wait_until(lambda: len(list(tmp_path.glob("?-*"))) == 2 or parent.poll() is not None)
        started = children(parent.pid)
    finally:
        parent.kill()
        parent.wait()
    assert len(started) >= 2
    assert (tmp_path / "runs").read_text() == "x"
    wait_until(lambda: not any(map(is_running, started)))


def not_found():
    raise HeliotectError("No Python.")


@pytest.mark.filterwarnings("ignore:resource_tracker")
@pytest.mark.parametrize("python", [not_found, lambda: (Path("/bin/false"), {}), lambda: (Path("/no"), {})])
def test_threads_take_over_where_processes_cannot_start(python):
    before, warnings, workers, folder = children(), [], Workers(2, python), RunFolder()
    for name in ("first", "second"):
        found = run_tiles(
            folder.stage(name, {}),
            [(0, 1), (0, 0)],
            lambda tile: partial(dict, column=tile[1]),
            None,
            workers,
            Progress(on_warning=warnings.append),
        )
        assert [result["column"] for result in found] == [0, 1]
    assert sum("The run uses threads" in warning for warning in warnings) == len(warnings) == 1
    assert children() == before


@pytest.mark.parametrize(("gigabytes", "count"), [(64, 8), (2, 3), (0.1, 1)])
def test_the_default_follows_the_cores_and_the_free_memory(monkeypatch, gigabytes, count):
    monkeypatch.setattr(module, "core_count", lambda: 8)
    monkeypatch.setattr(module, "free_memory", lambda: int(gigabytes * 2**30))
    assert default_count() == count


def test_free_memory_respects_a_containers_limit(tmp_path):
    group = tmp_path / "sys/fs/cgroup"
    group.mkdir(parents=True)
    (tmp_path / "proc").mkdir()
    (tmp_path / "proc/meminfo").write_text("MemTotal: 9000 kB\nMemFree: 10 kB\nMemAvailable:   4000 kB\n")
    (group / "memory.stat").write_text("anon 300\nfile 500\n")
    for limit, free in (("max", 4_096_000), ("1000", 700)):
        (group / "memory.max").write_text(limit)
        assert free_memory(tmp_path) == free


@pytest.mark.parametrize("count", [0, -1, 10_000])
def test_an_absurd_number_of_workers_is_refused(count):
    with pytest.raises(InputError, match="number of workers"):
        Workers(count)
