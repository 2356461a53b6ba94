import threading

import pytest

from heliotect.core.base.errors import Cancelled
from heliotect.core.base.files import atomic
from heliotect.core.base.progress import Progress
from heliotect.core.base.threads import beside, map_threads


def test_parts_nest():
    seen = []
    for _, part in Progress(seen.append).part(0.2, 0.6).parts("ab"):
        part(0.5)
    assert seen == pytest.approx([0.2, 0.3, 0.4, 0.5])


def test_threads_keep_the_order():
    assert list(map_threads(lambda n: n * n, range(50))) == [n * n for n in range(50)]


def test_a_cancel_leaves_the_rest_undone_and_no_thread_behind():
    done, before = [], set(threading.enumerate())
    with pytest.raises(Cancelled):
        list(map_threads(done.append, range(1000), Progress(lambda share: share > 0.1)))
    assert 100 <= len(done) < 150
    assert set(threading.enumerate()) <= before


def test_a_failed_write_keeps_the_old_file(tmp_path):
    path = tmp_path / "library.json"
    path.write_text("old")

    def write_half():
        with atomic(path) as partial:
            partial.write_text("ne")
            raise OSError("disk full")

    with pytest.raises(OSError, match="disk full"):
        write_half()
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("library.json", "old")]


def test_work_beside_ours_logs_through_our_thread_and_ends_with_our_error():
    said, ours_done = [], threading.Event()

    def work(progress):
        progress.info("begun")
        while not ours_done.wait(0.01):
            progress(0.5)
        progress.warn("ended")
        return 7

    def note(message):
        said.append((message, threading.current_thread()))

    assert beside(work, lambda: (note("ours"), ours_done.set()), Progress(None, note, note)) == 7
    assert said == [(message, threading.current_thread()) for message in ("begun", "ours", "ended")]
    ours_done.clear()
    with pytest.raises(ZeroDivisionError):
        beside(work, lambda: 1 / 0, Progress())
