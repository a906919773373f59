# What the libraries export.
libhilldale_la_LDFLAGS = -version-info 0:0:0 -no-undefined
