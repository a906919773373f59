libcore_la_SOURCES += \
	src/export/lot.c src/export/lot.h \
	src/export/lot_csv.c \
	src/export/lot_qdas.c \
	src/inspect/lot/digest.c \
	src/inspect/lot/lot.h \
	src/inspect/lot/read.c \
	src/inspect/lot/statistics.c
