libcore_la_SOURCES += src/inspect/calibration/instrument.h
