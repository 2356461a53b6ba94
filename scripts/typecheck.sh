#!/usr/bin/env bash
# mypy and import-linter name a package after its folder, so they get the checkout through a link called heliotect.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
links=$(mktemp -d)
trap 'rm -r "$links"' EXIT
ln -s "$root" "$links/heliotect"
cd "$links"
PYTHONPATH="$root/.venv/hints" "$root/.venv/bin/python" -m mypy --config-file heliotect/pyproject.toml \
    --cache-dir "${MYPY_CACHE_DIR:-$root/.mypy_cache}" --package heliotect
PYTHONPATH="$links" "$root/.venv/bin/lint-imports" heliotect/pyproject.toml --no-cache --no-logo
