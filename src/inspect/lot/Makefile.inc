libcore_la_SOURCES += src/inspect/lot/lot.h
