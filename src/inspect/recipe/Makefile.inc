libcore_la_SOURCES += \
	src/export/recipe.c \
	src/settings/recipe/overlay.c \
	src/settings/recipe/paths.c src/settings/recipe/paths.h \
	src/settings/recipe/read_result.c \
	src/settings/recipe/read_xml.c \
	src/settings/recipe/recipe.c src/settings/recipe/recipe.h
COMMAND_SOURCES += src/cli/recipe.c

nobase_dist_pkgdata_DATA += \
	profiles/additive.xml \
	profiles/anodised-aluminium.xml \
	profiles/general.xml \
	profiles/grinding-wheel.xml \
	profiles/honed-liner.xml \
	profiles/recipe.xsd \
	profiles/surfalize.xml

PYTHON_TESTS += tests/cli/test_recipe.py
