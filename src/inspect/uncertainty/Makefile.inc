libcore_la_SOURCES += \
	src/export/uncertainty.c \
	src/pipeline/propagate.c src/pipeline/propagate.h \
	src/calibration/sources.c src/calibration/sources.h
PYTHON_TESTS += tests/calibration/test_uncertainty.py
