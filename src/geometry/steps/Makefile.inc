libcore_la_SOURCES += \
	src/geometry/steps/cross_section.c src/geometry/steps/cross_section.h \
	src/geometry/steps/groove.c src/geometry/steps/groove.h \
	src/geometry/steps/levels.c src/geometry/steps/levels.h \
	src/geometry/steps/patches.c src/geometry/steps/patches.h \
	src/geometry/steps/projection.c src/geometry/steps/projection.h \
	src/geometry/steps/step.c src/geometry/steps/step.h \
	src/geometry/steps/terraces.c src/geometry/steps/terraces.h
