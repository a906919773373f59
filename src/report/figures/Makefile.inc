libdrawing_la_SOURCES += \
	src/report/figures/classes.c \
	src/report/figures/contours.c \
	src/report/figures/distribution.c \
	src/report/figures/features.c \
	src/report/figures/figures.h \
	src/report/figures/file.c \
	src/report/figures/heights.c \
	src/report/figures/imperfections.c \
	src/report/figures/lot.c src/report/figures/lot.h \
	src/report/figures/marks.c \
	src/report/figures/material.c \
	src/report/figures/motifs.c \
	src/report/figures/network.c \
	src/report/figures/profile.c \
	src/report/figures/pruning.c \
	src/report/figures/sections.c \
	src/report/figures/shaded.c \
	src/report/figures/spatial.c \
	src/report/figures/table.c \
	src/report/figures/tree.c
