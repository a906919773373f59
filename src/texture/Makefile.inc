libcore_la_SOURCES += \
	src/texture/height_parameters.c \
	src/texture/material.c src/texture/material.h \
	src/texture/options.h \
	src/texture/parameters.c src/texture/parameters.h \
	src/texture/profile.c src/texture/profile.h \
	src/texture/surface.c src/texture/surface.h

check_PROGRAMS += tests/texture/test_properties

include src/texture/feature/Makefile.inc
