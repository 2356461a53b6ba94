"""All that scripts and models can rely on. As a script, it prints that as JSON, to keep with a release."""

import inspect
import json
import tempfile
from dataclasses import fields, is_dataclass
from pathlib import Path

from qgis.core import QgsProcessingParameterDefinition

from headless import start_qgis
from heliotect import api
from helpers.jobs import JOBS, OUT, Jobs, outputs_of
from helpers.qgis_io import as_layer


def parameters_of(algorithm):
    return {
        p.name(): {
            "type": p.type(),
            "default": p.defaultValue(),
            "optional": bool(p.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional),
            "choices": p.options() if p.type() == "enum" else [],
        }
        for p in algorithm.parameterDefinitions()
    }


def outputs_and_fields(algorithm, jobs):
    """Each output's type; for a layer, also the name and type of each field that a run gives it."""
    name, found = algorithm.name(), {o.name(): [o.type()] for o in algorithm.outputDefinitions()}
    if name in JOBS and (sinks := [d.name() for d in outputs_of(name) if d.type() == "sink"]):
        results = jobs.run(name, **dict.fromkeys(sinks, OUT))
        for sink in (sink for sink in sinks if results.get(sink)):
            found[sink] += [
                f"{field.name()}:{int(field.type())}" for field in as_layer(results[sink]).fields()
            ]
    return found


def library():
    """The arguments of each public function, and the fields of each public class, in order."""

    def members(item):
        if is_dataclass(item):
            return [field.name for field in fields(item)]
        return list(inspect.signature(item).parameters) if inspect.isfunction(item) else []

    return {name: members(getattr(api, name)) for name in api.__all__}


if __name__ == "__main__":
    provider = start_qgis()[1]
    with tempfile.TemporaryDirectory() as folder:
        jobs = Jobs(Path(folder))
        algorithms = {
            a.name(): {"parameters": parameters_of(a), "outputs": outputs_and_fields(a, jobs)}
            for a in provider.algorithms()
        }
    print(json.dumps({"algorithms": algorithms, "library": library()}, ensure_ascii=False))
