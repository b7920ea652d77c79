# make test-workflows-quick   the linters, the Snakemake wrapper and the workflow on local cores
# make test-workflows         those, the package, and runs in a real Slurm and Galaxy (needs root)

SNAKEMAKE_PACKAGES := snakemake==9.27.2 snakemake-executor-plugin-slurm==2.8.0
PLANEMO_PACKAGES := --no-compile planemo==0.75.47
GALAXY_PACKAGES := --no-compile galaxy==26.1.1

workflow_tests = $(call run_each,bash,$(1:%=tests/workflows/test_%.sh))

.PHONY: test-workflows test-workflows-quick test-slurm test-galaxy snakemake-env planemo-env

test-workflows: test-workflows-quick test-package test-slurm test-galaxy

test-workflows-quick: all snakemake-env planemo-env
	@$(call workflow_tests,galaxy_lint wrapper workflow)

test-slurm: all snakemake-env
	@.ci/install-packages iproute2
	@tests/workflows/install-slurm
	@$(call workflow_tests,slurm)

test-galaxy: all planemo-env
	@.ci/install-packages iproute2 curl
	@.ci/python-env $(BUILD)/venv/galaxy $(GALAXY_PACKAGES)
	@$(call workflow_tests,galaxy)

snakemake-env:
	@.ci/python-env $(BUILD)/venv/snakemake $(SNAKEMAKE_PACKAGES)

planemo-env:
	@.ci/python-env $(BUILD)/venv/planemo $(PLANEMO_PACKAGES)
