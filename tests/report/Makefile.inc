check_PROGRAMS += \
	tests/report/test_flow \
	tests/report/test_plotting
PYTHON_TESTS += \
	tests/report/test_doubts_shown.py \
	tests/report/test_figures.py \
	tests/report/test_language.py \
	tests/report/test_layouts.py \
	tests/report/test_question.py \
	tests/report/test_report.py \
	tests/report/test_units.py \
	tests/report/test_workpiece_report.py

tests_report_test_flow_SOURCES = tests/report/test_flow.c $(LEAK_SUPPRESSIONS)
tests_report_test_flow_LDADD = libdrawing.la $(LDADD)
tests_report_test_plotting_SOURCES = tests/report/test_plotting.c $(LEAK_SUPPRESSIONS)
tests_report_test_plotting_LDADD = libdrawing.la $(LDADD)
