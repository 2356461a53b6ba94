"""The base class of every algorithm."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputDefinition
from qgis.PyQt.QtGui import QIcon

from ....core.base.errors import Cancelled, HeliotectError
from ....core.base.i18n import noop, tr
from ..install.packages import OPTIONAL, how_to_install, names, require_packages
from .run import Run

ROOT = Path(__file__).absolute().parents[3]


class Group(Enum):
    ROOFTOP = noop("Rooftop PV")
    STAGES = noop("Rooftop PV, stage by stage")
    DESIGN = noop("Solar design")
    DATA = noop("Data")


def icon_path(name: str) -> str:
    return str(ROOT / "icons" / f"{name}.svg")


def manual_url(page: str) -> str:
    """The zip has the manual as HTML; a checkout has only its source."""
    built = ROOT / "help" / f"{page}.html"
    return (built if built.is_file() else ROOT / f"{page}.md").as_uri()


class Algorithm(QgsProcessingAlgorithm):
    """A subclass takes its id from its module's name.

    That module imports whatever needs scipy, shapely, laspy or pvlib inside `compute`, so that the
    toolbox loads quickly, and loads without them.
    """

    title: str
    section: Group
    about: str
    keywords: str  # separated by commas
    needs_packages = True
    # The outputs that show at first. With any, a run's layers load as one group, and the rest is a tick away.
    first_view: tuple[str, ...] = ()
    manual = "algorithms"  # the page of docs/ that Help opens

    def declare(self) -> Iterable[Any]:
        """The parameters and the number outputs, in the dialog's order."""
        raise NotImplementedError

    def compute(self, run: Run) -> None:
        """Read, call core, write. Numbers go into `run.results`."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.rpartition(".")[2]

    def displayName(self) -> str:
        return tr(self.title)

    def group(self) -> str:
        return tr(self.section.value)

    def groupId(self) -> str:
        return self.section.name.lower()

    def tags(self) -> list[str]:
        return [word.strip() for word in tr(self.keywords).split(",")]

    def shortHelpString(self) -> str:
        return tr(self.about)

    def helpUrl(self) -> str:
        return manual_url(f"docs/{self.manual}") + (f"#{self.name()}" if self.manual == "algorithms" else "")

    def svgIconPath(self) -> str:
        return icon_path(self.name())

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        for item in self.declare():
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
            else:
                self.addParameter(item)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        try:
            if self.needs_packages:
                require_packages()
            with Run(self, parameters, context, feedback) as run:
                self.compute(run)
            return run.results
        except Cancelled:
            return {}
        except HeliotectError as error:
            message = str(error)
        except ModuleNotFoundError as error:
            missing = [p for p in OPTIONAL if f"{p.modules[0]}.".startswith(f"{error.name}.")]
            if not missing:
                raise
            message = how_to_install(names(missing))
        except OSError as error:
            message = tr(
                "A file could not be read or written: {reason}. Check the disk space and the permissions."
            ).format(reason=error)
        except MemoryError:
            message = tr("The memory ran out. Close other programs, or use larger cells or a smaller area.")
        raise QgsProcessingException(message)
