libcore_la_SOURCES += \
	src/calibration/artefacts/artefacts.h \
	src/calibration/artefacts/calibrate.c src/calibration/artefacts/calibrate.h \
	src/calibration/artefacts/flat.c \
	src/calibration/artefacts/grating.c \
	src/calibration/artefacts/groove.c src/calibration/artefacts/groove.h \
	src/calibration/artefacts/height_scale.c \
	src/calibration/artefacts/marks.c src/calibration/artefacts/marks.h \
	src/calibration/artefacts/step.c
