# libdrawing is all of libhilldale-report with its internals reachable, for the tests.
include_HEADERS += src/hilldale-report.h
lib_LTLIBRARIES += libhilldale-report.la
libhilldale_report_la_SOURCES =
libhilldale_report_la_LIBADD = libdrawing.la libbase.la libhilldale.la

noinst_LTLIBRARIES += libdrawing.la
libdrawing_la_LIBADD = $(REPORT_LIBS) $(CORE_LIBS)
# document.c has no state, so this library holds a private copy, as it does of libbase.
libdrawing_la_SOURCES = \
	src/io/containers/document.c \
	src/report/draw/axis.c src/report/draw/axis.h \
	src/report/pages/block_largest.c \
	src/report/pages/block_parameters.c \
	src/report/pages/block_verdict.c \
	src/report/pages/blocks.c \
	src/report/pages/calibration.c \
	src/report/draw/canvas.c src/report/draw/canvas.h \
	src/report/draw/colour.c src/report/draw/colour.h \
	src/report/api.c \
	src/report/figures/features.c \
	src/report/figures/file.c \
	src/report/figures/heights.c \
	src/report/figures/material.c \
	src/report/figures/motifs.c \
	src/report/figures/network.c \
	src/report/figures/profile.c \
	src/report/figures/pruning.c \
	src/report/figures/shaded.c \
	src/report/figures/spatial.c \
	src/report/figures/tree.c \
	src/report/figures/figures.h \
	src/report/pages/flow.c src/report/pages/flow.h \
	src/report/draw/histogram.c src/report/draw/histogram.h \
	src/report/pages/layout.c src/report/pages/layout.h \
	src/report/pages/lot.c \
	src/report/figures/lot.c src/report/figures/lot.h \
	src/report/draw/map_plot.c src/report/draw/map_plot.h \
	src/report/pages/part.c src/report/pages/part.h \
	src/report/figures/table.c \
	src/report/draw/plot.c src/report/draw/plot.h \
	src/report/pages/report.c src/report/pages/report.h \
	src/report/draw/say.c src/report/draw/say.h \
	src/report/draw/type.c src/report/draw/type.h \
	src/report/pages/validation.c \
	src/report/draw/wording.c src/report/draw/wording.h

nobase_dist_pkgdata_DATA += reports/full.xml reports/labels.xml reports/lot.xml reports/summary.xml
BUILT_SOURCES += report_labels.h
DISTCLEANFILES += report_labels.h
EXTRA_DIST += src/report/draw/labels.awk
report_labels.h: $(top_srcdir)/src/report/draw/labels.awk $(top_srcdir)/reports/labels.xml
	$(AM_V_GEN)LC_ALL=C $(AWK) -f $(top_srcdir)/src/report/draw/labels.awk \
		$(top_srcdir)/reports/labels.xml > $@.new && mv $@.new $@

libcore_la_SOURCES += src/settings/groups/report.c src/figures/study.c src/figures/study.h
COMMAND_SOURCES += src/cli/plot.c src/cli/sanitizer.c

check_PROGRAMS += tests/report/test_flow tests/report/test_plotting
tests_report_test_flow_SOURCES = tests/report/test_flow.c src/cli/sanitizer.c
tests_report_test_flow_LDADD = libdrawing.la $(LDADD)
tests_report_test_plotting_SOURCES = tests/report/test_plotting.c src/cli/sanitizer.c
tests_report_test_plotting_LDADD = libdrawing.la $(LDADD)
PYTHON_TESTS += tests/report/test_report.py tests/report/test_layouts.py
EXTRA_DIST += tests/support/pdf.py
