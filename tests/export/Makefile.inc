check_PROGRAMS += tests/export/test_json_stream
tests_export_test_json_stream_SOURCES = tests/export/test_json_stream.c $(FAILING_ALLOC)
