libcore_la_SOURCES += \
	src/settings/calibration_options.h \
	src/settings/callout.c src/settings/callout.h \
	src/settings/callout_settings.c \
	src/settings/callouts.c src/settings/callouts.h \
	src/settings/digest.c \
	src/settings/display.c src/settings/display.h \
	src/settings/lengths.c src/settings/lengths.h \
	src/settings/limit.c src/settings/limit.h \
	src/settings/limit_words.c \
	src/settings/meta.c src/settings/meta.h \
	src/settings/path.c src/settings/path.h \
	src/settings/path_list.c \
	src/settings/settings.c src/settings/settings.h \
	src/settings/spelling.c src/settings/spelling.h \
	src/settings/usage.c
