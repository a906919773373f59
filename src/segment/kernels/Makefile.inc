libcore_la_SOURCES += \
	src/segment/kernels/links_avx512.c \
	src/segment/kernels/links_portable.c \
	src/segment/kernels/sweep_avx2.c \
	src/segment/kernels/sweep_avx512.c \
	src/segment/kernels/sweep_portable.c \
	src/segment/kernels/sweep_quick.h \
	src/segment/kernels/sweep_vector.h
