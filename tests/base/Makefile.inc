check_PROGRAMS += tests/base/test_base
check_PROGRAMS += tests/base/test_guess
check_PROGRAMS += tests/base/test_heap
check_PROGRAMS += tests/base/test_machine
