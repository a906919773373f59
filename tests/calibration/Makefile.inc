PYTHON_TESTS += \
	tests/calibration/test_calibrate.py \
	tests/calibration/test_grating_order.py \
	tests/calibration/test_noise_bias.py \
	tests/calibration/test_noise_spectrum.py \
	tests/calibration/test_uncertainty.py
