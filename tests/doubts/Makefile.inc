PYTHON_TESTS += \
	tests/doubts/test_border.py \
	tests/doubts/test_choices.py \
	tests/doubts/test_filters.py \
	tests/doubts/test_heights.py \
	tests/doubts/test_parts.py \
	tests/doubts/test_rows.py \
	tests/doubts/test_real_maps.py
