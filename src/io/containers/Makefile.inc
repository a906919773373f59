libcore_la_SOURCES += \
	src/io/containers/archive.c src/io/containers/archive.h \
	src/io/containers/document.c src/io/containers/document.h \
	src/io/containers/json.c src/io/containers/json.h \
	src/io/containers/unpack.c src/io/containers/unpack.h \
	src/io/containers/xml.c src/io/containers/xml.h \
	src/io/containers/xml_guard.h

# It has no state, so the report library holds a private copy, as it does of libbase.
libdrawing_la_SOURCES += src/io/containers/document.c
