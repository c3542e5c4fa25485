# Each target makes its own environment in .venv, and renews it when the dependencies change.
# PYTHON=/path/to/python3 chooses the Python that it is made with.
BIN := .venv/bin
LOWEST := .venv/lowest/bin
# In their own order: xdist would leave files of a few long tests to the end, with a core idle.
PYTEST := pytest -n auto --dist loadfile --no-loadscope-reorder

.PHONY: run test test-slow test-lowest chromium lint bench

run: .venv/.app
	$(BIN)/pnc

test: .venv/.test chromium
	$(BIN)/$(PYTEST) -m "not slow"

# Everything that `make test` leaves out, and its Hypothesis tests again with more examples.
test-slow: .venv/.test chromium test-lowest
	PNC_TESTS=thorough $(BIN)/$(PYTEST) -m "slow or hypothesis"

# The quick tests with the oldest versions that we allow. Coverage is measured on this run.
test-lowest: .venv/.lowest chromium
	$(LOWEST)/$(PYTEST) -m "not slow" --cov --cov-report=
	@echo "Coverage of pnc: $$($(LOWEST)/coverage report --format=total)% of lines"

# Without any Chromium the browser tests say so and skip, or fail where CI is set.
chromium: .venv/.test
	@command -v chromium || command -v chromium-browser || command -v google-chrome \
	  || $(BIN)/playwright install chromium \
	  || echo "NO CHROMIUM: none is on PATH and none could be fetched."

lint: .venv/.lint node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	npm run --silent lint
	$(BIN)/mypy
	$(BIN)/lint-imports

# Prepares the environment; docs/benchmarks.md lists the commands.
bench: .venv/.bench

.venv/.app: requirements.txt pyproject.toml
	.ci/venv
	$(BIN)/pip install --quiet --upgrade "pip>=25.1"
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/.test .venv/.lint .venv/.bench: .venv/.%: .venv/.app
	$(BIN)/pip install --quiet --group $*
	touch $@

.venv/.lowest: .venv/.app
	$(BIN)/python -m venv --clear --without-pip .venv/lowest
	sed 's/>=/==/' requirements.txt > .venv/lowest/versions.txt
	$(BIN)/pip --python $(LOWEST)/python install --quiet --no-compile \
	  --constraint .venv/lowest/versions.txt --editable . --group test
	touch $@

node_modules: package-lock.json
	npm ci --silent
	touch $@
