libcore_la_SOURCES += \
	src/export/calibration.c src/export/calibration.h \
	src/calibration/artefacts/artefacts.h \
	src/calibration/artefacts/calibrate.c \
	src/calibration/correct.c src/calibration/correct.h \
	src/calibration/artefacts/flat.c \
	src/calibration/artefacts/grating.c \
	src/calibration/artefacts/groove.c src/calibration/artefacts/groove.h \
	src/calibration/artefacts/height_scale.c \
	src/calibration/instrument.h \
	src/calibration/artefacts/marks.c src/calibration/artefacts/marks.h \
	src/settings/calibration_options.h \
	src/calibration/read.c \
	src/calibration/record.c src/calibration/record.h \
	src/calibration/save.c \
	src/calibration/artefacts/step.c \
	src/settings/groups/calibration.c \
	src/map/synth/artefacts.c src/map/synth/artefacts.h
COMMAND_SOURCES += src/cli/calibrate.c
nobase_dist_pkgdata_DATA += calibration_data/instruments/example.xml
PYTHON_TESTS += tests/calibration/test_calibrate.py
