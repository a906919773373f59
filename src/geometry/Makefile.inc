libcore_la_SOURCES += \
	src/geometry/quadratics.c src/geometry/quadratics.h \
	src/geometry/levelled.c src/geometry/levelled.h \
	src/geometry/region_text.c src/geometry/region_text.h
