libcore_la_SOURCES += \
	src/api/catalogue.c \
	src/api/instruments.c \
	src/api/lots.c \
	src/api/maps.c \
	src/api/motifs.c \
	src/api/network_arrays.c \
	src/api/networks.c \
	src/api/results.c \
	src/api/settings.c \
	src/api/verification.c \
	src/api/workers.c \
	src/api/workpieces.c
