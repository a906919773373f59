/* The names and units of a table's columns. */
#ifndef HD_IO_TEXT_NAMES_H
#define HD_IO_TEXT_NAMES_H

#include "io/text/heading.h"

typedef enum {
    HD_COLUMN_OTHER,
    HD_COLUMN_X,
    HD_COLUMN_Y,
    HD_COLUMN_Z,
    HD_COLUMN_VALID, /* 0 marks a gap */
    HD_COLUMN_IMAGE, /* intensity or colour */
    HD_COLUMN_INDEX  /* numbers the rows */
} hd_role;

typedef struct {
    char name[64];
    hd_role role;
    hd_stated_unit unit;
} hd_named_column;

/* Wider tables are matrices, whose columns' names say nothing. */
enum { HD_MOST_NAMES = 32 };

typedef struct {
    size_t count; /* up to the last that is not empty; 0 if the line holds no names */
    hd_named_column columns[HD_MOST_NAMES];
    hd_span line;
} hd_names;

/* The names may have another separator than the rows below them. */
void hd_read_names(hd_span line, hd_names *names);

/* If `line` is a row of units, such as "[mm];[mm];[1/0]", gives them to the named columns. */
bool hd_read_units(hd_span line, hd_names *names);

/* The first column with that role, or names->count. */
size_t hd_find_column(const hd_names *names, hd_role role);

/* Whether there is an x, and a y, a z or another length. */
bool hd_names_coordinates(const hd_names *names);

#endif
