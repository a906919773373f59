check_PROGRAMS += tests/verdict/test_verdict
