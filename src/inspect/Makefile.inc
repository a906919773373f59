libcore_la_SOURCES += \
	src/pipeline/analysis.c src/pipeline/result.h \
	src/api/catalogue.c \
	src/api/maps.c \
	src/pipeline/network.c src/pipeline/network.h \
	src/api/networks.c \
	src/api/results.c \
	src/settings/settings.c src/settings/settings.h \
	src/settings/groups/input.c \
	src/settings/lengths.c src/settings/lengths.h \
	src/settings/groups/network.c \
	src/settings/groups/operators.c \
	src/settings/groups/parameters.c \
	src/settings/groups/run.c \
	src/settings/groups/synth.c
include src/inspect/recipe/Makefile.inc
include src/inspect/calibration/Makefile.inc
include src/inspect/uncertainty/Makefile.inc
include src/inspect/verdict/Makefile.inc
check_PROGRAMS += tests/map/test_synth
