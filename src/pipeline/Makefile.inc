libcore_la_SOURCES += \
	src/pipeline/alternative.c src/pipeline/alternative.h \
	src/pipeline/analysis.c \
	src/pipeline/bias.c src/pipeline/bias.h \
	src/pipeline/blocks.c src/pipeline/blocks.h \
	src/pipeline/border.c \
	src/pipeline/callout_reading.c src/pipeline/callout_reading.h \
	src/pipeline/callouts.c src/pipeline/callouts.h \
	src/pipeline/cutoff.c src/pipeline/cutoff.h \
	src/pipeline/evaluation_length.c src/pipeline/evaluation_length.h \
	src/pipeline/imperfections.c \
	src/pipeline/judge.c src/pipeline/judge.h \
	src/pipeline/keys.c src/pipeline/keys.h \
	src/pipeline/mend.c src/pipeline/mend.h \
	src/pipeline/missing.c src/pipeline/missing.h \
	src/pipeline/network.c src/pipeline/network.h \
	src/pipeline/parallel.c src/pipeline/parallel.h \
	src/pipeline/profile_filters.c \
	src/pipeline/profiles.c src/pipeline/profiles.h \
	src/pipeline/propagate.c src/pipeline/propagate.h \
	src/pipeline/result.h \
	src/pipeline/weigh.c src/pipeline/weigh.h \
	src/pipeline/weighing.h
