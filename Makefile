# Every target sets up .venv first. `make PYTHON=/path/to/python` chooses its interpreter.
BIN := .venv/bin
READY := .venv/ready
SUITS := import sys, venv; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 14))
PYTHON ?= python3 python3.14 python3.13 python3.12 python3.11 python
SWEEPS := k_sweep baselines tie_spread planted_hierarchy
SWEEP = $(BIN)/eagle-exp -m experiment=$@ $(SWEEP_FLAGS)

.PHONY: run install test test-lowest lint docs paper bench results variants ground_truth interpretation trust peers $(SWEEPS)

run: $(READY)
	$(BIN)/eagle-exp -m experiment=quick

install: $(READY)

test: $(READY)
	$(BIN)/pytest -n 2 $(PYTEST_FLAGS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The site is build/site/index.html. Any warning, such as a broken link, fails the build.
# The tutorials need a few datasets. If those cannot be had, the tutorials lack their outputs,
# or the build fails with DOCS_FLAGS="--tag no_skips".
# DOCS_FLAGS="-D nb_execution_mode=off" saves the time that the tutorials take.
docs: $(READY)
	rm -rf build/site build/sphinx
	$(BIN)/sphinx-build --fail-on-warning --conf-dir docs --doctree-dir build/sphinx $(DOCS_FLAGS) . build/site

# Sweeps go into build/, and results/ gets only the pages and the files that they show or cite.
results: paper $(SWEEPS) variants ground_truth interpretation trust peers bench

paper: $(READY)
	$(BIN)/eagle-paper results/paper

$(SWEEPS): $(READY)
	$(SWEEP) explorer=false output=build/$@
	rm -rf results/$@
	$(BIN)/python experiments/sweep_page.py $@ build/$@ results/$@

variants: $(READY)
	$(SWEEP) output=build/$@
	$(BIN)/python experiments/variants.py build/$@ results/$@

ground_truth: $(READY)
	$(SWEEP) output=build/$@
	$(BIN)/python experiments/ablation.py build/$@
	rm -rf results/$@
	$(BIN)/python experiments/study.py build/$@ results/$@

interpretation trust: $(READY)
	$(BIN)/python experiments/$@.py results/$@

# A job that passes a limit is a row of the tables, and does not stop the page.
peers: $(READY)
	-$(SWEEP) threads=1 output=build/$@/built_in
	$(BIN)/python experiments/outside_peers.py build/$@/outside
	rm -rf results/$@
	$(BIN)/python experiments/peers.py results/$@ build/$@/built_in/* build/$@/outside/*

bench: $(READY)
	$(BIN)/python experiments/bench.py results/benchmarks

# The tests, with each dependency at the lowest version that pyproject.toml allows.
test-lowest: $(READY)
	$(BIN)/python -m venv --clear build/lowest
	build/lowest/bin/pip install --quiet --disable-pip-version-check -c constraints-lowest.txt -e ".[dev]"
	build/lowest/bin/pytest -n 2 $(PYTEST_FLAGS)

$(READY): pyproject.toml constraints.txt
	@test -x $(BIN)/pip || { \
	  for python in $(PYTHON); do \
	    if "$$python" -c '$(SUITS)' 2>/dev/null; then exec "$$python" -m venv .venv; fi; \
	  done; \
	  echo "eagle-exp needs Python 3.11 to 3.14; name one with make PYTHON=/path/to/python" >&2; \
	  exit 1; }
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[dev]"
	@touch $@
