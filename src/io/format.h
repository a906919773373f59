/* What a file format provides, and the help it gets. To add one, define its hd_file_format in a
   file of its own and list it in formats/table.c. */
#ifndef HD_IO_FORMAT_H
#define HD_IO_FORMAT_H

#include "base/file.h"
#include "base/progress.h"
#include "io/bytes.h"
#include "io/read.h"

/* The size of a file, and of anything unpacked from one: HD_MAX_POINTS doubles, twice over, or
   half of a 32-bit address space. */
#define HD_MAX_FILE_BYTES                                                                          \
    ((size_t)(SIZE_MAX > UINT32_MAX ? 2ull * HD_MAX_POINTS * sizeof(double) : SIZE_MAX / 2))

/* Deflate packs no better than this, so a larger claim is refused before anything is allocated. */
enum { HD_MAX_PACKING = 1032 };

/* The most that `packed` bytes of gzip, Zstandard or a workbook may unpack to. Heights pack far
   worse than this, and a bomb shows itself within the first HD_MODEST_BYTES. */
enum { HD_MODEST_BYTES = 128 << 20, HD_MAX_LARGE_PACKING = 200 };
size_t hd_unpacking_limit(size_t packed);

/* How deep the records of a file may nest. */
enum { HD_MAX_NESTING = 32 };

typedef enum {
    HD_CHANNEL_IMAGE,   /* stated to be intensity or colour: never read */
    HD_CHANNEL_UNKNOWN, /* without a unit of length: read only with --z-unit */
    HD_CHANNEL_HEIGHT
} hd_channel_kind;

/* One read in progress. Whatever it holds is freed for a reader that fails. */
typedef struct {
    hd_job *job;
    hd_bytes file;
    size_t stored_size;             /* of the file that the user gave */
    unsigned wrappers;              /* layers of gzip that were taken off it to give `file` */
    const char *name;               /* NULL if there is none; it never decides the format */
    const hd_read_options *options; /* never NULL */
    hd_map *map;                    /* set by hd_start_map() */
    hd_source source;               /* moved to the map in the end */
    bool mirror_x, mirror_y, out_of_memory;
    bool used_xy_unit, used_grid; /* whether those options had an effect */
    struct {
        size_t count, heights;
        int rank; /* of the best so far; 0: none */
        hd_channel_kind kind;
        hd_text list;
    } channels;
} hd_reading;

/* How well a file's content fits a format. The highest score wins; on a tie, the earlier row. */
typedef enum {
    HD_SCORE_NO,
    HD_SCORE_FALLBACK,  /* could be anything, such as text */
    HD_SCORE_PLAUSIBLE, /* no signature, but the fields make sense */
    HD_SCORE_SIGNATURE
} hd_score;

typedef struct {
    const char *name;       /* in results */
    const char *title;      /* for people */
    const char *extensions; /* for people: ".sur .pro" */
    hd_score (*score)(hd_bytes file);
    /* Fills reading->map with metres, top row first, NaN for gaps. Messages give the cause alone.
       Doubts go to hd_warn(). */
    hd_status (*read)(hd_reading *reading);
    const char *written_extension; /* "sur"; NULL, like `write`, if the format is only read */
    hd_status (*write)(hd_job *job, const hd_map *map, hd_output *out);
    bool is_wrapper; /* round a file of any format */
} hd_file_format;

/* The table of formats; NULL past its end. */
const hd_file_format *hd_file_format_at(size_t index);

/* It is chosen, never recognised, so it stands outside the table. */
extern const hd_file_format hd_gwyddion_reader;

/* Reads `content`, which was found within reading->file, in whichever format it has. */
hd_status hd_read_content(hd_reading *reading, hd_bytes content);

#define hd_malformed(reading, ...) hd_fail((reading)->job, HD_EFORMAT, __VA_ARGS__)
#define hd_unsupported(reading, ...) hd_fail((reading)->job, HD_EUNSUPPORTED, __VA_ARGS__)
#define hd_truncated(reading, part)                                                                \
    hd_fail((reading)->job, HD_ETRUNCATED, "the file is truncated: it ends within %s", part)

/* ---- The grid and its units ---- */

/* What the file states. A scale that it leaves open is 0. */
typedef struct {
    size_t nx, ny;
    double dx, dy;        /* metres; a negative one mirrors the finished map */
    double z_unit;        /* metres per unit of height */
    const char *z_symbol; /* optional: that unit as the file writes it, for messages */
} hd_grid;

/* Metres per stored coordinate or step: --xy-unit, with a warning if it contradicts the `stated`
   unit, or else that unit. 0 stands for none. */
double hd_lateral_unit(hd_reading *reading, double stated);

/* Puts the options' scales in `grid`, with a warning where they contradict the file. Fails,
   asking for --spacing or --z-unit, if one is still open. */
hd_status hd_settle_grid(hd_reading *reading, hd_grid *grid);

/* hd_settle_grid(), then makes reading->map with heights not yet set; multiply them by the
   settled grid->z_unit. Check first that the file can hold that many points. */
hd_status hd_start_map(hd_reading *reading, hd_grid *grid);

/* ---- Channels ---- */

/* A reader offers each channel in turn, and remembers the last for which this is true.
   A format with one nameless channel need not call it. */
bool hd_offer_channel(hd_reading *reading, const char *name, hd_channel_kind kind);

/* HD_CHANNEL_HEIGHT if `symbol` is a unit of length, else HD_CHANNEL_UNKNOWN. */
hd_channel_kind hd_channel_kind_of(const char *symbol);

/* A name for a channel without one, such as "Layer 2". */
hd_short_text hd_numbered(const char *word, size_t number);

/* After the last offer: fails, listing the channels, unless one was taken. */
hd_status hd_settle_channel(hd_reading *reading);

/* ---- Metadata: what is odd or absent is left out, and never fails a read ---- */

/* Sets a text of reading->source to a clean copy, unless `text` is blank or a placeholder. */
void hd_set_text(hd_reading *reading, char **field, const char *text);

/* The same, but after `separator` and any text that is there already. */
void hd_add_text(hd_reading *reading, char **field, const char *separator, const char *text);

typedef struct {
    int year, month, day, hour, minute, second;
} hd_date;

void hd_set_date(hd_reading *reading, hd_date date);
void hd_set_unix_date(hd_reading *reading, uint32_t seconds);

/* Takes "2024-03-09", optionally followed by a time and a zone. */
void hd_set_iso_date(hd_reading *reading, const char *text);
void hd_set_iso_date_in(hd_reading *reading, char **field, const char *text);

/* The same for a separate time, which may end in AM or PM. */
void hd_set_date_and_time(hd_reading *reading, const char *date, const char *time);

/* The fields of such a text; all 0 if it is NULL or no date. */
hd_date hd_parse_date(const char *text);

/* For writers, as one line: what the map's file stated of its profile, what was done to its
   heights, and its comment. A reader that sets the comment thereby restores the first. */
hd_string hd_written_comment(const hd_map *map);

/* The descriptions as lines of "key = value": Title, Instrument, Operator, Date and Comment. */
void hd_read_descriptions(hd_reading *reading, hd_bytes lines);
void hd_write_descriptions(hd_text *lines, const hd_map *map, const char *line_end);

#endif
