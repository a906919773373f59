libcore_la_SOURCES += \
	src/texture/feature/features.c src/texture/feature/features.h \
	src/texture/feature/layer.c \
	src/texture/feature/named.c \
	src/texture/feature/toolbox.h
