libcore_la_SOURCES += \
	src/network/change_tree.c src/network/change_tree.h \
	src/network/check.c src/network/check.h \
	src/network/contraction.c src/network/contraction.h \
	src/network/extract.c \
	src/network/generalise.c \
	src/network/graph.c src/network/graph.h \
	src/network/hierarchy.c src/network/hierarchy.h \
	src/network/lines.c src/network/lines.h \
	src/network/measures.c src/network/measures.h \
	src/network/nodes.c src/network/nodes.h \
	src/network/paths.c src/network/paths.h \
	src/network/store.c src/network/store.h
