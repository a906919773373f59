libcore_la_SOURCES += \
	src/network/basins.c src/network/basins.h \
	src/network/flood.c src/network/flood.h \
	src/network/mesh.c src/network/mesh.h \
	src/network/motifs.c src/network/motifs.h \
	src/network/passes.c src/network/passes.h \
	src/network/pruning.c src/network/pruning.h \
	src/network/segmentation.c src/network/segmentation.h \
	src/network/sort.c src/network/sort.h \
	src/network/sweep.h src/network/sweep_portable.c \
	src/network/sweep_vector.h src/network/sweep_avx2.c src/network/sweep_avx512.c

check_PROGRAMS += tests/network/test_segmentation
tests_network_test_segmentation_SOURCES = tests/network/test_segmentation.c \
	tests/network/naive.c tests/network/naive.h
