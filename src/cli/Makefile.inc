hilldale_SOURCES += \
	src/cli/analyze.c \
	src/cli/arguments.c \
	src/cli/calibrate.c \
	src/cli/cli.h \
	src/cli/convert.c \
	src/cli/curve.c \
	src/cli/formats.c \
	src/cli/help.c \
	src/cli/info.c \
	src/cli/main.c \
	src/cli/network.c \
	src/cli/parameters.c \
	src/cli/plot.c \
	src/cli/progress.c src/cli/progress.h \
	src/cli/recipe.c \
	src/cli/reports.c \
	src/cli/suggest.c src/cli/suggest.h \
	src/cli/synth.c \
	src/cli/verify.c

# For every program that draws, tests too.
LEAK_SUPPRESSIONS = src/cli/sanitizer.c
hilldale_SOURCES += $(LEAK_SUPPRESSIONS)
