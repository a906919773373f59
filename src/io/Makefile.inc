libcore_la_SOURCES += \
	src/io/bytes.c src/io/bytes.h \
	src/io/channel.c \
	src/io/characters.h \
	src/io/decimal.c src/io/decimal.h \
	src/io/foreign.c src/io/foreign.h \
	src/io/format.h \
	src/io/grid.c \
	src/io/hash.c src/io/hash.h \
	src/io/helper.c src/io/helper.h \
	src/io/metadata.c \
	src/io/raster.c src/io/raster.h \
	src/io/read.c src/io/read.h \
	src/io/span.c src/io/span.h \
	src/io/stated_profile.c src/io/stated_profile.h \
	src/io/write.c src/io/write.h
