check_PROGRAMS += tests/quality/test_softgauges
PYTHON_TESTS += tests/quality/test_lots.py
