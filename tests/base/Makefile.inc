check_PROGRAMS += tests/base/test_base
check_PROGRAMS += tests/base/test_guess
