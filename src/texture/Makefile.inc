libcore_la_SOURCES += \
	src/texture/arguments.c src/texture/arguments.h \
	src/texture/autocorrelation.c src/texture/autocorrelation.h \
	src/texture/curves.c src/texture/curves.h \
	src/texture/element_parameters.c \
	src/texture/feature_options.h \
	src/texture/features.c src/texture/features.h \
	src/texture/height_parameters.c \
	src/texture/hybrid_parameters.c \
	src/texture/material.c src/texture/material.h \
	src/texture/material_parameters.c \
	src/texture/older_names.c src/texture/older_names.h \
	src/texture/options.h \
	src/texture/parameters.c src/texture/parameters.h \
	src/texture/profile.c src/texture/profile.h \
	src/texture/profile_parameters.c \
	src/texture/section.c src/texture/section.h \
	src/texture/spatial_parameters.c \
	src/texture/spectrum.c src/texture/spectrum.h \
	src/texture/standard.c src/texture/standard.h \
	src/texture/spread.c src/texture/spread.h \
	src/texture/stratified.c src/texture/stratified.h \
	src/texture/surface.c src/texture/surface.h \
	src/texture/terms.c \
	src/texture/transform.c src/texture/transform.h
