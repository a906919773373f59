libcore_la_SOURCES += \
	src/calibration/correct.c src/calibration/correct.h \
	src/calibration/draw.c src/calibration/draw.h \
	src/calibration/instrument.h \
	src/calibration/read.c \
	src/calibration/record.c src/calibration/record.h \
	src/calibration/save.c \
	src/calibration/sources.c src/calibration/sources.h \
	src/calibration/spectrum.c src/calibration/spectrum.h
