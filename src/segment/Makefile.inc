libcore_la_SOURCES += \
	src/segment/basins.c src/segment/basins.h \
	src/segment/bilinear.c src/segment/bilinear.h \
	src/segment/directions.h \
	src/segment/drift.c \
	src/segment/flood.c src/segment/flood.h \
	src/segment/guilbert.c src/segment/guilbert.h \
	src/segment/links.h \
	src/segment/mesh.c src/segment/mesh.h \
	src/segment/motifs.c src/segment/motifs.h \
	src/segment/passes.c src/segment/passes.h \
	src/segment/segmentation.c src/segment/segmentation.h \
	src/segment/sides.c src/segment/sides.h \
	src/segment/star.h \
	src/segment/sweep.h
