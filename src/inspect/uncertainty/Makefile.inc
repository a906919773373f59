libcore_la_SOURCES += \
	src/export/uncertainty.c \
	src/inspect/uncertainty/propagate.c src/inspect/uncertainty/propagate.h \
	src/inspect/uncertainty/sources.c src/inspect/uncertainty/sources.h
PYTHON_TESTS += tests/calibration/test_uncertainty.py
