check_PROGRAMS += \
	tests/map/test_map \
	tests/map/test_synth
