libbase_la_SOURCES += \
	src/base/digest.h \
	src/base/file.c src/base/file.h \
	src/base/job.c src/base/job.h \
	src/base/memory.c src/base/memory.h \
	src/base/number.c src/base/number.h \
	src/base/progress.c src/base/progress.h \
	src/base/text.c src/base/text.h \
	src/base/units.c src/base/units.h
libcore_la_SOURCES += src/base/team.c src/base/team.h

check_PROGRAMS += tests/base/test_base
