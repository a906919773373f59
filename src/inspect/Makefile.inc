libcore_la_SOURCES += \
	src/inspect/analysis.c src/inspect/result.h \
	src/inspect/catalogue.c \
	src/inspect/map_api.c \
	src/inspect/network.c src/inspect/network.h \
	src/inspect/network_api.c \
	src/inspect/result_api.c \
	src/inspect/settings.c src/inspect/settings.h \
	src/inspect/settings_input.c \
	src/inspect/settings_lengths.c src/inspect/settings_lengths.h \
	src/inspect/settings_network.c \
	src/inspect/settings_operators.c \
	src/inspect/settings_parameters.c \
	src/inspect/settings_run.c \
	src/inspect/settings_synth.c
include src/inspect/recipe/Makefile.inc
include src/inspect/calibration/Makefile.inc
include src/inspect/uncertainty/Makefile.inc
include src/inspect/verdict/Makefile.inc
check_PROGRAMS += tests/map/test_synth
