libcore_la_SOURCES += \
	src/export/network/contours.c \
	src/export/network/graph_json.c \
	src/export/network/graphml.c \
	src/export/network/motif_tables.c \
	src/export/network/network.h \
	src/export/network/pruning_curve.c \
	src/export/network/summary.c \
	src/export/network/write.c \
	src/export/network/writers.h
