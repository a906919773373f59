bin_PROGRAMS += hilldale
hilldale_SOURCES = \
	src/cli/analyze.c \
	src/cli/arguments.c \
	src/cli/cli.h \
	src/cli/curve.c \
	src/cli/help.c \
	src/cli/idle.c \
	src/cli/main.c \
	src/cli/network.c \
	src/cli/reports.c \
	src/cli/suggest.c src/cli/suggest.h \
	src/cli/synth.c \
	$(COMMAND_SOURCES)
hilldale_LDADD = libhilldale.la $(COMMAND_LIBS)
EXTRA_hilldale_DEPENDENCIES = libhilldale-report.la

PYTHON_TESTS += tests/cli/test_analyze.py tests/cli/test_synth.py tests/cli/test_verify.py
PYTHON_TESTS += tests/cli/test_network.py tests/cli/test_curve.py tests/cli/test_references.py
PYTHON_TESTS += tests/cli/test_usage.py tests/cli/test_manual.py tests/cli/test_schema.py

include completion/Makefile.inc
include man/Makefile.inc
include schema/Makefile.inc
