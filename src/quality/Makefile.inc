libcore_la_SOURCES += \
	src/quality/workpiece.c src/quality/workpiece.h
