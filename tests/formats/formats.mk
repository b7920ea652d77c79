$(BUILD)/tests/unit/test_allocation_failure: TEST_LDFLAGS = \
	-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc,--wrap=free

# Apart from `make test`: a sanitizer cannot start under the address-space cap.
.PHONY: test-limits
test-limits: all
	@.ci/install-packages time
	@$(TEST_ENV) tests/formats/check-limits
