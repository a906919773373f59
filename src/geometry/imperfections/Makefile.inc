libcore_la_SOURCES += \
	src/geometry/imperfections/cells.c src/geometry/imperfections/cells.h \
	src/geometry/imperfections/find.c \
	src/geometry/imperfections/gaps.c src/geometry/imperfections/gaps.h \
	src/geometry/imperfections/imperfections.c src/geometry/imperfections/imperfections.h \
	src/geometry/imperfections/lines.c src/geometry/imperfections/lines.h \
	src/geometry/imperfections/measure.c \
	src/geometry/imperfections/parting.c src/geometry/imperfections/parting.h \
	src/geometry/imperfections/polynomial.c src/geometry/imperfections/polynomial.h \
	src/geometry/imperfections/reference.c src/geometry/imperfections/reference.h \
	src/geometry/imperfections/regions.c src/geometry/imperfections/regions.h \
	src/geometry/imperfections/steps.c src/geometry/imperfections/steps.h \
	src/geometry/imperfections/residual.c src/geometry/imperfections/residual.h
