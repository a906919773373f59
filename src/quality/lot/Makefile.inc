libcore_la_SOURCES += \
	src/quality/lot/judge.c \
	src/quality/lot/lot.h \
	src/quality/lot/read.c \
	src/quality/lot/statistics.c
