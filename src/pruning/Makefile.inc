libcore_la_SOURCES += \
	src/pruning/curve.c src/pruning/curve.h \
	src/pruning/detail.c src/pruning/detail.h \
	src/pruning/fragility.c src/pruning/fragility.h \
	src/pruning/pruning.c src/pruning/pruning.h \
	src/pruning/removal.c src/pruning/removal.h
