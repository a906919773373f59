libcore_la_SOURCES += \
	src/texture/arguments.c src/texture/arguments.h \
	src/texture/autocorrelation.c src/texture/autocorrelation.h \
	src/texture/curves.c src/texture/curves.h \
	src/texture/height_parameters.c \
	src/texture/hybrid_parameters.c \
	src/texture/material.c src/texture/material.h \
	src/texture/material_parameters.c \
	src/texture/options.h \
	src/texture/parameters.c src/texture/parameters.h \
	src/texture/profile.c src/texture/profile.h \
	src/texture/profile_parameters.c \
	src/texture/section.c src/texture/section.h \
	src/texture/spatial_parameters.c \
	src/texture/spectrum.c src/texture/spectrum.h \
	src/texture/stratified.c src/texture/stratified.h \
	src/texture/surface.c src/texture/surface.h \
	src/texture/terms.c \
	src/texture/transform.c src/texture/transform.h \
	src/pipeline/profiles.c src/pipeline/profiles.h \
	src/export/curves.c src/export/curves.h
COMMAND_SOURCES += src/cli/parameters.c

check_PROGRAMS += tests/texture/test_field tests/texture/test_properties
PYTHON_TESTS += tests/texture/test_field_parameters.py tests/texture/test_profiles.py

include src/texture/feature/Makefile.inc
