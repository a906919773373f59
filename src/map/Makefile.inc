libcore_la_SOURCES += src/map/map.c src/map/map.h

include src/map/synth/Makefile.inc
include src/inspect/verify/Makefile.inc
