libdrawing_la_SOURCES += \
	src/report/pages/block_imperfections.c \
	src/report/pages/block_largest.c \
	src/report/pages/block_method.c \
	src/report/pages/block_parameters.c \
	src/report/pages/block_verdict.c \
	src/report/pages/block_warnings.c \
	src/report/pages/blocks.c \
	src/report/pages/calibration.c \
	src/report/pages/doubts.c src/report/pages/doubts.h \
	src/report/pages/flow.c src/report/pages/flow.h \
	src/report/pages/layout.c src/report/pages/layout.h \
	src/report/pages/lot.c \
	src/report/pages/part.c src/report/pages/part.h \
	src/report/pages/report.c src/report/pages/report.h \
	src/report/pages/validation.c \
	src/report/pages/workpiece.c
