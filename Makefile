# make            the program and both libraries, in build/
# make deps       install any missing Debian or Ubuntu packages
# make demo       solve a few JASPAR pairs
# make test       the tests that need nothing outside this tree
# docs/development.md lists the other targets.

BUILD ?= build
SHARED ?= ../shared
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

VERSION := $(shell sed -n 's/^.define WSCS_VERSION "\(.*\)"/\1/p' include/wscs.h)
SONAME := libwscs.so.0

# Expanded late, so that `make deps demo` finds what deps has just installed.
XML_CFLAGS = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags libxml-2.0))
LIBS = $(shell $(PKG_CONFIG) --libs libxml-2.0) -lz -lm -pthread

# Fused multiply-adds would make the printed digits depend on the processor. -fopenmp-simd only
# lets a pragma ask for a loop to be vectorised; it links nothing.
PROJECT_CFLAGS = -std=c11 -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-ffp-contract=off -fopenmp-simd -fPIC -fvisibility=hidden -fno-semantic-interposition -pthread
PUBLIC_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -Iinclude
PRIVATE_CPPFLAGS = -Isrc -Iformats $(XML_CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
CLI_SOURCES := $(sort $(wildcard src/cli/*.c))
LIB_SOURCES := $(filter-out $(CLI_SOURCES),$(sort $(wildcard src/*/*.c formats/*/*.c)))
LIB_OBJECTS := $(call objects,$(LIB_SOURCES))
CLI_OBJECTS := $(call objects,$(CLI_SOURCES))

.PHONY: all clean deps demo
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/wscs $(BUILD)/libwscs.a $(BUILD)/libwscs.so

# The program sees the public header only.
$(CLI_OBJECTS): PRIVATE_CPPFLAGS =

$(BUILD)/obj/%.o: %.c | $(filter deps,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	$(CC) $(PUBLIC_CPPFLAGS) $(PRIVATE_CPPFLAGS) $(CPPFLAGS) $(PROJECT_CFLAGS) $(CFLAGS) \
		-MMD -MP -c $< -o $@

$(BUILD)/libwscs.a: $(LIB_OBJECTS)
	$(RM) $@
	$(AR) rcs $@ $^

$(BUILD)/libwscs.so.$(VERSION): $(LIB_OBJECTS)
	$(LINK) -shared -Wl,-soname,$(SONAME) $^ $(LIBS) -o $@

$(BUILD)/libwscs.so: $(BUILD)/libwscs.so.$(VERSION)
	ln -sf $(<F) $(BUILD)/$(SONAME)
	ln -sf $(SONAME) $@

$(BUILD)/wscs: $(CLI_OBJECTS) $(BUILD)/libwscs.a
	$(LINK) $^ $(LIBS) -o $@

deps:
	@.ci/install-packages gcc libc6-dev pkg-config libxml2-dev zlib1g-dev libcmocka-dev

demo: $(BUILD)/wscs
	$(BUILD)/wscs solve --id GATA1,TAL1::TCF3,SOX2,POU5F1 data/jaspar.jaspar

clean:
	$(RM) -r $(BUILD)

include $(sort $(wildcard tests/*.mk tests/*/*.mk workflows/*.mk))
-include $(wildcard $(BUILD)/obj/*/*/*.d $(BUILD)/obj/*/*/*/*.d)
