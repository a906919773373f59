check_PROGRAMS += \
	tests/network/test_bilinear \
	tests/network/test_contours \
	tests/network/test_graph

TERRAIN = tests/network/terrain.c tests/network/terrain.h
tests_network_test_bilinear_SOURCES = tests/network/test_bilinear.c $(TERRAIN) \
	tests/network/crossings.c tests/network/crossings.h
tests_network_test_contours_SOURCES = tests/network/test_contours.c $(TERRAIN)
tests_network_test_graph_SOURCES = tests/network/test_graph.c $(TERRAIN) \
	tests/network/crossings.c tests/network/crossings.h
