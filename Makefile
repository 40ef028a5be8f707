PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo demo-scan test lint docs

demo: .venv/installed
	$(BIN)/qgen demo --out output

demo-scan: .venv/installed-scan
	$(BIN)/qgen demo --scan --out output/scan-demo

test: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

docs: .venv/installed
	$(BIN)/python docs/generate.py

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-scan: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[scan]'
	touch $@ .venv/installed

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@ .venv/installed .venv/installed-scan
