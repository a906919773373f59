check_PROGRAMS += \
	tests/filter/test_fill \
	tests/filter/test_form \
	tests/filter/test_gaussian \
	tests/filter/test_level \
	tests/filter/test_low_pass \
	tests/filter/test_robust \
	tests/filter/test_shape
PYTHON_TESTS += \
	tests/filter/test_despike.py \
	tests/filter/test_lost_lines.py \
	tests/filter/test_mending.py \
	tests/filter/test_operators.py \
	tests/filter/test_robust_doubts.py
