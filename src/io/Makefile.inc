libcore_la_SOURCES += \
	src/io/archive.c src/io/archive.h \
	src/io/bytes.c src/io/bytes.h \
	src/io/channel.c \
	src/io/format.h src/io/formats.c \
	src/io/grid.c \
	src/io/gsf.c \
	src/io/metadata.c \
	src/io/raster.c src/io/raster.h \
	src/io/read.c src/io/read.h \
	src/io/sdf.c \
	src/io/sur.c \
	src/io/write.c src/io/write.h \
	src/io/x3p.c src/io/x3p.h src/io/x3p_write.c \
	src/io/xml.c src/io/xml.h

check_PROGRAMS += tests/io/test_write
