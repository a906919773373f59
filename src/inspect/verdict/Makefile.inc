libbase_la_SOURCES += src/base/tolerance.c src/base/tolerance.h
libcore_la_SOURCES += \
	src/export/verdict.c src/export/verdict.h \
	src/quality/workpiece.c \
	src/verdict/acceptance.c src/verdict/acceptance.h \
	src/settings/limit.c src/settings/limit.h \
	src/settings/limit_words.c \
	src/settings/meta.c src/settings/meta.h \
	src/pipeline/missing.c src/pipeline/missing.h \
	src/settings/groups/verdict.c \
	src/pipeline/judge.c src/verdict/verdict.h

check_PROGRAMS += tests/verdict/test_verdict
PYTHON_TESTS += tests/cli/test_verdict.py
