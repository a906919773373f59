check_PROGRAMS += tests/network/test_graph

tests_network_test_graph_SOURCES = tests/network/test_graph.c \
	tests/network/crossings.c tests/network/crossings.h
