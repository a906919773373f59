PYTHON_TESTS += tests/geometry/test_steps.py
