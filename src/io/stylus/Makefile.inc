libcore_la_SOURCES += \
	src/io/stylus/axis_line.c src/io/stylus/axis_line.h \
	src/io/stylus/lines.c src/io/stylus/lines.h \
	src/io/stylus/mahr.c \
	src/io/stylus/nist_xml.c \
	src/io/stylus/prf.c \
	src/io/stylus/smd.c \
	src/io/stylus/surfcom.c \
	src/io/stylus/tencor.c
