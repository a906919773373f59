libcore_la_SOURCES += \
	src/segment/basins.c src/segment/basins.h \
	src/network/change_tree.c src/network/change_tree.h \
	src/network/check.c src/network/check.h \
	src/network/contraction.c src/network/contraction.h \
	src/segment/drift.c \
	src/network/extract.c \
	src/segment/flood.c src/segment/flood.h \
	src/pruning/fragility.c src/pruning/fragility.h \
	src/network/generalise.c \
	src/network/graph.c src/network/graph.h \
	src/segment/guilbert.c src/segment/guilbert.h \
	src/network/hierarchy.c src/network/hierarchy.h \
	src/network/lines.c src/network/lines.h \
	src/segment/links.h src/segment/kernels/links_avx512.c src/segment/kernels/links_portable.c \
	src/network/measures.c src/network/measures.h \
	src/segment/mesh.c src/segment/mesh.h \
	src/segment/motifs.c src/segment/motifs.h \
	src/network/nodes.c src/network/nodes.h \
	src/segment/passes.c src/segment/passes.h \
	src/network/paths.c src/network/paths.h \
	src/pruning/pruning.c src/pruning/pruning.h \
	src/pruning/curve.c src/pruning/curve.h \
	src/pruning/removal.c src/pruning/removal.h \
	src/segment/segmentation.c src/segment/segmentation.h \
	src/segment/sides.c src/segment/sides.h \
	src/base/sort.c src/base/sort.h \
	src/network/store.c src/network/store.h \
	src/segment/sweep.h \
	src/segment/kernels/sweep_avx2.c \
	src/segment/kernels/sweep_avx512.c \
	src/segment/kernels/sweep_portable.c \
	src/segment/kernels/sweep_quick.h \
	src/segment/kernels/sweep_vector.h

check_PROGRAMS += tests/segment/test_segmentation
tests_segment_test_segmentation_SOURCES = tests/segment/test_segmentation.c \
	tests/segment/naive.c tests/segment/naive.h

check_PROGRAMS += tests/network/test_graph
tests_network_test_graph_SOURCES = tests/network/test_graph.c \
	tests/network/crossings.c tests/network/crossings.h
