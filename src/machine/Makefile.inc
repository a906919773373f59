libbase_la_SOURCES += src/machine/resources.c src/machine/resources.h
