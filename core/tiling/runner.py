"""Running one function on every tile, here, in worker processes or on a Dask cluster."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from ..base.errors import HeliotectError
from ..base.i18n import tr, use_language
from ..base.progress import SILENT, Progress
from ..base.threads import POLL_SECONDS
from .folder import Finished, StageFolder
from .tiles import Tile, tile_name
from .workers import Workers

# Gives a tile's work, which takes a `progress`. Called late, since the work may hold a cut of the photo.
Job = Callable[[Tile], Callable[..., Any]]

CONNECT_SECONDS = 10
JOBS_PER_THREAD = 2


def run_tiles(
    stage: StageFolder,
    tiles: Collection[Tile],
    job: Job,
    client: Any,
    workers: Workers | None,
    progress: Progress,
) -> list[Any]:
    """Each tile's result, row by row. Those that the folder holds are not made again.

    The others are handed out in the order given: to the Dask `client`, else to the `workers`, else here.
    """
    done = {}
    for tile in progress.part(0, 0).each(tiles):
        if (stored := stage.load(tile_name(tile), progress.part(0, 0))) is not None:
            done[tile] = stored
    if done:
        progress.info(
            tr("Tiles kept from an earlier run: {done} of {total}.").format(done=len(done), total=len(tiles))
        )
    waiting = [tile for tile in tiles if tile not in done]
    if client is not None:
        for tile, finished in _on_cluster(client, stage.path, waiting, job, progress):
            done[tile] = stage.save(tile_name(tile), finished, progress.part(0, 0))
    elif workers is not None and len(waiting) > 1:
        done.update(workers.run(waiting, lambda tile: partial(_kept, job(tile), stage, tile), progress))
    for tile, part in progress.parts([tile for tile in waiting if tile not in done]):
        done[tile] = _kept(job(tile), stage, tile, part)
    for tile in sorted(done):
        for warning in done[tile].warnings:
            # A warning's counts are those of its own tile.
            message = tr("In tile {tile}: {warning}") if len(done) > 1 else "{warning}"
            progress.warn(message.format(tile=tile_name(tile), warning=warning))
    return [done[tile].value for tile in sorted(done)]


def connect(address: str) -> Any:
    """A Dask client for a scheduler's address; the caller closes it."""
    try:
        from distributed import Client
    except ImportError as error:
        message = tr(
            "A cluster needs the Python package 'distributed'. Install it, or leave the address empty."
        )
        raise HeliotectError(message) from error
    try:
        return Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        message = tr("No Dask scheduler answers at {address}. Check the address, or leave it empty.")
        raise HeliotectError(message.format(address=address)) from error


def _finish(work: Callable[..., Any], progress: Progress) -> Finished:
    warnings: list[str] = []
    value = work(progress=replace(progress, on_info=None, on_warning=warnings.append))
    return Finished(value, tuple(warnings))


def _kept(work: Callable[..., Any], stage: StageFolder, tile: Tile, progress: Progress = SILENT) -> Finished:
    return stage.save(tile_name(tile), _finish(work, progress), progress.part(1, 1))


def _finish_on_worker(work: Callable[..., Any], folder: Path, language: str) -> Finished:
    use_language(language)
    if not folder.is_dir():
        message = tr(
            "A worker cannot see {folder}. Keep the tiles in a folder that all share under one path."
        )
        raise HeliotectError(message.format(folder=folder.parent))
    return _finish(work, SILENT)


def _on_cluster(
    client: Any, folder: Path, tiles: list[Tile], job: Job, progress: Progress
) -> Iterator[tuple[Tile, Finished]]:
    """Dask schedules, and runs a lost worker's tiles again. Only a few are handed over at a time."""
    import distributed

    if tiles and not client.nthreads():
        progress.warn(tr("The cluster has no workers yet. The run waits for one."))
    waiting, done, language = iter(tiles), 0, tr("en")
    running: dict[Any, Tile] = {}
    try:
        while done < len(tiles):
            room = JOBS_PER_THREAD * max(sum(client.nthreads().values()), 1) - len(running)
            for tile in islice(waiting, max(room, 0)):
                running[client.submit(_finish_on_worker, job(tile), folder, language, pure=False)] = tile
            progress(done / len(tiles))
            try:
                with client.as_current():
                    ready = distributed.wait(list(running), POLL_SECONDS, "FIRST_COMPLETED").done
            except (TimeoutError, distributed.TimeoutError):
                continue
            for future in ready:
                yield running.pop(future), future.result()
                done += 1
    except (distributed.KilledWorker, distributed.CancelledError) as error:
        message = tr("The cluster lost a tile ({reason}). Check its workers and their memory, and run again.")
        raise HeliotectError(message.format(reason=error)) from error
    finally:
        if running and client.status == "running":
            client.cancel(list(running))
