# The fuzz targets, and the tests that replay their inputs. tests/fuzz/run builds the fuzzer.
FUZZ_TARGETS = tests/fuzz/binary.c tests/fuzz/documents.c tests/fuzz/strings.c \
	tests/fuzz/targets.c tests/fuzz/targets.h
FUZZ_LINKING = -Wl,--wrap=hd_synth_options_of

EXTRA_PROGRAMS += tests/fuzz/fuzzer tests/fuzz/replay
check_SCRIPTS += tests/fuzz/replay$(EXEEXT)
PYTHON_TESTS += tests/fuzz/test_replay.py
tests_fuzz_fuzzer_SOURCES = tests/fuzz/fuzzer.c $(FUZZ_TARGETS)
tests_fuzz_fuzzer_LDADD = libdrawing.la libcore.la
tests_fuzz_fuzzer_LDFLAGS = $(FUZZ_LINKING) -XCClinker -fsanitize=fuzzer
tests_fuzz_replay_SOURCES = tests/fuzz/replay.c $(FUZZ_TARGETS)
tests_fuzz_replay_LDADD = libdrawing.la libcore.la
tests_fuzz_replay_LDFLAGS = $(FUZZ_LINKING)

fuzzer: $(BUILT_SOURCES)
	$(MAKE) $(AM_MAKEFLAGS) tests/fuzz/fuzzer$(EXEEXT) $(pkglibexec_PROGRAMS)
seed-writers: $(BUILT_SOURCES)
	$(MAKE) $(AM_MAKEFLAGS) $(check_SCRIPTS)
.PHONY: fuzzer seed-writers
