check_LTLIBRARIES = libsupport.la
libsupport_la_SOURCES = tests/support/support.c tests/support/support.h

# A program that fails allocations lists these among its sources.
FAILING_ALLOC = tests/support/failing_alloc.c tests/support/failing_alloc.h
