libbase_la_SOURCES += src/base/data.c src/base/data.h
libcore_la_SOURCES += \
	src/export/verification.c src/export/verification.h \
	src/export/verification_text.c \
	src/io/containers/document.c src/io/containers/document.h \
	src/quality/verification/softgauges.c \
	src/quality/verification/verification.c src/quality/verification/verification.h
COMMAND_SOURCES += src/cli/verify.c

nobase_dist_pkgdata_DATA += \
	calibration_data/recompute.py \
	calibration_data/softgauges/features.xml \
	calibration_data/softgauges/field.xml \
	calibration_data/softgauges/operators.xml \
	calibration_data/softgauges/profiles.xml

check_PROGRAMS += tests/quality/test_softgauges
