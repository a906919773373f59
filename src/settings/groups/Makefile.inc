libcore_la_SOURCES += \
	src/settings/groups/calibration.c \
	src/settings/groups/features.c \
	src/settings/groups/input.c \
	src/settings/groups/network.c \
	src/settings/groups/operators.c \
	src/settings/groups/parameters.c \
	src/settings/groups/report.c \
	src/settings/groups/run.c \
	src/settings/groups/synth.c \
	src/settings/groups/verdict.c
