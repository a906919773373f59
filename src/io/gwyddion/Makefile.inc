libcore_la_SOURCES += src/io/gwyddion/convert.c src/io/gwyddion/convert.h

pkglibexec_PROGRAMS += hilldale-gwyddion
hilldale_gwyddion_SOURCES = \
	src/io/gwyddion/main.c \
	src/io/gwyddion/protocol.h
hilldale_gwyddion_LDADD = libbase.la
