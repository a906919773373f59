libcore_la_SOURCES += \
	src/export/lot.c src/export/lot.h \
	src/export/lot_csv.c \
	src/export/lot_qdas.c \
	src/settings/digest.c \
	src/quality/lot/lot.h \
	src/quality/lot/read.c \
	src/quality/lot/statistics.c
