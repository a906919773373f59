libcore_la_SOURCES += src/map/map.c src/map/map.h

include src/map/synth/Makefile.inc
include src/inspect/verify/Makefile.inc
libcore_la_SOURCES += src/map/buffer.c src/map/buffer.h src/map/plausibility.c src/map/plausibility.h
libcore_la_SOURCES += src/map/sums.c src/map/sums.h
