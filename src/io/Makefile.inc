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
	src/io/json.c src/io/json.h \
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
	src/io/tiff.c src/io/tiff_file.c src/io/tiff_file.h src/io/tiff_tags.c src/io/tiff_tags.h \
	src/io/tmd.c \
	src/io/vk.c \
	src/io/write.c src/io/write.h \
	src/io/x3p.c src/io/x3p.h src/io/x3p_write.c \
	src/io/xml.c src/io/xml.h src/io/xml_guard.h \
	src/io/zygo_dat.c \
	src/io/zygo_datx.c
if HAVE_HDF5
libcore_la_SOURCES += src/io/helper.c src/io/helper.h
pkglibexec_PROGRAMS = hilldale-datx
hilldale_datx_SOURCES = src/io/datx/hdf5_file.c src/io/datx/hdf5_file.h src/io/datx/main.c \
	src/io/datx/protocol.h
hilldale_datx_LDADD = libbase.la $(HDF5_LIBS)
endif

COMMAND_SOURCES += src/cli/convert.c src/cli/formats.c src/cli/info.c

# Programs that tests run, which are no tests themselves.
EXTRA_PROGRAMS =
check_SCRIPTS =
MOSTLYCLEANFILES = $(EXTRA_PROGRAMS)

check_PROGRAMS += tests/io/test_write
if HAVE_HDF5
check_PROGRAMS += tests/io/test_datx
tests_io_test_datx_SOURCES = tests/io/test_datx.c tests/io/datx_file.c tests/io/datx_file.h
tests_io_test_datx_LDADD = $(LDADD) $(HDF5_LIBS)
tests_io_test_datx_LDFLAGS = -Wl,--wrap=hd_helper_path
EXTRA_PROGRAMS += tests/io/write_datx
check_SCRIPTS += tests/io/write_datx$(EXEEXT)
tests_io_write_datx_SOURCES = tests/io/write_datx.c tests/io/datx_file.c tests/io/datx_file.h
tests_io_write_datx_LDADD = $(HDF5_LIBS)
endif

noinst_PROGRAMS = tests/io/damage
tests_io_damage_LDADD = libcore.la
EXTRA_PROGRAMS += tests/io/host tests/io/host_of_old_libtiff
check_SCRIPTS += tests/io/host$(EXEEXT) tests/io/host_of_old_libtiff$(EXEEXT)
tests_io_host_LDADD = libcore.la
tests_io_host_of_old_libtiff_SOURCES = tests/io/host.c src/io/tiff_file.c src/io/tiff_tags.c
tests_io_host_of_old_libtiff_CPPFLAGS = $(AM_CPPFLAGS) -DHD_OLD_LIBTIFF
tests_io_host_of_old_libtiff_LDADD = libcore.la
EXTRA_PROGRAMS += tests/io/starve
check_SCRIPTS += tests/io/starve$(EXEEXT)
tests_io_starve_SOURCES = tests/io/starve.c $(FAILING_ALLOC)
tests_io_starve_LDADD = libdrawing.la $(LDADD)
PYTHON_TESTS += tests/io/test_containment.py
PYTHON_TESTS += tests/io/test_readers.py tests/io/test_samples.py tests/io/test_convert.py
EXTRA_DIST += tests/support/reading.py tests/support/specimens.py

include src/io/text/Makefile.inc
