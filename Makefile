# Each target makes its own environment in .venv, and renews it when the dependencies change.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint bench

run: .venv/.app
	$(BIN)/pnc

# Without any Chromium the browser tests say so and skip, or fail where CI is set.
test: .venv/.test
	@command -v chromium || command -v chromium-browser || command -v google-chrome \
	  || $(BIN)/playwright install chromium \
	  || echo "NO CHROMIUM: none is on PATH and none could be fetched."
	$(BIN)/pytest -n auto --dist loadfile

lint: .venv/.lint node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	npm run --silent lint
	$(BIN)/mypy
	$(BIN)/lint-imports

# Prepares the environment; docs/benchmarks.md lists the commands.
bench: .venv/.bench

.venv/.app: requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --upgrade "pip>=25.1"
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/.test .venv/.lint .venv/.bench: .venv/.%: .venv/.app
	$(BIN)/pip install --quiet --group $*
	touch $@

node_modules: package-lock.json
	npm ci --silent
	touch $@
