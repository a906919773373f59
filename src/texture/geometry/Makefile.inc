libcore_la_SOURCES += \
	src/texture/geometry/imperfection_parameters.c src/texture/geometry/imperfection_parameters.h
