libcore_la_SOURCES += \
	src/settings/recipe/overlay.c \
	src/settings/recipe/paths.c src/settings/recipe/paths.h \
	src/settings/recipe/read_result.c \
	src/settings/recipe/read_xml.c \
	src/settings/recipe/recipe.c src/settings/recipe/recipe.h
