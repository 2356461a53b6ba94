"""Running an algorithm as the toolbox does: as a task, in a thread of QGIS's own."""

from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop

from helpers.qgis_io import Log


def assert_runs_twice_in_the_background(name, inputs):
    """First with every output temporary, then with the optional ones skipped."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"heliotect:{name}")
    outputs = algorithm.destinationParameterDefinitions()
    optional = {d.name() for d in outputs if d.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional}
    for skipped in (set(), optional):
        wanted = [d.name() for d in outputs if d.name() not in skipped]
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        results = _run_task(algorithm, {**inputs, **dict.fromkeys(wanted, "TEMPORARY_OUTPUT")}, context)
        for key in wanted:
            assert Path(results[key]).exists() or QgsProcessingUtils.mapLayerFromString(
                results[key], context
            ), key
        assert not skipped & results.keys()
        assert {output.name() for output in algorithm.outputDefinitions()} - skipped == results.keys()


def _run_task(algorithm, parameters, context):
    log, loop, outcome = Log(), QEventLoop(), []
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda *result: (outcome.extend(result), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcome[0], log.textLog()
    return outcome[1]
