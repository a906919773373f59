libcore_la_SOURCES += \
	src/geometry/scratches/contrast.c src/geometry/scratches/contrast.h \
	src/geometry/scratches/level.c src/geometry/scratches/level.h \
	src/geometry/scratches/scratch.c src/geometry/scratches/scratch.h \
	src/geometry/scratches/scratches.c src/geometry/scratches/scratches.h \
	src/geometry/scratches/seeds.c src/geometry/scratches/seeds.h \
	src/geometry/scratches/trace.c src/geometry/scratches/trace.h
