dist_man_MANS += man/libhilldale.3

# Brings the man page, the completion and the schemas in the source tree up to date.
manual: all
	$(PYTHON) -B $(top_srcdir)/man/make_manual.py ./hilldale$(EXEEXT)
	$(PYTHON) -B $(top_srcdir)/schema/make_schemas.py
.PHONY: manual
