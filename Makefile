PYTHON ?= python3
BIN := .venv/bin
READY := .venv/installed

ifneq ($(wildcard ../shared/data),)
export DNAFLEX_DATA ?= $(abspath ../shared/data)
endif

.PHONY: book test lint lab course pdf publishable models record benchmark

book: $(READY)
	$(BIN)/jupyter-book build --all -W -n --keep-going .
	@echo "The book is at $(CURDIR)/_build/html/index.html"

# The tests read the built site. One BLAS thread a worker stops them fighting over the cores.
test: lint book
	OMP_NUM_THREADS=1 $(BIN)/pytest -n 2 --dist loadscope --nbval-lax tests notebooks book/scoreboard.ipynb

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

lab: $(READY)
	PATH="$(CURDIR)/$(BIN):$$PATH" jupyter lab --ServerApp.default_url=/lab/tree/notebooks

course: $(READY)
	$(BIN)/python book/_tools/course.py

pdf: book
	$(BIN)/python book/_tools/pdf.py

# Fails for a site that is missing, or that ran on the stand-in.
SITE ?= _build/html
publishable:
	test -f $(SITE)/index.html
	! grep -rl --include='*.html' 'class="dnaflex-banner"' $(SITE)

models: $(READY)
	$(BIN)/python book/_tools/refit.py

record: $(READY)
	$(BIN)/python book/_tools/record.py

benchmark: book
	$(BIN)/python benchmarks/book.py
	$(BIN)/python benchmarks/widgets.py
	$(BIN)/python benchmarks/commands.py
	$(BIN)/python benchmarks/scan.py

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit("dnaflex needs Python 3.11 or later: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r requirements.txt
	touch $@
