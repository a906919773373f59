PYTHON_TESTS += \
	tests/calibration/test_calibrate.py \
	tests/calibration/test_uncertainty.py
