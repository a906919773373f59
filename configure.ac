AC_INIT([Hilldale], [1.1.0], [], [hilldale])
AC_CONFIG_SRCDIR([src/hilldale.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
dnl Only the tests compile C++.
AC_PROG_CXX
AC_PROG_AWK
AM_PROG_AR
LT_INIT([disable-static])
AC_SYS_LARGEFILE
AC_OPENMP
AS_IF([test "$ac_cv_prog_c_openmp" = unsupported], [AC_MSG_ERROR([the compiler lacks OpenMP])])
AC_SEARCH_LIBS([sqrt], [m])
AC_SEARCH_LIBS([pthread_once], [pthread])
AC_SEARCH_LIBS([dladdr], [dl])

PKG_CHECK_MODULES([CORE],
  [fftw3 gsl jansson libxml-2.0 libzip zlib libzstd libcrypto libtiff-4 libpng])
AC_CHECK_LIB([fftw3_threads], [fftw_make_planner_thread_safe],
  [CORE_LIBS="-lfftw3_threads $CORE_LIBS"],
  [AC_MSG_ERROR([libfftw3_threads is needed for FFTW's planner lock])], [$CORE_LIBS])
AC_CHECK_LIB([fftw3_threads], [fftw_planner_nthreads],
  [AC_DEFINE([HAVE_FFTW_PLANNER_NTHREADS], [1], [Define for FFTW 3.3.9 and later.])], [],
  [$CORE_LIBS])
PKG_CHECK_MODULES([COMMAND], [jansson libcrypto])
PKG_CHECK_MODULES([REPORT], [pangocairo cairo-pdf cairo-svg cairo-png libcrypto])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [],
  [AC_MSG_WARN([cmocka is missing, so "make check" will not build])])
AC_ARG_VAR([PYTHON], [Python 3 with NumPy and pytest, for the tests])
AC_PATH_PROG([PYTHON], [python3], [python3], [/usr/bin:$PATH])

AC_ARG_WITH([hdf5], [AS_HELP_STRING([--without-hdf5], [leave out the Zygo DATX reader])],
  [], [with_hdf5=check])
AS_IF([test "$with_hdf5" != no],
  [PKG_CHECK_MODULES([HDF5], [hdf5],
    [with_hdf5=yes
     AC_DEFINE([HAVE_HDF5], [1], [Define to read Zygo DATX files.])],
    [AS_IF([test "$with_hdf5" = yes], [AC_MSG_ERROR([HDF5 was asked for but not found])])
     with_hdf5=no])])
AM_CONDITIONAL([HAVE_HDF5], [test "$with_hdf5" = yes])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [EXTRA_CFLAGS="-Werror"])
AC_ARG_ENABLE([sanitizers],
  [AS_HELP_STRING([--enable-sanitizers], [build with ASan, UBSan and assertions])])
AS_IF([test "$enable_sanitizers" = yes],
  [EXTRA_CFLAGS="$EXTRA_CFLAGS -fsanitize=address,undefined,float-cast-overflow"
   EXTRA_CFLAGS="$EXTRA_CFLAGS -fno-sanitize-recover=all -fno-omit-frame-pointer"
   EXTRA_CFLAGS="$EXTRA_CFLAGS -DHD_CHECK_INVARIANTS"])
AC_SUBST([EXTRA_CFLAGS])
AC_SUBST([SANITIZERS], [${enable_sanitizers:-no}])

dnl Warnings in other projects' headers are not ours to fix.
DEPENDENCY_CPPFLAGS=`echo " $CORE_CFLAGS $HDF5_CFLAGS $REPORT_CFLAGS $CMOCKA_CFLAGS" |
  sed 's/ -I/ -isystem /g'`
AC_SUBST([DEPENDENCY_CPPFLAGS])

dnl Distributions want no run path in /usr; elsewhere it lets an installation be moved.
AM_CONDITIONAL([RELOCATABLE], [test "${prefix%/}" != /usr])

AC_CONFIG_FILES([Makefile hilldale.pc hilldale-report.pc])
AC_OUTPUT
