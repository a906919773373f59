libcore_la_SOURCES += \
	src/io/formats/al3d.c \
	src/io/formats/bcr.c \
	src/io/formats/frt.c \
	src/io/formats/gsf.c \
	src/io/formats/gwy.c \
	src/io/formats/gwyddion.c \
	src/io/formats/gzip.c \
	src/io/formats/nms.c \
	src/io/formats/npy.c \
	src/io/formats/opd.c \
	src/io/formats/opdx.c \
	src/io/formats/plu.c \
	src/io/formats/plux.c \
	src/io/formats/png.c \
	src/io/formats/sdf.c \
	src/io/formats/sur.c \
	src/io/formats/table.c \
	src/io/formats/tiff.c \
	src/io/formats/tiff_file.c src/io/formats/tiff_file.h \
	src/io/formats/tiff_tags.c src/io/formats/tiff_tags.h \
	src/io/formats/tmd.c \
	src/io/formats/vk.c \
	src/io/formats/x3p.c src/io/formats/x3p.h \
	src/io/formats/x3p_write.c \
	src/io/formats/xlsx.c \
	src/io/formats/zon.c \
	src/io/formats/zygo_ascii.c \
	src/io/formats/zygo_dat.c \
	src/io/formats/zygo_datx.c

# The tests compile these once more, as for an old libtiff.
LIBTIFF_USERS = src/io/formats/tiff_file.c src/io/formats/tiff_tags.c
