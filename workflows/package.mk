# make install, make uninstall   under $(DESTDIR)$(PREFIX)
# make dist                      wscs-$(VERSION).tar.gz
# make test-package              installs from that archive and from a git clone, and uses both

PREFIX ?= /usr/local
# wscs.pc needs an absolute path, and not every shell expands the ~ of PREFIX=~/.local.
ifneq ($(filter ~ ~/%,$(firstword $(PREFIX))),)
override PREFIX := $(HOME)$(patsubst ~%,%,$(PREFIX))
else ifeq ($(filter /%,$(firstword $(PREFIX) /)),)
override PREFIX := $(CURDIR)/$(PREFIX)
endif

BINDIR ?= $(PREFIX)/bin
INCLUDEDIR ?= $(PREFIX)/include
LIBDIR ?= $(PREFIX)/lib
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
INSTALL ?= install
# The loader finds a library in a system directory only through its cache.
LDCONFIG ?= $(if $(DESTDIR),,$(if $(filter /usr/%,$(LIBDIR)),-ldconfig))

# The quoted path to which $(1) is installed. It may hold spaces.
staged = '$(subst ','\'',$(DESTDIR)$(1))'
# A quoted line of wscs.pc, which sets $(1) to the directory $(2).
pc_line = '$(1)=$(subst ','\'',$(2))'

MAN_PAGES := wscs.1 libwscs.3 wscs-formats.5
man_directory = $(MANDIR)/man$(subst .,,$(suffix $(1)))
EXAMPLES := $(filter-out %.py %.mk %/__pycache__,$(wildcard data/*)) docs/example.c
EXAMPLE_DIRECTORY = $(DATADIR)/wscs
COMPLETION_DIRECTORY = $(DATADIR)/bash-completion/completions
LICENCE_DIRECTORY = $(DATADIR)/doc/wscs

.PHONY: install uninstall dist test-package

install: all
	$(INSTALL) -d $(call staged,$(BINDIR)) $(call staged,$(INCLUDEDIR)) \
		$(call staged,$(LIBDIR)/pkgconfig) $(call staged,$(COMPLETION_DIRECTORY)) \
		$(call staged,$(EXAMPLE_DIRECTORY)) $(call staged,$(LICENCE_DIRECTORY)) \
		$(foreach page,$(MAN_PAGES),$(call staged,$(call man_directory,$(page))))
	$(INSTALL) -m 755 $(BUILD)/wscs $(call staged,$(BINDIR))
	$(INSTALL) -m 644 include/wscs.h $(call staged,$(INCLUDEDIR))
	$(INSTALL) -m 644 $(BUILD)/libwscs.a $(call staged,$(LIBDIR))
	$(INSTALL) -m 755 $(BUILD)/libwscs.so.$(VERSION) $(call staged,$(LIBDIR))
	ln -sf libwscs.so.$(VERSION) $(call staged,$(LIBDIR)/$(SONAME))
	ln -sf $(SONAME) $(call staged,$(LIBDIR)/libwscs.so)
	{ printf '%s\n' $(call pc_line,prefix,$(PREFIX)) \
		$(call pc_line,libdir,$(subst $(PREFIX)/lib,$${prefix}/lib,$(LIBDIR))) \
		$(call pc_line,includedir,$(subst $(PREFIX)/include,$${prefix}/include,$(INCLUDEDIR))) | \
		sed 's/[ '\''"#]/\\&/g' && sed 's/@VERSION@/$(VERSION)/' workflows/package/wscs.pc.in; \
		} >$(call staged,$(LIBDIR)/pkgconfig/wscs.pc)
	chmod 644 $(call staged,$(LIBDIR)/pkgconfig/wscs.pc)
	$(foreach page,$(MAN_PAGES),\
		$(INSTALL) -m 644 man/$(page) $(call staged,$(call man_directory,$(page))) &&) true
	$(INSTALL) -m 644 workflows/package/wscs.bash $(call staged,$(COMPLETION_DIRECTORY)/wscs)
	$(INSTALL) -m 644 $(EXAMPLES) $(call staged,$(EXAMPLE_DIRECTORY))
	$(INSTALL) -m 644 LICENSE $(call staged,$(LICENCE_DIRECTORY))
	$(LDCONFIG)

uninstall:
	$(RM) $(call staged,$(BINDIR)/wscs) $(call staged,$(INCLUDEDIR)/wscs.h) \
		$(foreach file,libwscs.a libwscs.so $(SONAME) libwscs.so.$(VERSION) pkgconfig/wscs.pc,\
			$(call staged,$(LIBDIR)/$(file))) \
		$(foreach page,$(MAN_PAGES),$(call staged,$(call man_directory,$(page))/$(page))) \
		$(foreach file,$(notdir $(EXAMPLES)),$(call staged,$(EXAMPLE_DIRECTORY)/$(file))) \
		$(call staged,$(COMPLETION_DIRECTORY)/wscs) $(call staged,$(LICENCE_DIRECTORY)/LICENSE)
	for directory in $(call staged,$(EXAMPLE_DIRECTORY)) $(call staged,$(LICENCE_DIRECTORY)); do \
		test ! -d "$$directory" || test -n "$$(ls -A "$$directory")" || rmdir "$$directory"; done
	$(LDCONFIG)

dist:
	workflows/package/make-archive wscs-$(VERSION)

test-package:
	@.ci/install-packages g++ git mandoc pkg-config liblzma-dev
	@bash workflows/package/test_package.sh
