libcore_la_SOURCES += \
	src/verdict/acceptance.c src/verdict/acceptance.h \
	src/verdict/verdict.c src/verdict/verdict.h
