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
	src/report/axis.c src/report/axis.h \
	src/report/block_largest.c \
	src/report/block_parameters.c \
	src/report/block_verdict.c \
	src/report/blocks.c \
	src/report/calibration.c \
	src/report/canvas.c src/report/canvas.h \
	src/report/colour.c src/report/colour.h \
	src/report/draw.c \
	src/report/figure_features.c \
	src/report/figure_file.c \
	src/report/figure_heights.c \
	src/report/figure_material.c \
	src/report/figure_motifs.c \
	src/report/figure_network.c \
	src/report/figure_profile.c \
	src/report/figure_pruning.c \
	src/report/figure_shaded.c \
	src/report/figure_spatial.c \
	src/report/figure_tree.c \
	src/report/figures.h \
	src/report/flow.c src/report/flow.h \
	src/report/histogram.c src/report/histogram.h \
	src/report/layout.c src/report/layout.h \
	src/report/lot.c \
	src/report/lot_figure.c src/report/lot_figure.h \
	src/report/map_plot.c src/report/map_plot.h \
	src/report/part.c src/report/part.h \
	src/report/part_figures.c \
	src/report/plot.c src/report/plot.h \
	src/report/report.c src/report/report.h \
	src/report/say.c src/report/say.h \
	src/report/type.c src/report/type.h \
	src/report/validation.c \
	src/report/wording.c src/report/wording.h

nobase_dist_pkgdata_DATA += reports/full.xml reports/labels.xml reports/lot.xml reports/summary.xml
BUILT_SOURCES += report_labels.h
DISTCLEANFILES += report_labels.h
EXTRA_DIST += src/report/labels.awk
report_labels.h: $(top_srcdir)/src/report/labels.awk $(top_srcdir)/reports/labels.xml
	$(AM_V_GEN)LC_ALL=C $(AWK) -f $(top_srcdir)/src/report/labels.awk \
		$(top_srcdir)/reports/labels.xml > $@.new && mv $@.new $@

libcore_la_SOURCES += src/settings/groups/report.c src/figures/study.c src/figures/study.h
COMMAND_SOURCES += src/cli/plot.c src/report/sanitizer.c

check_PROGRAMS += tests/report/test_flow tests/report/test_plotting
tests_report_test_flow_SOURCES = tests/report/test_flow.c src/report/sanitizer.c
tests_report_test_flow_LDADD = libdrawing.la $(LDADD)
tests_report_test_plotting_SOURCES = tests/report/test_plotting.c src/report/sanitizer.c
tests_report_test_plotting_LDADD = libdrawing.la $(LDADD)
PYTHON_TESTS += tests/report/test_report.py tests/report/test_layouts.py
EXTRA_DIST += tests/support/pdf.py
