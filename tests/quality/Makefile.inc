check_PROGRAMS += tests/quality/test_softgauges
