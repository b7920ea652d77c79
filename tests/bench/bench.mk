# make bench JASPAR=file        every benchmark, as Markdown; see docs/performance.md
# make bench-docs JASPAR=file   the same, written into docs/performance.md and docs/scaling.svg
# make test-bench               a short run on the example data, to show that the benchmarks work

BENCH := $(BUILD)/bench
JASPAR ?= $(wildcard $(SHARED)/jaspar/JASPAR2024_CORE.jaspar.gz)
PROTEIN ?= $(sort $(wildcard $(SHARED)/corpus/*/*protein*))
FLOOR ?= $(firstword $(wildcard $(SHARED)/tools/floor.c) tests/bench/floor.c)
GENERATOR ?= $(or $(addprefix python3 ,$(wildcard $(SHARED)/tools/make_instance.py)),$(BENCH)/instance)
SECTIONS ?= machine pairs slowest protein partition ladder long peer reading

BENCH_NEEDS = $(BUILD)/wscs $(BENCH)/time_pairs $(BENCH)/instance bench-packages
BENCH_RUN = WSCS=$(BUILD)/wscs BENCH=$(BENCH) PROTEIN='$(PROTEIN)' FLOOR='$(FLOOR)' \
	GENERATOR='$(GENERATOR)' CC='$(CC)' CFLAGS='$(CFLAGS)' bash tests/bench/run.sh

.PHONY: bench bench-docs test-bench bench-packages

bench: $(BENCH_NEEDS)
	@$(BENCH_RUN) '$(JASPAR)' $(SECTIONS)

bench-docs: bench
	@bash tests/bench/update_docs.sh $(BENCH) docs $(SECTIONS)

test-bench: $(BENCH_NEEDS)
	@QUICK=1 $(BENCH_RUN) data/jaspar.jaspar $(SECTIONS)

bench-packages:
	@{ command -v gnuplot && env time --version; } >/dev/null 2>&1 || \
		.ci/install-packages gnuplot-nox time
	@$(if $(filter peer,$(SECTIONS)),.ci/python-env $(BENCH)/venv -r tests/bench/requirements.txt)

$(BENCH)/instance: $(BUILD)/obj/tests/bench/instance.o
	@mkdir -p $(@D)
	$(LINK) $^ -lm -o $@

$(BENCH)/time_pairs: $(BUILD)/obj/tests/bench/time_pairs.o $(BUILD)/libwscs.a
	@mkdir -p $(@D)
	$(LINK) $^ $(LIBS) -o $@
