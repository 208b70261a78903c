PYTHON ?= python3
REMOTE ?= origin
BRANCH ?= gh-pages

BIN := .venv/bin
SETUP := .venv/.installed

.PHONY: site test check accept lint bench publish setup clean

site: $(SETUP)
	$(BIN)/epicore site --out _site

test: $(SETUP)
	$(BIN)/python -m pytest --numprocesses=auto --maxprocesses=4

check: $(SETUP)
	$(BIN)/epicore check

accept: $(SETUP)
	$(BIN)/epicore check --accept

lint: $(SETUP)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

bench: $(SETUP)
	$(BIN)/python benchmarks/run.py

publish: site
	$(BIN)/python -m epicore.render.publish _site "$(REMOTE)" "$(BRANCH)"

setup: $(SETUP)

clean:
	rm -rf _site .cache .quarto generated handout/.quarto handout/generated dist
	rm -rf .hypothesis .mypy_cache .pytest_cache .ruff_cache

$(SETUP): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit("epicore needs Python 3.11 or newer; name one with PYTHON=" if sys.version_info < (3, 11) else 0)'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --requirement requirements.lock
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --editable .
	touch $@
