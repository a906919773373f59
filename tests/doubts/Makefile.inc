PYTHON_TESTS += \
	tests/doubts/test_doubts.py \
	tests/doubts/test_parts.py \
	tests/doubts/test_real_maps.py
