# Stored files of each released format, which every later release must open.
PYTHON_TESTS += tests/compatibility/test_interface.py tests/compatibility/test_stored_files.py
