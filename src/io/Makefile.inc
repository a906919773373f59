libcore_la_SOURCES += \
	src/io/bytes.c src/io/bytes.h \
	src/io/channel.c \
	src/io/format.h src/io/formats.c \
	src/io/grid.c \
	src/io/gsf.c \
	src/io/metadata.c \
	src/io/raster.c src/io/raster.h \
	src/io/read.c src/io/read.h \
	src/io/write.c src/io/write.h

check_PROGRAMS += tests/io/test_write
