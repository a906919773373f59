/* The streaming JSON writer, against literal text and against Jansson. */
#include <float.h>
#include <stdio.h>

#include "export/json_stream.h"
#include "support/failing_alloc.h"

enum { LONG_ARRAY = 20000 };

static char written[40 * LONG_ARRAY];

/* Writes a document into `written`. */
static hd_status write_document(json_t *head, void (*write_rest)(hd_json_stream *))
{
    hd_output out = {.stream = fmemopen(written, sizeof written, "w")};
    if (!out.stream) {
        json_decref(head);
        return hd_no_memory(job);
    }
    hd_json_stream json;
    hd_status status = hd_json_start(job, &json, &out, head);
    if (status == HD_OK) {
        if (write_rest)
            write_rest(&json);
        hd_json_finish(&json);
    }
    require(fclose(out.stream) == 0 && out.error_number == 0);
    return status;
}

static void write_every_kind(hd_json_stream *json)
{
    hd_json_open_array(json, "none", HD_JSON_LINES);
    hd_json_close(json);
    hd_json_open_array(json, "items", HD_JSON_LINES);
    hd_json_open_object(json, NULL);
    hd_json_put_word(json, "kind", "pit");
    hd_json_put_bool(json, "virtual", false);
    hd_json_open_array(json, "line", HD_JSON_TIGHT);
    hd_json_put_whole(json, NULL, 0);
    hd_json_put_whole(json, NULL, 4294967295u);
    hd_json_close(json);
    hd_json_close(json);
    hd_json_open_array(json, NULL, HD_JSON_SPACED);
    hd_json_put_real(json, NULL, 3 * 0.1, HD_JSON_POSITION_DIGITS);
    hd_json_put_real(json, NULL, 3 * 0.1, HD_JSON_EXACT_DIGITS);
    hd_json_put_real(json, NULL, -DBL_MIN, HD_JSON_EXACT_DIGITS);
    hd_json_put_real(json, NULL, NAN, HD_JSON_EXACT_DIGITS);
    hd_json_put_real(json, NULL, -INFINITY, HD_JSON_EXACT_DIGITS);
    hd_json_close(json);
    hd_json_close(json);
    hd_json_put_bool(json, "last", true);
}

static void test_punctuation(void **state)
{
    (void)state;
    assert_ok(write_document(json_object(), write_every_kind));
    assert_string_equal(written,
                        "{\n"
                        "  \"none\": [\n"
                        "  ],\n"
                        "  \"items\": [\n"
                        "    {\"kind\": \"pit\", \"virtual\": false, \"line\": [0,4294967295]},\n"
                        "    [0.3, 0.30000000000000004, -2.2250738585072014e-308, null, null]\n"
                        "  ],\n"
                        "  \"last\": true\n"
                        "}\n");
}

static void write_long_array(hd_json_stream *json)
{
    hd_json_open_array(json, "squares", HD_JSON_LINES);
    for (size_t i = 0; i < LONG_ARRAY; i++)
        hd_json_put_whole(json, NULL, i * i);
    hd_json_close(json);
}

static json_t *awkward_head(void)
{
    return json_pack("{s:s, s:{s:[i, {s:n}], s:[], s:{}}, s:f}", "a \"key\"", "µm\n}", "inner",
                     "list", 1, "deep", "no items", "no members", "real", 0.1);
}

/* The numbers differ in length, so the buffer fills at every place within an item. */
static void test_long_document_is_what_jansson_writes(void **state)
{
    (void)state;
    json_t *squares = json_array();
    for (json_int_t i = 0; i < LONG_ARRAY; i++)
        squares = hd_json_then(squares, json_integer(i * i));
    char *expected;
    assert_ok(hd_json_text(job, hd_json_with(awkward_head(), "squares", squares), &expected));
    assert_ok(write_document(awkward_head(), write_long_array));
    require(strcmp(written, expected) == 0);
    free(expected);
}

typedef struct {
    json_t *head;
    char *text;
} known_document;

static hd_status write_head(void *context)
{
    known_document *known = context;
    hd_status status = write_document(json_incref(known->head), NULL);
    require(known->head->refcount == 1);
    require(status != HD_OK || strcmp(written, known->text) == 0);
    return status;
}

static void test_lack_of_memory_is_reported(void **state)
{
    (void)state;
    assert_fails(write_document(NULL, NULL), HD_ENOMEM, "memory");
    known_document known = {awkward_head(), NULL};
    assert_ok(hd_json_text(job, awkward_head(), &known.text));
    size_t failures = fail_each_allocation(write_head, &known, (const char *[]){NULL});
    require(failures > json_object_size(known.head));
    json_decref(known.head);
    free(known.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_punctuation),
        cmocka_unit_test(test_long_document_is_what_jansson_writes),
        cmocka_unit_test(test_lack_of_memory_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
