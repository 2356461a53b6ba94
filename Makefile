PYTHON := .venv/bin/python
export QT_QPA_PLATFORM := offscreen

.PHONY: setup test demo run bench zip check-install translations docs

setup:
	@scripts/setup.sh

test: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	scripts/typecheck.sh
	LANGUAGE=en $(PYTHON) -m pytest -n 2 --dist loadfile

demo: setup
	$(PYTHON) scripts/demo.py

run:
	@test -n "$(CLOUD)" || { echo 'Name a LAS or LAZ file, or a folder of them: make run CLOUD=path [ARGS="..."]' >&2; exit 2; }
	@scripts/setup.sh
	$(PYTHON) scripts/demo.py "$(CLOUD)" $(ARGS)

# Every benchmark runs, also after one has missed its target.
bench: setup
	@scripts/debian.sh grass-core
	@status=0; for file in benchmarks/bench_*.py; do echo "== $$file"; $(PYTHON) $$file || status=1; done; exit $$status

zip: setup
	$(PYTHON) scripts/build_zip.py

# Downloads packages, so it is not part of `make test`.
check-install: setup
	$(PYTHON) scripts/check_install.py $(ARGS)

translations: setup
	@scripts/debian.sh qttools5-dev-tools
	$(PYTHON) scripts/translations.py $(ARGS)

docs: setup
	$(PYTHON) scripts/reference.py
