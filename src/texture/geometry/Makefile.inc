libcore_la_SOURCES += \
	src/texture/geometry/imperfection_parameters.c src/texture/geometry/imperfection_parameters.h \
	src/texture/geometry/step_parameters.c \
	src/texture/geometry/steps.c src/texture/geometry/steps.h
