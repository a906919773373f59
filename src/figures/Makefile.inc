libcore_la_SOURCES += \
	src/figures/axis.c src/figures/axis.h \
	src/figures/classes.c \
	src/figures/contours.c src/figures/contours.h \
	src/figures/data.c src/figures/data.h \
	src/figures/heights.c src/figures/heights.h \
	src/figures/histogram.c src/figures/histogram.h \
	src/figures/imperfections.c src/figures/imperfections.h \
	src/figures/lot.c src/figures/lot.h \
	src/figures/marks.c src/figures/marks.h \
	src/figures/material.c src/figures/material.h \
	src/figures/motifs.c src/figures/motifs.h \
	src/figures/network.c src/figures/network.h \
	src/figures/pruning.c src/figures/pruning.h \
	src/figures/question.c src/figures/question.h \
	src/figures/raster.c src/figures/raster.h \
	src/figures/relief.c src/figures/relief.h \
	src/figures/sections.c src/figures/sections.h \
	src/figures/shapes.c src/figures/shapes.h \
	src/figures/spatial.c src/figures/spatial.h \
	src/figures/tree.c src/figures/tree.h
