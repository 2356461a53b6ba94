"""One run of an algorithm: its parameters, its progress and its outputs."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.base.progress import Progress
from ..styling.layer_tree import ResultGroup
from .compat import plain
from .staging import Staging


class Run:
    """Files written during the run take their names only if it ends well."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback or QgsProcessingFeedback()
        self.progress = Progress(self._report, self.feedback.pushInfo, self.feedback.pushWarning)
        self.results: dict[str, Any] = {}
        # The user's own id for each `building_id`, where those are text or too large for core.
        self.building_ids: dict[int, Any] = {}
        self._percent = 0.0
        self.result_group = ResultGroup(algorithm)
        self.cleanup = ExitStack()
        self.staging = Staging(algorithm, parameters, context, self.progress)

    def __enter__(self) -> Run:
        try:
            self.staging.check()
        except BaseException:
            self.staging.discard()
            raise
        return self

    def __exit__(self, error_type: type[BaseException] | None, *_: object) -> None:
        try:
            self.cleanup.close()
            if error_type is None:
                self.progress(1.0)
                self.staging.commit()
        finally:
            self.staging.discard()

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def given(self, name: str) -> bool:
        """Whether the user set this parameter; for an optional output, whether it is wanted."""
        value = plain(self.parameters.get(name))
        return value is not None and not (isinstance(value, (str, list)) and not value)

    def read(self, kind: str, name: str) -> Any:
        """QGIS's own reading of a parameter: `read("Crs", "CRS")` is `parameterAsCrs`."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        return self.read("Double", name)

    def integer(self, name: str) -> int:
        return self.read("Int", name)

    def flag(self, name: str) -> bool:
        return self.read("Boolean", name)

    def text(self, name: str) -> str:
        value = self.parameters.get(name)
        # Scripts pass lists where the dialog takes a typed list.
        if isinstance(value, (list, tuple)):
            return "; ".join(map(str, value))
        return self.read("String", name).strip()

    def path(self, name: str) -> Path | None:
        return Path(self.read("File", name)) if self.given(name) else None

    def layer(self, kind: str, name: str) -> Any:
        """A "Source" or a "RasterLayer"; None where the parameter is empty."""
        if not self.given(name):
            return None
        found = self.read(kind, name)
        if found is None:
            message = tr("{label}: {value} cannot be opened. Check the path and the format.")
            raise InputError(message.format(label=self.label(name), value=self.parameters[name]))
        return found

    def output_file(self, name: str) -> Path | None:
        """Where to write a file output, or None if it is skipped."""
        destination = self.read("FileOutput", name)
        if not destination:
            return None
        self.results[name] = destination
        return self.staging.stand_in(Path(destination))

    def _report(self, fraction: float) -> bool:
        # Each change repaints the dialog, and the bar never runs backwards.
        if (percent := round(100 * fraction, 1)) > self._percent:
            self._percent = percent
            self.feedback.setProgress(percent)
        return self.feedback.isCanceled()
