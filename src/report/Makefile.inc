# libdrawing is all of libhilldale-report with its internals reachable, for the tests.
include_HEADERS += src/hilldale-report.h
lib_LTLIBRARIES += libhilldale-report.la
libhilldale_report_la_SOURCES =
libhilldale_report_la_LIBADD = libdrawing.la libbase.la libhilldale.la
libhilldale_report_la_LDFLAGS = $(libhilldale_la_LDFLAGS)

noinst_LTLIBRARIES += libdrawing.la
libdrawing_la_LIBADD = $(REPORT_LIBS)
libdrawing_la_SOURCES = \
	src/report/axis.c src/report/axis.h \
	src/report/block_parameters.c \
	src/report/blocks.c src/report/blocks.h \
	src/report/canvas.c src/report/canvas.h \
	src/report/colour.c src/report/colour.h \
	src/report/draw.c \
	src/report/figure_file.c \
	src/report/figure_heights.c \
	src/report/figure_motifs.c \
	src/report/figure_network.c \
	src/report/figure_pruning.c \
	src/report/figure_tree.c \
	src/report/figures.h \
	src/report/flow.c src/report/flow.h \
	src/report/map_plot.c src/report/map_plot.h \
	src/report/plot.c src/report/plot.h \
	src/report/report.c \
	src/report/type.c src/report/type.h

libcore_la_SOURCES += src/inspect/settings_report.c
COMMAND_SOURCES += src/report/sanitizer.c

check_PROGRAMS += tests/report/test_flow tests/report/test_plotting
tests_report_test_flow_SOURCES = tests/report/test_flow.c src/report/sanitizer.c
tests_report_test_flow_LDADD = libdrawing.la $(LDADD)
tests_report_test_plotting_SOURCES = tests/report/test_plotting.c src/report/sanitizer.c
tests_report_test_plotting_LDADD = libdrawing.la $(LDADD)
PYTHON_TESTS += tests/report/test_report.py
