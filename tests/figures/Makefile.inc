check_PROGRAMS += \
	tests/figures/test_curves \
	tests/figures/test_imperfections \
	tests/figures/test_maps \
	tests/figures/test_marks

FIGURE_SURFACES = tests/figures/surfaces.c tests/figures/surfaces.h
tests_figures_test_curves_SOURCES = tests/figures/test_curves.c $(FIGURE_SURFACES)
tests_figures_test_maps_SOURCES = tests/figures/test_maps.c $(FIGURE_SURFACES) $(FAILING_ALLOC)
tests_figures_test_marks_SOURCES = tests/figures/test_marks.c $(FIGURE_SURFACES) $(FAILING_ALLOC)
