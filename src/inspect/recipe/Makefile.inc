libcore_la_SOURCES += \
	src/export/recipe.c \
	src/inspect/recipe/overlay.c \
	src/inspect/recipe/paths.c src/inspect/recipe/paths.h \
	src/inspect/recipe/read_result.c \
	src/inspect/recipe/read_xml.c \
	src/inspect/recipe/recipe.c src/inspect/recipe/recipe.h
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
