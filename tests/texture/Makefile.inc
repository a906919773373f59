check_PROGRAMS += \
	tests/texture/test_field \
	tests/texture/test_lines \
	tests/texture/test_properties
PYTHON_TESTS += \
	tests/texture/test_field_parameters.py \
	tests/texture/test_parallel_profiles.py \
	tests/texture/test_profiles.py \
	tests/texture/test_standards.py \
	tests/texture/test_stated_profiles.py
