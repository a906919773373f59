libcore_la_SOURCES += \
	src/map/buffer.c src/map/buffer.h \
	src/map/map.c src/map/map.h \
	src/map/missing_value.c src/map/missing_value.h \
	src/map/outside.c src/map/outside.h \
	src/map/plausibility.c src/map/plausibility.h \
	src/map/sums.c src/map/sums.h
