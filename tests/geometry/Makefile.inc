PYTHON_TESTS += tests/geometry/test_steps.py
check_PROGRAMS += tests/geometry/test_imperfection_parts
tests_geometry_test_imperfection_parts_SOURCES = \
	tests/geometry/test_imperfection_parts.c $(FAILING_ALLOC)
PYTHON_TESTS += \
	tests/geometry/test_imperfections.py \
	tests/geometry/test_real_imperfections.py
check_PROGRAMS += tests/geometry/test_quadratics
tests_geometry_test_quadratics_SOURCES = tests/geometry/test_quadratics.c $(FAILING_ALLOC)
PYTHON_TESTS += tests/geometry/test_scratches.py
