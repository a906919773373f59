libcore_la_SOURCES += \
	src/io/al3d.c \
	src/io/archive.c src/io/archive.h \
	src/io/bcr.c \
	src/io/bytes.c src/io/bytes.h \
	src/io/channel.c \
	src/io/format.h src/io/formats.c \
	src/io/frt.c \
	src/io/grid.c \
	src/io/gsf.c \
	src/io/gwy.c \
	src/io/hash.c src/io/hash.h \
	src/io/metadata.c \
	src/io/nms.c \
	src/io/opd.c \
	src/io/opdx.c \
	src/io/plu.c \
	src/io/plux.c \
	src/io/png.c \
	src/io/raster.c src/io/raster.h \
	src/io/read.c src/io/read.h \
	src/io/sdf.c \
	src/io/sur.c \
	src/io/tiff.c src/io/tiff_tags.c src/io/tiff_tags.h \
	src/io/tmd.c \
	src/io/vk.c \
	src/io/write.c src/io/write.h \
	src/io/x3p.c src/io/x3p.h src/io/x3p_write.c \
	src/io/xml.c src/io/xml.h \
	src/io/zygo_dat.c \
	src/io/zygo_datx.c
if HAVE_HDF5
libcore_la_SOURCES += src/io/hdf5_file.c src/io/hdf5_file.h
endif

COMMAND_SOURCES += src/cli/convert.c src/cli/formats.c src/cli/info.c

check_PROGRAMS += tests/io/test_write
if HAVE_HDF5
check_PROGRAMS += tests/io/test_datx
endif

noinst_PROGRAMS = tests/io/damage
tests_io_damage_LDADD = libcore.la
PYTHON_TESTS += tests/io/test_readers.py tests/io/test_samples.py tests/io/test_convert.py
EXTRA_DIST += tests/support/reading.py tests/support/specimens.py

include src/io/text/Makefile.inc
