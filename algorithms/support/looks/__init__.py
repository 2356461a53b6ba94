"""The renderers behind `styling`: what each look is, and how QGIS draws it."""
