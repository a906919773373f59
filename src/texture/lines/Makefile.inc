libcore_la_SOURCES += \
	src/texture/lines/between.c src/texture/lines/between.h \
	src/texture/lines/hatch.c src/texture/lines/hatch.h \
	src/texture/lines/lay.c src/texture/lines/lay.h \
	src/texture/lines/lines.c src/texture/lines/lines.h
