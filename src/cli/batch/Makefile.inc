hilldale_SOURCES += \
	src/cli/batch/batch.c \
	src/cli/batch/folder.c src/cli/batch/folder.h \
	src/cli/batch/inputs.c src/cli/batch/inputs.h \
	src/cli/batch/lines.c src/cli/batch/lines.h \
	src/cli/batch/merge.c \
	src/cli/batch/options.c src/cli/batch/options.h \
	src/cli/batch/pool.c src/cli/batch/pool.h \
	src/cli/batch/store.c src/cli/batch/store.h \
	src/cli/batch/support.c src/cli/batch/support.h \
	src/cli/batch/watch.c \
	src/cli/batch/worker.c src/cli/batch/worker.h
