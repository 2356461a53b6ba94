"""Where a run's outputs go in the layer panel, and which of them show at first."""

from __future__ import annotations

import uuid
from typing import Any

from qgis.core import QgsLayerTree

LEVEL_PROPERTY = "heliotect/level"
RUN_PROPERTY = "heliotect/run"
ALGORITHM_PROPERTY = "heliotect/algorithm"


class ResultGroup:
    """One run's layers. If its algorithm has a `first_view`, they gather in a group at the top."""

    def __init__(self, algorithm: Any) -> None:
        self._algorithm, self._title = algorithm.id(), algorithm.displayName()
        self._run, self._first_view = uuid.uuid4().hex, set(algorithm.first_view)
        self.outputs: set[str] = set()

    def place(self, root: Any, layer: Any, output: str) -> None:
        node = root.findLayer(layer.id())
        if node is None:
            return
        if not self._first_view:
            _sink_to_level(node)
            return
        # Where the user has skipped the whole first view, all the rest shows.
        shown = output in self._first_view or not self._first_view & self.outputs
        group, moved = self._node(root), node.clone()
        moved.setItemVisibilityChecked(shown)
        moved.setExpanded(shown)
        # QGIS may have put the layer itself anywhere in the group.
        above = [place for place, other in enumerate(group.children(), 1) if _level(other) > _level(node)]
        group.insertChildNode(max(above, default=0), moved)
        node.parent().removeChildNode(node)

    def _node(self, root: Any) -> Any:
        earlier = [g for g in root.findGroups() if g.customProperty(ALGORITHM_PROPERTY) == self._algorithm]
        for group in earlier:
            if group.customProperty(RUN_PROPERTY) == self._run:
                return group
        # Two runs' panels on one roof would read as one layout.
        for group in earlier:
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)
        group = root.insertGroup(0, f"{self._title} {len(earlier) + 1}" if earlier else self._title)
        group.setCustomProperty(ALGORITHM_PROPERTY, self._algorithm)
        group.setCustomProperty(RUN_PROPERTY, self._run)
        return group


def _sink_to_level(node: Any) -> None:
    """Move a new layer under those of our layers, just below it, that it would hide."""
    group = node.parent()
    siblings = group.children()
    start = place = siblings.index(node) + 1
    while place < len(siblings) and _level(siblings[place]) > _level(node):
        place += 1
    if place > start:
        group.insertChildNode(place, node.clone())
        group.removeChildNode(node)


def _level(node: Any) -> int:
    layer = node.layer() if QgsLayerTree.isLayer(node) else None
    return 0 if layer is None else int(layer.customProperty(LEVEL_PROPERTY, 0))
