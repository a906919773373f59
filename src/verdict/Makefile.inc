libcore_la_SOURCES += \
	src/verdict/acceptance.c src/verdict/acceptance.h \
	src/verdict/direction.c src/verdict/direction.h \
	src/verdict/reading.c src/verdict/reading.h \
	src/verdict/verdict.c src/verdict/verdict.h
