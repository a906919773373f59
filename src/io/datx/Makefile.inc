if HAVE_HDF5
pkglibexec_PROGRAMS += hilldale-datx
hilldale_datx_SOURCES = \
	src/io/datx/hdf5_file.c src/io/datx/hdf5_file.h \
	src/io/datx/main.c \
	src/io/datx/protocol.h
hilldale_datx_LDADD = libbase.la $(HDF5_LIBS)
endif
