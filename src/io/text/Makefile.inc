libcore_la_SOURCES += \
	src/io/text/cell.c src/io/text/cell.h \
	src/io/text/dialect.c src/io/text/dialect.h \
	src/io/text/encoding.c src/io/text/encoding.h \
	src/io/text/saved.c src/io/text/saved.h \
	src/io/text/fact.c src/io/text/fact.h \
	src/io/text/header.c \
	src/io/text/heading.c src/io/text/heading.h \
	src/io/text/lead.c \
	src/io/text/locate.c \
	src/io/text/names.c src/io/text/names.h \
	src/io/text/numbers.c \
	src/io/text/quantities.c \
	src/io/text/row.c src/io/text/row.h \
	src/io/text/spelling.c src/io/text/spelling.h \
	src/io/text/table.c \
	src/io/text/text_file.h \
	src/io/text/vendor.c \
	src/io/text/write_csv.c
