#!/usr/bin/env bash
# mypy names a package after its folder, so it gets the checkout through a link called heliotect.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
links=$(mktemp -d)
trap 'rm -r "$links"' EXIT
ln -s "$root" "$links/heliotect"
cd "$links"
PYTHONPATH="$root/.venv/hints" "$root/.venv/bin/python" -m mypy --config-file heliotect/pyproject.toml \
    --cache-dir "${MYPY_CACHE_DIR:-$root/.mypy_cache}" --package heliotect
