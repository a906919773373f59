check_PROGRAMS += tests/segment/test_segmentation

tests_segment_test_segmentation_SOURCES = tests/segment/test_segmentation.c \
	tests/segment/naive.c tests/segment/naive.h
