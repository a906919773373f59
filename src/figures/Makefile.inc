libcore_la_SOURCES += \
	src/figures/study.c src/figures/study.h
