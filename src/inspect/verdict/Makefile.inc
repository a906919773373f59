libbase_la_SOURCES += src/base/tolerance.c src/base/tolerance.h
libcore_la_SOURCES += \
	src/export/verdict.c src/export/verdict.h \
	src/export/workpiece.c \
	src/inspect/verdict/acceptance.c src/inspect/verdict/acceptance.h \
	src/inspect/verdict/limit.c src/inspect/verdict/limit.h \
	src/inspect/verdict/limit_words.c \
	src/inspect/verdict/meta.c src/inspect/verdict/meta.h \
	src/inspect/verdict/missing.c src/inspect/verdict/missing.h \
	src/inspect/verdict/settings.c \
	src/inspect/verdict/verdict.c src/inspect/verdict/verdict.h

check_PROGRAMS += tests/inspect/test_verdict
PYTHON_TESTS += tests/cli/test_verdict.py
