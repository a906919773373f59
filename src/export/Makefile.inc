libcore_la_SOURCES += \
	src/export/calibration.c src/export/calibration.h \
	src/export/csv.c src/export/csv.h \
	src/export/curves.c src/export/curves.h \
	src/export/doubts.c src/export/doubts.h \
	src/export/features.c src/export/features.h \
	src/export/imperfections.c src/export/imperfections.h \
	src/export/input.c src/export/input.h \
	src/export/json.c src/export/json.h \
	src/export/json_stream.c src/export/json_stream.h \
	src/export/lot.c src/export/lot.h \
	src/export/lot_csv.c \
	src/export/lot_qdas.c \
	src/export/recipe.c src/export/recipe.h \
	src/export/result.c src/export/result.h \
	src/export/result_json.c \
	src/export/result_text.c \
	src/export/uncertainty.c \
	src/export/verdict.c src/export/verdict.h \
	src/export/verification.c src/export/verification.h \
	src/export/verification_text.c \
	src/export/workpiece.c src/export/workpiece.h \
	src/export/wrap.c src/export/wrap.h
