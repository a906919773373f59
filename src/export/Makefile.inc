libcore_la_SOURCES += \
	src/export/input.c src/export/input.h \
	src/export/json.c src/export/json.h \
	src/export/result.c src/export/result.h \
	src/export/result_json.c \
	src/export/result_text.c
