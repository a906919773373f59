check_PROGRAMS += \
	tests/texture/feature/test_any_string \
	tests/texture/feature/test_motifs
PYTHON_TESTS += tests/texture/feature/test_strings.py
