libcore_la_SOURCES += \
	src/io/text/axis.c src/io/text/axis.h \
	src/io/text/cell.c src/io/text/cell.h \
	src/io/text/dialect.c src/io/text/dialect.h \
	src/io/text/doubts.c \
	src/io/text/encoding.c src/io/text/encoding.h \
	src/io/text/saved.c src/io/text/saved.h \
	src/io/text/fact.c src/io/text/fact.h \
	src/io/text/header.c \
	src/io/text/heading.c src/io/text/heading.h \
	src/io/text/layout.c src/io/text/layout.h \
	src/io/text/list.c \
	src/io/text/locate.c \
	src/io/text/margins.c \
	src/io/text/matrix.c \
	src/io/text/names.c src/io/text/names.h \
	src/io/text/scale.c \
	src/io/text/table.c \
	src/io/text/text.c \
	src/io/text/text_file.h \
	src/io/text/vendor.c \
	src/io/text/write_csv.c
