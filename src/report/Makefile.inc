libdrawing_la_SOURCES += \
	src/report/api.c
