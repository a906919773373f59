libcore_la_SOURCES += \
	src/quality/measurement.c src/quality/measurement.h \
	src/quality/workpiece.c src/quality/workpiece.h
