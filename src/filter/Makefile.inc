libcore_la_SOURCES += \
	src/filter/convolve.c src/filter/convolve.h \
	src/filter/fft.c src/filter/fft.h \
	src/filter/fill.c src/filter/fill.h \
	src/filter/form.c src/filter/form.h \
	src/filter/gaussian.c src/filter/gaussian.h \
	src/filter/laplace.c src/filter/laplace.h \
	src/filter/operators.c src/filter/operators.h

check_PROGRAMS += tests/filter/test_fill tests/filter/test_form tests/filter/test_gaussian
