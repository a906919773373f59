libdrawing_la_SOURCES += \
	src/report/draw/canvas.c src/report/draw/canvas.h \
	src/report/draw/colour.c src/report/draw/colour.h \
	src/report/draw/histogram.c src/report/draw/histogram.h \
	src/report/draw/map_plot.c src/report/draw/map_plot.h \
	src/report/draw/plot.c src/report/draw/plot.h \
	src/report/draw/quantity.c src/report/draw/quantity.h \
	src/report/draw/say.c src/report/draw/say.h \
	src/report/draw/translate.c src/report/draw/translate.h \
	src/report/draw/type.c src/report/draw/type.h \
	src/report/draw/wording.c src/report/draw/wording.h

BUILT_SOURCES += report_labels.h
DISTCLEANFILES += report_labels.h
report_labels.h: $(top_srcdir)/src/report/draw/labels.awk $(top_srcdir)/reports/labels.xml
	$(AM_V_GEN)LC_ALL=C $(AWK) -f $(top_srcdir)/src/report/draw/labels.awk \
		$(top_srcdir)/reports/labels.xml > $@.new && mv $@.new $@
