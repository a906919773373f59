include_HEADERS = src/hilldale.h src/hilldale-report.h
lib_LTLIBRARIES = libhilldale.la libhilldale-report.la
bin_PROGRAMS = hilldale
pkglibexec_PROGRAMS =

# libbase has no state, so both installed libraries hold a private copy, and the command one of
# what it uses. libcore is all of libhilldale, and libdrawing all of libhilldale-report, with the
# internals reachable for the tests.
noinst_LTLIBRARIES = libbase.la libcore.la libdrawing.la
libbase_la_SOURCES =
libcore_la_SOURCES = src/hilldale-command.h
libcore_la_LIBADD = libbase.la $(CORE_LIBS)
libdrawing_la_SOURCES =
libdrawing_la_LIBADD = $(REPORT_LIBS) $(CORE_LIBS)
libhilldale_la_SOURCES =
libhilldale_la_LIBADD = libcore.la
libhilldale_report_la_SOURCES =
libhilldale_report_la_LIBADD = libdrawing.la libbase.la libhilldale.la
hilldale_SOURCES =
hilldale_LDADD = libhilldale.la libbase.la $(COMMAND_LIBS)
EXTRA_hilldale_DEPENDENCIES = libhilldale-report.la

# The layers. A folder includes only its own headers and those of folders above it here.
# .ci/layout checks that.
include src/machine/Makefile.inc
include src/base/Makefile.inc
include src/map/Makefile.inc
include src/map/synth/Makefile.inc
include src/io/Makefile.inc
include src/io/containers/Makefile.inc
include src/io/text/Makefile.inc
include src/io/text/layout/Makefile.inc
include src/io/stylus/Makefile.inc
include src/io/workbook/Makefile.inc
include src/io/datx/Makefile.inc
include src/io/gwyddion/Makefile.inc
include src/io/formats/Makefile.inc
include src/filter/level/Makefile.inc
include src/filter/Makefile.inc
include src/segment/Makefile.inc
include src/segment/kernels/Makefile.inc
include src/network/Makefile.inc
include src/pruning/Makefile.inc
include src/geometry/Makefile.inc
include src/geometry/scratches/Makefile.inc
include src/geometry/contours/Makefile.inc
include src/geometry/imperfections/Makefile.inc
include src/geometry/steps/Makefile.inc
include src/texture/Makefile.inc
include src/texture/feature/Makefile.inc
include src/texture/lines/Makefile.inc
include src/texture/geometry/Makefile.inc
include src/settings/Makefile.inc
include src/settings/groups/Makefile.inc
include src/settings/recipe/Makefile.inc
include src/calibration/Makefile.inc
include src/calibration/artefacts/Makefile.inc
include src/verdict/Makefile.inc
include src/doubts/Makefile.inc
include src/pipeline/Makefile.inc
include src/quality/Makefile.inc
include src/quality/lot/Makefile.inc
include src/quality/verification/Makefile.inc
include src/figures/Makefile.inc
include src/export/Makefile.inc
include src/export/network/Makefile.inc
include src/api/Makefile.inc
include src/report/draw/Makefile.inc
include src/report/figures/Makefile.inc
include src/report/pages/Makefile.inc
include src/report/Makefile.inc
include src/cli/Makefile.inc
include src/cli/batch/Makefile.inc

# What the libraries export. The soname changes only with a break, so it stays 1: a release that adds
# functions raises the first and the last number of -version-info, and gives them a new node.
# Neither library is unloaded: FFTW keeps a pointer to its lock, and idle OpenMP threads run on.
LIBRARY_LDFLAGS = -version-info 2:0:1 -no-undefined -Wl,--version-script=exports.map \
	-Wl,-z,nodelete
libhilldale_la_LDFLAGS = $(LIBRARY_LDFLAGS)
libhilldale_report_la_LDFLAGS = $(LIBRARY_LDFLAGS)
EXTRA_libhilldale_la_DEPENDENCIES = exports.map
EXTRA_libhilldale_report_la_DEPENDENCIES = exports.map

# What only libhilldale-report calls (HD_SHARED) is tied to this very version, so that the loader
# refuses a mixed pair.
SINCE_1_1 = hd_report_write_workpiece hd_result_doubt
DISTCLEANFILES += exports.map
exports.map: $(srcdir)/src/hilldale.h $(srcdir)/src/hilldale-report.h Makefile
	$(AM_V_GEN){ echo 'hd_1 { global:'; \
		sed -n 's/^HD_API [^(]*\(hd_[a-z_]*\)(.*/\1;/p' $(filter %.h,$^) | \
			grep -vw $(addprefix -e ,$(SINCE_1_1)); \
		echo '}; hd_1.1 { global: $(addsuffix ;,$(SINCE_1_1))'; \
		echo '} hd_1; hd_private_$(VERSION) { global: hd_*; local: *; };'; } > $@
