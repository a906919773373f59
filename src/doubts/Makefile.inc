libcore_la_SOURCES += \
	src/doubts/edges.c \
	src/doubts/filters.c \
	src/doubts/form.c \
	src/doubts/lay.c \
	src/doubts/noise.c \
	src/doubts/rows.c \
	src/doubts/sampling.c \
	src/doubts/spikes.c \
	src/doubts/strays.c \
	src/doubts/suspicion.c src/doubts/suspicion.h \
	src/doubts/zeros.c
