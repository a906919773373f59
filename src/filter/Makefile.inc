libcore_la_SOURCES += \
	src/filter/blend.c src/filter/blend.h \
	src/filter/blend_vector.h \
	src/filter/convolve.c src/filter/convolve.h \
	src/filter/fft.c src/filter/fft.h \
	src/filter/fill.c src/filter/fill.h \
	src/filter/form.c src/filter/form.h \
	src/filter/gaussian.c src/filter/gaussian.h \
	src/filter/laplace.c src/filter/laplace.h \
	src/filter/low_pass.c src/filter/low_pass.h \
	src/filter/median.c src/filter/median.h \
	src/filter/morphology.c src/filter/morphology.h \
	src/filter/operators.c src/filter/operators.h \
	src/filter/regression.c src/filter/regression.h \
	src/filter/robust.c src/filter/robust.h \
	src/filter/spikes.c src/filter/spikes.h \
	src/filter/spline.c src/filter/spline.h \
	src/filter/wide_gaussian.c src/filter/wide_gaussian.h
