check_PROGRAMS += tests/map/test_synth
