check_PROGRAMS += tests/verdict/test_verdict
PYTHON_TESTS += tests/verdict/test_callouts.py tests/verdict/test_directions.py
