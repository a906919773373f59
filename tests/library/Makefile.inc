# The libraries as a host program meets them.

check_PROGRAMS += tests/library/test_access tests/library/test_host tests/library/test_no_memory \
	tests/library/test_pipeline tests/library/test_threads
tests_library_test_access_SOURCES = tests/library/test_access.c tests/library/calls.h
tests_library_test_host_SOURCES = tests/library/test_host.c $(FAILING_ALLOC)
tests_library_test_no_memory_SOURCES = tests/library/test_no_memory.c $(FAILING_ALLOC)

PYTHON_TESTS += tests/library/test_embedding.py
PYTHON_TESTS += tests/library/test_surroundings.py
