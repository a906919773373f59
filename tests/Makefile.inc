# Every test program speaks TAP: cmocka by itself, pytest through run_pytest.py.
check_PROGRAMS =
LDADD = libsupport.la libcore.la $(CMOCKA_LIBS)
PYTHON_TESTS =
TESTS = $(check_PROGRAMS) $(PYTHON_TESTS)
TEST_EXTENSIONS = .py
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
PY_LOG_DRIVER = $(LOG_DRIVER)
PY_LOG_COMPILER = $(PYTHON) -B $(top_srcdir)/tests/support/run_pytest.py
AM_TESTS_ENVIRONMENT = export CMOCKA_MESSAGE_OUTPUT=TAP OMP_WAIT_POLICY=passive \
	HILLDALE='$(abs_top_builddir)/hilldale' HILLDALE_SANITIZERS=$(SANITIZERS) \
	HILLDALE_BUILD='$(abs_top_builddir)' HILLDALE_SOURCE='$(abs_top_srcdir)' \
	CC='$(CC)' CXX='$(CXX)' EXTRA_CFLAGS='$(EXTRA_CFLAGS)';

# Programs that tests run, which are no tests themselves.
EXTRA_PROGRAMS =
check_SCRIPTS =
MOSTLYCLEANFILES = $(EXTRA_PROGRAMS)

include tests/support/Makefile.inc
include tests/base/Makefile.inc
include tests/map/Makefile.inc
include tests/io/Makefile.inc
include tests/filter/Makefile.inc
include tests/segment/Makefile.inc
include tests/network/Makefile.inc
include tests/geometry/Makefile.inc
include tests/texture/Makefile.inc
include tests/texture/feature/Makefile.inc
include tests/calibration/Makefile.inc
include tests/verdict/Makefile.inc
include tests/doubts/Makefile.inc
include tests/quality/Makefile.inc
include tests/export/Makefile.inc
include tests/figures/Makefile.inc
include tests/report/Makefile.inc
include tests/cli/Makefile.inc
include tests/compatibility/Makefile.inc
include tests/fuzz/Makefile.inc
include tests/library/Makefile.inc
include tests/packaging/Makefile.inc
