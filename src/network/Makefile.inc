libcore_la_SOURCES += \
	src/network/basins.c src/network/basins.h \
	src/network/change_tree.c src/network/change_tree.h \
	src/network/check.c src/network/check.h \
	src/network/contraction.c src/network/contraction.h \
	src/network/drift.c \
	src/network/extract.c \
	src/network/flood.c src/network/flood.h \
	src/network/fragility.c src/network/fragility.h \
	src/network/generalise.c \
	src/network/graph.c src/network/graph.h \
	src/network/guilbert.c src/network/guilbert.h \
	src/network/hierarchy.c src/network/hierarchy.h \
	src/network/lines.c src/network/lines.h \
	src/network/links.h src/network/links_avx512.c src/network/links_portable.c \
	src/network/measures.c src/network/measures.h \
	src/network/mesh.c src/network/mesh.h \
	src/network/motifs.c src/network/motifs.h \
	src/network/nodes.c src/network/nodes.h \
	src/network/passes.c src/network/passes.h \
	src/network/paths.c src/network/paths.h \
	src/network/pruning.c src/network/pruning.h \
	src/network/pruning_curve.c src/network/pruning_curve.h \
	src/network/removal.c src/network/removal.h \
	src/network/segmentation.c src/network/segmentation.h \
	src/network/sides.c src/network/sides.h \
	src/network/sort.c src/network/sort.h \
	src/network/store.c src/network/store.h \
	src/network/sweep.h \
	src/network/sweep_avx2.c \
	src/network/sweep_avx512.c \
	src/network/sweep_portable.c \
	src/network/sweep_quick.h \
	src/network/sweep_vector.h

check_PROGRAMS += tests/network/test_segmentation
tests_network_test_segmentation_SOURCES = tests/network/test_segmentation.c \
	tests/network/naive.c tests/network/naive.h

check_PROGRAMS += tests/network/test_graph
tests_network_test_graph_SOURCES = tests/network/test_graph.c \
	tests/network/crossings.c tests/network/crossings.h
