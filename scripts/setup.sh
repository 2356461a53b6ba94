#!/usr/bin/env bash
# Install QGIS from Debian, and make .venv from the Python that has PyQGIS.
set -euo pipefail
cd "$(dirname "$0")/.."

# Inside a virtual environment, pyproj finds its data through the program in proj-bin.
scripts/debian.sh qgis qgis-providers python3-qgis python3-gdal python3-scipy python3-venv \
    ca-certificates fonts-dejavu-core proj-bin chromium

# The editable install points at this folder, so a moved checkout is set up again.
stamp=$({ pwd -P; /usr/bin/python3 -V; cat pyproject.toml scripts/setup.sh; } | sha256sum)
[ "$(cat .venv/stamp 2>/dev/null)" != "$stamp" ] || exit 0

/usr/bin/python3 -m venv --system-site-packages .venv
# GDAL's bindings are compiled against the system's numpy: a newer one would break them.
/usr/bin/python3 -c 'import numpy, scipy
print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' >.venv/constraints.txt
.venv/bin/python -m pip install --quiet --constraint .venv/constraints.txt --editable '.[dev]'
# For mypy alone, on every system: the hints of numpy 2.2 reject sound uses of tolist() and reshape().
.venv/bin/python -m pip install --quiet --upgrade --no-deps --only-binary :all: --python-version 3.11 \
    --target .venv/hints numpy==1.24.2
.venv/bin/python -c 'import heliotect, osgeo.gdal_array, qgis.core'
echo "$stamp" >.venv/stamp
