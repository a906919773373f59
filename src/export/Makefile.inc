libcore_la_SOURCES += \
	src/export/input.c src/export/input.h \
	src/export/json.c src/export/json.h \
	src/export/result.c src/export/result.h \
	src/export/result_json.c \
	src/export/result_text.c

libcore_la_SOURCES += \
	src/export/network/graph_json.c \
	src/export/network/graphml.c \
	src/export/network/motif_tables.c \
	src/export/network/pruning_curve.c \
	src/export/network/summary.c \
	src/export/network/write.c \
	src/export/network/writers.h
