"""The continuous polish: shift and turn one building at a time, by ever smaller steps."""

from __future__ import annotations

import numpy as np

from ...base.progress import Progress
from ...geo.directions import lengths
from .designs import Layout, as_complex, turns
from .fitness import Fitness, Scored
from .room import Room

MAX_SWEEPS = 20
SHRINK = 0.45  # of a building's step, after it found nothing better
JUMPS = 30  # random poses that a building tries while its step is long
MOST_TRIALS = 36
CROWD = 24  # among more buildings, each takes only steps, and heeds only the shade of so many around it
WOKEN = 4
SWAPS = 3  # nearest buildings of another kind, with which one tries to change places
# Shares of one building's sunlight: what a move must gain, and what it is worth to stand square to the
# plot or to another building, and in line with one. Without these, plans are crooked for no gain.
LEAST_GAIN = 3e-4
SQUARE = 4e-3
IN_LINE = 2e-3
EXACTLY = 1e-5  # m and degrees


def polish(
    room: Room,
    fitness: Fitness,
    layout: Layout,
    steps: tuple[float, float],
    rng: np.random.Generator,
    progress: Progress,
) -> Scored:
    """The layout that is reached by steps from the first of `steps` down to the second, in metres."""
    step = np.full(len(layout), steps[0])
    for _, part in progress.parts(range(MAX_SWEEPS)):
        for building in part.each(rng.permutation(np.flatnonzero(step >= steps[1]))):
            kind, pose, others = layout.kinds[building], layout.poses[building], layout.without(building)
            poses = [
                room.aligned(kind, pose, others, step[building]),
                room.near(kind, pose, step[building], rng),
            ]
            if step[building] > room.radius[kind] / 4 and len(others) <= CROWD:
                poses.append(room.anywhere(kind, JUMPS, others, rng))
            better = best_pose(room, fitness, others, kind, np.vstack(poses), pose)
            if better is None:
                step[building] *= SHRINK
            else:
                layout = layout.moved(building, better)
                # It may have made room for the buildings next to it, which look again.
                beside = np.argsort(lengths(layout.poses[:, :2] - pose[:2]))[:WOKEN]
                step[beside] = np.maximum(step[beside], min(lengths(better - pose), step[building]))
        if step.max(initial=0) > room.radius.min() / 4:
            layout = _swapped(room, fitness, layout, part.part(1, 1))
    return fitness(layout)


def best_pose(
    room: Room, fitness: Fitness, others: Layout, kind: int, poses: np.ndarray, now: np.ndarray | None = None
) -> np.ndarray | None:
    """The best of the poses that fit; None if none does, or none is better than the pose `now`."""
    poses = poses[np.sort(np.unique(poses.round(6), axis=0, return_index=True)[1])]
    if now is not None:
        poses = poses[np.abs(poses - now).max(axis=1) > EXACTLY]
    poses = room.fitting(kind, poses, room.shapes(others))[:MOST_TRIALS]
    if not len(poses):
        return None
    every = poses if now is None else np.vstack([poses, now])
    bonus = _tidiness(room, others, every) + LEAST_GAIN * (np.arange(len(every)) == len(poses))
    if now is not None and len(others) > CROWD and not fitness.has_rules:
        others = others[np.argsort(lengths(others.poses[:, :2] - now[:2]))[:CROWD]]
    best = fitness.best_of(others, kind, every, bonus)
    return poses[best] if best < len(poses) else None


def _tidiness(room: Room, others: Layout, poses: np.ndarray) -> np.ndarray:
    angles = np.append(others.poses[:, 2], room.limits.axis)
    square = np.abs((poses[:, 2:] - angles + 45) % 90 - 45) < EXACTLY
    apart = as_complex(others.poses) - as_complex(poses)[:, None]
    own, plots = (
        np.minimum(np.abs(turned.real), np.abs(turned.imag)) < EXACTLY
        for turned in (apart / turns(poses)[:, None], apart * np.exp(1j * np.radians(room.limits.axis)))
    )
    in_line = square[:, :-1] & (own | plots)
    return SQUARE * (square.any(axis=1) + square[:, -1] / 4) + IN_LINE * in_line.any(axis=1)


def _swapped(room: Room, fitness: Fitness, layout: Layout, progress: Progress) -> Layout:
    if len(set(layout.kinds)) < 2 or len(layout) > 2 * CROWD:
        return layout
    best = fitness(layout)
    for building in progress.each(range(len(layout))):
        unlike = np.flatnonzero(layout.kinds != layout.kinds[building])
        apart = lengths(best.layout.poses[unlike, :2] - best.layout.poses[building, :2])
        for other in unlike[np.argsort(apart, kind="stable")[:SWAPS]]:
            pair, poses = np.array([building, other]), best.layout.poses[[other, building]]
            poses[:, 2] = room.allowed_angles(layout.kinds[pair], poses[:, 2])
            swapped = best.layout.moved(pair, poses)
            if len(room.lawful_part(swapped)) == len(layout):
                best = min(best, fitness(swapped), key=lambda scored: scored.rank)
    return best.layout
