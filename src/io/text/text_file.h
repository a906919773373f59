/* A text file on its way to a map. The stages run in the order in which they stand here, and each
   fills in its part of an hd_text_file. */
#ifndef HD_IO_TEXT_TEXT_FILE_H
#define HD_IO_TEXT_TEXT_FILE_H

#include "io/format.h"
#include "io/text/cell.h"
#include "io/text/names.h"

/* The first line of the CSV files that we write, up to the version. */
#define HD_CSV_SIGNATURE "# Hilldale height map"
enum { HD_CSV_VERSION = 1 };

/* How the rows of a matrix, or the y of a list, lie on the surface. */
typedef enum {
    HD_ORDER_USUAL,     /* a matrix from the top down; y upwards */
    HD_ORDER_Y_DOWN,    /* y counts a camera's rows */
    HD_ORDER_BY_COLUMN, /* each line is one x, from the bottom up */
} hd_order;

/* What the lines above the table state. Whatever they leave open is 0. */
typedef struct {
    const char *program; /* whose layout was recognised */
    bool matrix;         /* that program writes nothing else */
    size_t nx, ny, points;
    double dx, dy, width, height, length; /* metres */
    double x_unit, y_unit;                /* of coordinates */
    double dx_unit, dy_unit;              /* in which the spacing, or else the extent, is written */
    double bare_step;                     /* a spacing as it is written, if it has no unit */
    bool has_resolution;                  /* as an instrument states it: a length per sample */
    double any_unit;                      /* stated without saying for what */
    hd_stated_unit z_unit;
    bool doubtful_comma; /* in a length; see hd_fact */
    bool has_gap;
    double gap;
    hd_order order;
} hd_header;

typedef struct {
    double *values;       /* row by row: finite, NaN or HD_EMPTY */
    size_t rows, columns; /* up to the last column with a cell that is not empty */
    size_t stride;        /* values from one row to the next */
    size_t indent;        /* empty first columns, which `values` has been moved past */
    size_t skipped;       /* first rows, which it has been moved past too */
    size_t bare_rows;     /* of separators alone */
    size_t blank_lines;   /* between rows */
    bool has_empty;       /* in rows that are not bare */
    unsigned marks;       /* the decimal marks that occur: HD_MARK_POINT, HD_MARK_COMMA */
    hd_span text;         /* from the first row to the last */
} hd_table;

enum { HD_MOST_LEAD_LINES = 4, HD_MOST_LEAD_NUMBERS = 8 };

/* Numbers without a key before the table: counts, lengths and steps. */
typedef struct {
    double numbers[HD_MOST_LEAD_NUMBERS];
    size_t count;
    const char *at; /* their first line */
} hd_lead;

typedef struct {
    hd_reading *reading;
    hd_span text;
    const char *with_units; /* if cells have units: the text before they were blanked; or NULL */
    hd_lead lead;
    hd_span head, body; /* what stands above the first row, and the rest */
    hd_span x_axis;     /* a row of x above the body, without its corner; may be empty */
    hd_span corner;
    char separator;
    size_t width; /* cells in the first row */
    hd_names names;
    hd_header header;
    hd_table table;
} hd_text_file;

static inline double *hd_table_row(const hd_table *table, size_t row)
{
    HD_ASSERT(table->columns <= table->stride);
    return table->values + row * table->stride;
}

/* Whether a number of the lead could count points. */
static inline bool hd_is_count(double number)
{
    return number >= 2 && number == floor(number);
}

/* Whole numbers between commas may be the halves of numbers with decimal commas. */
static inline bool hd_commas_may_be_decimal(const hd_text_file *file)
{
    return file->separator == ',' && file->table.marks == 0;
}

/* Whether the header gives both sides of the measured field. */
static inline bool hd_states_field(const hd_header *header)
{
    return header->width > 0 && header->height > 0;
}

#define hd_line_at(file, at) hd_line_number((file)->text, at)

/* locate.c: whether `text`, the start of a file, has a table of numbers or the header of one. */
bool hd_holds_table(hd_span text);

/* quantities.c: whether `text` ends with rows whose numbers have units, as in "0.5 mm,1.2 µm". */
bool hd_has_units_in_cells(hd_span text);

/* quantities.c: overwrites the units in such rows with spaces. */
void hd_blank_units(char *text, size_t size);

/* vendor.c: whether the first line names a program whose header has a layout of its own. */
bool hd_has_vendor_header(hd_span text);

/* vendor.c: for such a file, sets the header and the body. */
hd_status hd_read_vendor_header(hd_text_file *file);

/* locate.c: finds the body unless it is known, its separator and the names of its columns. */
hd_status hd_locate_table(hd_text_file *file);

/* lead.c, for that stage: moves lines of numbers that lack the table's width to the lead. */
void hd_take_lead_lines(hd_text_file *file);

/* header.c: adds the head's statements to the header, and its descriptions to the source. */
void hd_read_header(hd_text_file *file);

/* table.c: parses the rows. The caller frees table.values, also after a failure. */
hd_status hd_read_table(hd_text_file *file);

/* quantities.c: gives each column the unit that was blanked in its cells. */
hd_status hd_read_units_in_cells(hd_text_file *file);

/* numbers.c: refuses numbers that can be read in two ways, and a last number that was cut. */
hd_status hd_check_numbers(hd_text_file *file);

/* The folder layout/ then decides what the table is, and makes the map. */

/* write_csv.c */
hd_status hd_write_csv(hd_job *job, const hd_map *map, hd_output *out);

#endif
