/* Pages, read back with pdftotext. */
#include "support/support.h"

#include <unistd.h>

#include "report/pages/part.h"

enum { ROWS = 130, WORDS = 1500 };

static void compose(hd_flow *flow, const void *long_text)
{
    hd_flow_table table = {
        {{80, HD_LEFT, HD_FONT_BODY, "Key"}, {0, HD_LEFT, HD_FONT_BODY, "Remark"}}, .count = 2};
    hd_flow_section(flow, "Rows");
    for (int i = 0; i < ROWS; i++) {
        hd_short_text key;
        hd_format(key.text, sizeof key.text, "<row%d>", i);
        hd_flow_row(flow, &table, (const char *const[]){key.text, "fine"});
    }
    hd_flow_section(flow, "Words");
    hd_flow_text(flow, HD_FONT_BODY, long_text);
}

static int occurrences(const char *text, const char *word)
{
    int count = 0;
    for (; (text = strstr(text, word)); text++)
        count++;
    return count;
}

static const char *read_back(void (*composer)(hd_flow *, const void *), const void *subject)
{
    assert_ok(hd_pages_write(job, &(hd_pages){HD_A4, "Name", composer, .subject = subject},
                             "test_flow.pdf"));
    static char text[1 << 16];
    FILE *reader = popen("pdftotext -layout test_flow.pdf -", "r");
    require(reader);
    text[fread(text, 1, sizeof text - 1, reader)] = 0;
    assert_int_equal(pclose(reader), 0);
    unlink("test_flow.pdf");
    return text;
}

static void tables_and_paragraphs_continue(void **state)
{
    (void)state;
    hd_text words = {0};
    for (int i = 0; i < WORDS; i++)
        hd_text_format(&words, "[word%d] ", i);
    const char *text = read_back(compose, words.data);
    free(words.data);

    hd_short_text expected;
    const char *at = text;
    for (int i = 0; i < ROWS + WORDS; i++) {
        hd_format(expected.text, sizeof expected.text, i < ROWS ? "<row%d>" : "[word%d]",
                  i < ROWS ? i : i - ROWS);
        at = strstr(at, expected.text);
        require(at);
    }
    int pages = occurrences(text, "\f");
    for (int page = 1; page <= pages; page++) {
        hd_format(expected.text, sizeof expected.text, "Page %d of %d\n", page, pages);
        assert_int_equal(occurrences(text, expected.text), 1);
    }
    assert_int_equal(occurrences(text, "Remark"), 3);
    assert_int_equal(occurrences(text, "Rows (continued)"), 2);
    assert_int_equal(occurrences(text, "Words (continued)"), pages - 3);
    assert_true(pages > 3);
}

static void compose_parameters(hd_flow *flow, const void *result)
{
    hd_parameters_block(flow, &(hd_report){.subject = &(hd_figure_data){.result = result}}, NULL);
}

static void a_histogram_lists_its_bins(void **state)
{
    (void)state;
    hd_histogram histogram = {2, {1e-6, 2e-6, 3e-6}, {47, 58}};
    hd_measurand item = {.key = (char[]){"Depths"},
                         .family = "Features",
                         .unit = HD_UNIT_LENGTH,
                         .value = {.number = NAN, .histogram = &histogram}};
    const char *text = read_back(compose_parameters, &(hd_result){.parameters = {&item, 1, 1}});
    assert_null(strstr(text, "undefined"));
    static const char *const in_order[] = {"Depths", "47", "from 1.0000 to 2.0000 µm", "58",
                                           "from 2.0000 to 3.0000 µm"};
    for (size_t i = 0; i < HD_COUNT(in_order); i++) {
        text = strstr(text, in_order[i]);
        require(text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(tables_and_paragraphs_continue),
                                       cmocka_unit_test(a_histogram_lists_its_bins)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
