libcore_la_SOURCES += \
	src/geometry/levelled.c src/geometry/levelled.h
