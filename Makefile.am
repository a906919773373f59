# One non-recursive build. Each folder lists its own files in its own Makefile.inc.
ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -D_GNU_SOURCE -I$(top_srcdir)/src -I$(top_srcdir)/tests $(DEPENDENCY_CPPFLAGS)
WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla \
	-Wformat=2 -Wundef -Wpointer-arith -Wwrite-strings
# Fused multiply-adds would make results depend on the instruction set.
# Without a fixed alignment, an edit anywhere can move a tight loop and cost the segmentation a tenth.
AM_CFLAGS = -std=c11 -ffp-contract=off -fno-math-errno -fvisibility=hidden $(OPENMP_CFLAGS) \
	-falign-functions=64 -falign-loops=32 $(WARNINGS) $(EXTRA_CFLAGS)

BUILT_SOURCES =
DISTCLEANFILES =
nobase_dist_pkgdata_DATA =
dist_man_MANS = man/hilldale.1
EXTRA_DIST = README.md CONTRIBUTING.md NEWS bootstrap pyproject.toml \
	.clang-format .clang-tidy .editorconfig .gitignore

include src/Makefile.inc
include tests/Makefile.inc
include calibration_data/Makefile.inc
include completion/Makefile.inc
include man/Makefile.inc
include profiles/Makefile.inc
include reports/Makefile.inc
include schema/Makefile.inc

# Where src/base/data.c seeks the data and the helper programs. In the build tree, the data are
# links to the source tree.
from_folder = realpath --canonicalize-missing --no-symlinks --relative-to
BUILT_SOURCES += install_paths.h build-data
DISTCLEANFILES += install_paths.h
install_paths.h: Makefile
	$(AM_V_GEN)printf '#define HD_%s "%s"\n' BUILD_DATA build-data \
		DATA '$(pkgdatadir)' HELPERS '$(pkglibexecdir)' \
		DATA_FROM_LIBRARY "$$($(from_folder) '$(libdir)' '$(pkgdatadir)')" \
		HELPERS_FROM_LIBRARY "$$($(from_folder) '$(libdir)' '$(pkglibexecdir)')" > $@
build-data:
	$(AM_V_GEN)$(MKDIR_P) $@ && \
		ln -sr $(addprefix $(top_srcdir)/,calibration_data profiles reports schema) $@
distclean-local:
	rm -rf build-data

if RELOCATABLE
hilldale_LDFLAGS = -Wl,-rpath,'$$ORIGIN'/"$$($(from_folder) '$(bindir)' '$(libdir)')"
endif

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = hilldale.pc hilldale-report.pc

# The manual keeps the checkout's layout, so that its links hold.
in_source = $(patsubst $(srcdir)/%,%,$(shell find $(addprefix $(srcdir)/,$(1)) -type f \
	! -name '*~' ! -name '*.pyc' ! -name Makefile.inc))
nobase_doc_DATA = README.md CONTRIBUTING.md COPYING NEWS contrib/hilldale-watch@.service \
	$(call in_source,docs examples)
contribdir = $(docdir)/contrib
contrib_SCRIPTS = contrib/slurm-array.sh

# The loader finds a library in a system folder only through its cache.
refresh_loader_cache = PATH="$$PATH:/usr/sbin:/sbin"; \
	if [ -z '$(DESTDIR)' ] && [ "$$(id -u)" = 0 ] && \
		ldconfig -vNX 2>/dev/null | cut -d: -f1 | grep -qxF '$(libdir)'; then ldconfig; fi

# Hosts that link through Libtool must not need our dependencies' development files.
install-exec-hook:
	cd '$(DESTDIR)$(libdir)' && sed -i "s/^dependency_libs=.*/dependency_libs=''/" $(lib_LTLIBRARIES)
	$(refresh_loader_cache)

uninstall-hook:
	for folder in '$(DESTDIR)$(pkgdatadir)' '$(DESTDIR)$(pkglibexecdir)' \
		'$(DESTDIR)$(docdir)'/docs '$(DESTDIR)$(docdir)'/examples '$(DESTDIR)$(contribdir)'; do \
		[ ! -d "$$folder" ] || find "$$folder" -type d -empty -delete; done
	[ ! -d '$(DESTDIR)$(docdir)' ] || rmdir --ignore-fail-on-non-empty '$(DESTDIR)$(docdir)'
	$(refresh_loader_cache)

installcheck-local:
	cd / && '$(DESTDIR)$(bindir)/hilldale' verify

# These go into the tarball whole. EXTRA_DIST would add their namesakes in the build tree.
SOURCE_FOLDERS = .ci bench calibration_data completion contrib debian docs examples man profiles \
	reports schema src tests
BUILD_PRODUCTS = .deps .libs .dirstamp __pycache__ '*~' '*.o' '*.lo' '*.la' '*.log' '*.trs' \
	$(check_PROGRAMS) $(noinst_PROGRAMS) $(EXTRA_PROGRAMS)
export TAR_OPTIONS = --owner=0 --group=0 --numeric-owner
dist-hook:
	tar -C $(srcdir) -c --mode=u+w $(addprefix --exclude=,$(BUILD_PRODUCTS)) \
		$(SOURCE_FOLDERS) | tar -C $(distdir) -x

# The compiler's view of the sources, for clang-tidy.
print-flags:
	@echo $(DEFS) -I$(abs_top_builddir) $(subst $(top_srcdir)/,$(abs_top_srcdir)/,$(AM_CPPFLAGS)) \
		-std=c11 $(OPENMP_CFLAGS) $(WARNINGS)
.PHONY: print-flags
