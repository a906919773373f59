libcore_la_SOURCES += \
	src/export/calibration.c src/export/calibration.h \
	src/inspect/calibration/artefacts.h \
	src/inspect/calibration/calibrate.c \
	src/inspect/calibration/correct.c src/inspect/calibration/correct.h \
	src/inspect/calibration/flat.c \
	src/inspect/calibration/grating.c \
	src/inspect/calibration/groove.c src/inspect/calibration/groove.h \
	src/inspect/calibration/height_scale.c \
	src/inspect/calibration/instrument.h \
	src/inspect/calibration/marks.c src/inspect/calibration/marks.h \
	src/inspect/calibration/options.h \
	src/inspect/calibration/read.c \
	src/inspect/calibration/record.c src/inspect/calibration/record.h \
	src/inspect/calibration/save.c \
	src/inspect/calibration/step.c \
	src/inspect/settings_calibration.c \
	src/map/synth/artefacts.c src/map/synth/artefacts.h
COMMAND_SOURCES += src/cli/calibrate.c
nobase_dist_pkgdata_DATA += calibration_data/instruments/example.xml
PYTHON_TESTS += tests/calibration/test_calibrate.py
