# tests/unit/test_*.c   one cmocka program each, with tests/support/*.c and the library's insides
# tests/cli/test_*.sh   the program as users run it
# tests/shared/test_*.sh   the program against the reference data in $(SHARED)

UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/unit/test_*.c)))
SUPPORT_OBJECTS := $(call objects,$(sort $(wildcard tests/support/*.c)))
TEST_ENV = WSCS=$(abspath $(BUILD)/wscs) BUILD=$(abspath $(BUILD)) SHARED=$(abspath $(SHARED))

# Runs every file of $(2) through the command $(1), and fails at the end if any did.
run_each = failed=; for test in $(2); do \
	echo "== $$test"; $(TEST_ENV) $(1) $$test || failed="$$failed $$test"; done; \
	test -z "$$failed" || { echo "FAILED:$$failed"; exit 1; }

.PHONY: test test-unit test-cli test-shared

$(BUILD)/obj/tests/%.o: PRIVATE_CPPFLAGS += -Itests

$(BUILD)/tests/support.a: $(SUPPORT_OBJECTS)
	@mkdir -p $(@D)
	$(RM) $@
	$(AR) rcs $@ $^

$(BUILD)/tests/unit/%: $(BUILD)/obj/tests/unit/%.o $(BUILD)/tests/support.a $(BUILD)/libwscs.a
	@mkdir -p $(@D)
	$(LINK) $(TEST_LDFLAGS) $^ -lcmocka $(LIBS) -o $@

test: test-unit test-cli

test-unit: $(UNIT_TESTS)
	@$(call run_each,env,$(UNIT_TESTS))

test-cli: all
	@$(call run_each,bash,$(sort $(wildcard tests/cli/test_*.sh)))

test-shared: all
	@test -d $(SHARED)/jaspar || { echo "no reference data in $(SHARED): set SHARED"; exit 1; }
	@$(call run_each,bash,$(sort $(wildcard tests/shared/test_*.sh)))
