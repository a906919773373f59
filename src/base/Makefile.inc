libbase_la_SOURCES += \
	src/base/assert.h \
	src/base/data.c src/base/data.h \
	src/base/digest.h \
	src/base/doubt_codes.c src/base/doubt_codes.h \
	src/base/doubts.c src/base/doubts.h \
	src/base/file.c src/base/file.h \
	src/base/guess.c src/base/guess.h \
	src/base/job.c src/base/job.h \
	src/base/kind.c src/base/kind.h \
	src/base/memory.c src/base/memory.h \
	src/base/number.c src/base/number.h \
	src/base/progress.c src/base/progress.h \
	src/base/replace.c src/base/replace.h \
	src/base/text.c src/base/text.h \
	src/base/tolerance.c src/base/tolerance.h \
	src/base/units.c src/base/units.h

libcore_la_SOURCES += \
	src/base/heap.c src/base/heap.h \
	src/base/holdings.c src/base/holdings.h \
	src/base/sort.c src/base/sort.h \
	src/base/team.c src/base/team.h \
	src/base/version.c
