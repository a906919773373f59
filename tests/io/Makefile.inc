check_PROGRAMS += \
	tests/io/test_gwyddion_limits \
	tests/io/test_text \
	tests/io/test_text_decimal \
	tests/io/test_text_mixes \
	tests/io/test_write
PYTHON_TESTS += \
	tests/io/test_containment.py \
	tests/io/test_convert.py \
	tests/io/test_gwyddion.py \
	tests/io/test_packed.py \
	tests/io/test_readers.py \
	tests/io/test_workbooks.py \
	tests/io/test_samples.py \
	tests/io/test_text_cases.py \
	tests/io/test_stylus.py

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
tests_io_host_of_old_libtiff_SOURCES = tests/io/host.c $(LIBTIFF_USERS)
tests_io_host_of_old_libtiff_CPPFLAGS = $(AM_CPPFLAGS) -DHD_OLD_LIBTIFF
tests_io_host_of_old_libtiff_LDADD = libcore.la
EXTRA_PROGRAMS += tests/io/starve
check_SCRIPTS += tests/io/starve$(EXEEXT)
tests_io_starve_SOURCES = tests/io/starve.c $(FAILING_ALLOC)
tests_io_starve_LDADD = libdrawing.la $(LDADD)
