libcore_la_SOURCES += \
	src/io/formats/al3d.c \
	src/io/containers/archive.c src/io/containers/archive.h \
	src/io/formats/bcr.c \
	src/io/bytes.c src/io/bytes.h \
	src/io/channel.c \
	src/io/format.h src/io/formats/table.c \
	src/io/formats/frt.c \
	src/io/grid.c \
	src/io/formats/gsf.c \
	src/io/formats/gwy.c \
	src/io/hash.c src/io/hash.h \
	src/io/containers/json.c src/io/containers/json.h \
	src/io/metadata.c \
	src/io/formats/nms.c \
	src/io/formats/opd.c \
	src/io/formats/opdx.c \
	src/io/formats/plu.c \
	src/io/formats/plux.c \
	src/io/formats/png.c \
	src/io/raster.c src/io/raster.h \
	src/io/read.c src/io/read.h \
	src/io/formats/sdf.c \
	src/io/formats/sur.c \
	src/io/formats/tiff.c src/io/formats/tiff_file.c src/io/formats/tiff_file.h src/io/formats/tiff_tags.c src/io/formats/tiff_tags.h \
	src/io/formats/tmd.c \
	src/io/formats/vk.c \
	src/io/write.c src/io/write.h \
	src/io/formats/x3p.c src/io/formats/x3p.h src/io/formats/x3p_write.c \
	src/io/containers/xml.c src/io/containers/xml.h src/io/containers/xml_guard.h \
	src/io/formats/zygo_dat.c \
	src/io/formats/zygo_datx.c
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
tests_io_host_of_old_libtiff_SOURCES = tests/io/host.c src/io/formats/tiff_file.c src/io/formats/tiff_tags.c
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
