libcore_la_SOURCES += \
	src/quality/verification/softgauges.c \
	src/quality/verification/verification.c src/quality/verification/verification.h
