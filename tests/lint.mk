# Checks on the sources themselves. They take the file list from git.

TRACKED_C = $(shell git ls-files '*.c')
TRACKED_SHELL = $(shell git ls-files '*.sh' '*.bash'; git grep -lE '^.!/bin/(ba)?sh$$' -- ':!*.sh')

.PHONY: objects format lint-c lint-shell

# Compiles every C file, for the warnings.
.SECONDEXPANSION:
objects: $$(call objects,$$(TRACKED_C))

format:
	git ls-files -z '*.[ch]' | xargs -0 clang-format -i

lint-c:
	git ls-files -z '*.[ch]' | xargs -0 clang-format --dry-run --Werror
	printf '%s\n' $(TRACKED_C) | xargs -P "$$(nproc)" -I{} clang-tidy --quiet {} -- -std=c11 \
		-fno-caret-diagnostics $(PUBLIC_CPPFLAGS) $(PRIVATE_CPPFLAGS) -Itests

lint-shell:
	shellcheck -x $(TRACKED_SHELL)
