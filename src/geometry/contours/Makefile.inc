libcore_la_SOURCES += \
	src/geometry/contours/contours.c src/geometry/contours/contours.h \
	src/geometry/contours/faces.c src/geometry/contours/faces.h \
	src/geometry/contours/options.h \
	src/geometry/contours/seeds.c src/geometry/contours/seeds.h
