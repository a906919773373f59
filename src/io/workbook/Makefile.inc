libcore_la_SOURCES += \
	src/io/workbook/dates.c src/io/workbook/dates.h \
	src/io/workbook/mitutoyo.c src/io/workbook/mitutoyo.h \
	src/io/workbook/sheet.c src/io/workbook/sheet.h \
	src/io/workbook/sheet_text.c src/io/workbook/sheet_text.h \
	src/io/workbook/workbook.c src/io/workbook/workbook.h
