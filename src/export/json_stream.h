/* Writes a JSON object whose arrays are too long to build in memory. Jansson encodes its first
   members; the rest are streamed value by value. All punctuation and indentation is set here.

   A `key` names the value within an object, and is NULL within an array. Keys and words are the
   program's own, and need no escapes; other text belongs in the head. Only the start can fail,
   since errors of writing wait in the hd_output. */
#ifndef HD_EXPORT_JSON_STREAM_H
#define HD_EXPORT_JSON_STREAM_H

#include "export/json.h"

typedef enum {
    HD_JSON_LINES,  /* each item on a line of its own, indented */
    HD_JSON_SPACED, /* [1, 2] */
    HD_JSON_TIGHT   /* [1,2] */
} hd_json_spacing;

/* Significant digits: to read back exactly, and to show a multiple of a spacing without noise. */
enum { HD_JSON_EXACT_DIGITS = 17, HD_JSON_POSITION_DIGITS = 15 };

enum { HD_JSON_MAX_DEPTH = 8, HD_JSON_BUFFER_BYTES = 4096 };

typedef struct {
    hd_json_spacing spacing;
    bool is_object, has_items;
} hd_json_container;

typedef struct {
    hd_output *out;
    hd_json_container open[HD_JSON_MAX_DEPTH]; /* the outermost first */
    size_t depth, buffered;
    char buffer[HD_JSON_BUFFER_BYTES];
} hd_json_stream;

/* Opens the document with the members of the object `head`, and releases that. NULL stands for
   lack of memory. After a failure the stream must not be used. */
hd_status hd_json_start(hd_job *job, hd_json_stream *json, hd_output *out, json_t *head);

/* Closes the document, which must be all that is still open, and hands the rest to the output. */
void hd_json_finish(hd_json_stream *json);

void hd_json_open_array(hd_json_stream *json, const char *key, hd_json_spacing spacing);
void hd_json_open_object(hd_json_stream *json, const char *key); /* on one line */
void hd_json_close(hd_json_stream *json);

void hd_json_put_whole(hd_json_stream *json, const char *key, size_t value);
void hd_json_put_bool(hd_json_stream *json, const char *key, bool value);
void hd_json_put_word(hd_json_stream *json, const char *key, const char *word);

/* null for NaN and infinities. */
void hd_json_put_real(hd_json_stream *json, const char *key, double value, int digits);

/* The same in two steps, for a number that is written many times. */
typedef struct {
    char text[31];
    unsigned char size;
} hd_json_numeral;

hd_json_numeral hd_json_numeral_of(double value, int digits);
void hd_json_put_numeral(hd_json_stream *json, const char *key, const hd_json_numeral *numeral);

#endif
