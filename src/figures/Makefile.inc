libcore_la_SOURCES += \
	src/figures/axis.c src/figures/axis.h \
	src/figures/data.c src/figures/data.h
