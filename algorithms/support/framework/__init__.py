"""The base class, a run, the staging of outputs and the differences between QGIS versions."""
