libcore_la_SOURCES += \
	src/io/text/layout/axis.c src/io/text/layout/axis.h \
	src/io/text/layout/blanks.c \
	src/io/text/layout/counts.c \
	src/io/text/layout/edges.c src/io/text/layout/edges.h \
	src/io/text/layout/extent.c \
	src/io/text/layout/gaps.c \
	src/io/text/layout/layout.c src/io/text/layout/layout.h \
	src/io/text/layout/list.c \
	src/io/text/layout/margins.c \
	src/io/text/layout/matrix.c \
	src/io/text/layout/named.c \
	src/io/text/layout/scale.c \
	src/io/text/layout/text.c \
	src/io/text/layout/uneven.c
