# make fuzz          fuzz the readers under ASan and UBSan for FUZZ_SECONDS
# make fuzz-replay   run the seeds once: the files of tests/formats, plain, gzipped and in UTF-16
# A finding lands in $(FUZZ_BUILD). Add it to tests/formats, where it becomes a test and a seed.

FUZZ_SECONDS ?= 900
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_CFLAGS = -O1 -g -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all
FUZZER = $(FUZZ_BUILD)/read_motifs -timeout=10 -artifact_prefix=$(FUZZ_BUILD)/

.PHONY: fuzz fuzz-replay fuzzer

$(BUILD)/read_motifs: $(BUILD)/obj/tests/fuzz/read_motifs.o $(BUILD)/libwscs.a
	$(LINK) -fsanitize=fuzzer $^ $(LIBS) -o $@

fuzzer:
	@.ci/install-packages clang libclang-rt-dev
	$(MAKE) BUILD=$(FUZZ_BUILD) CC=clang CFLAGS='$(FUZZ_CFLAGS)' $(FUZZ_BUILD)/read_motifs
	tests/fuzz/write-seeds $(FUZZ_BUILD)/seeds

fuzz: fuzzer
	@mkdir -p $(FUZZ_BUILD)/corpus
	$(FUZZER) -max_total_time=$(FUZZ_SECONDS) -max_len=4096 $(FUZZ_BUILD)/corpus $(FUZZ_BUILD)/seeds

fuzz-replay: fuzzer
	$(FUZZER) -runs=0 $(FUZZ_BUILD)/seeds
