# What the libraries export. The soname changes only with a break, so it stays 1: a release that adds
# functions raises the first and the last number of -version-info, and gives them a new node.
LIBRARY_LDFLAGS = -version-info 1:0:0 -no-undefined -Wl,--version-script=exports.map
libhilldale_la_LDFLAGS = $(LIBRARY_LDFLAGS)
libhilldale_report_la_LDFLAGS = $(LIBRARY_LDFLAGS)
EXTRA_libhilldale_la_DEPENDENCIES = exports.map
EXTRA_libhilldale_report_la_DEPENDENCIES = exports.map

# What only libhilldale-report calls (HD_SHARED) is tied to this very version, so that the loader
# refuses a mixed pair.
DISTCLEANFILES += exports.map
exports.map: $(srcdir)/src/hilldale.h $(srcdir)/src/hilldale-report.h Makefile
	$(AM_V_GEN){ echo 'hd_1 { global:'; \
		sed -n 's/^HD_API [^(]*\(hd_[a-z_]*\)(.*/\1;/p' $(filter %.h,$^); \
		echo '}; hd_private_$(VERSION) { global: hd_*; local: *; };'; } > $@
