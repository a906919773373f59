libcore_la_SOURCES += \
	src/filter/level/fit.c src/filter/level/fit.h \
	src/filter/level/normal_equations.h \
	src/filter/level/polynomial.c src/filter/level/polynomial.h \
	src/filter/level/region.c src/filter/level/region.h \
	src/filter/level/rows.c src/filter/level/rows.h \
	src/filter/level/shape.c src/filter/level/shape.h
