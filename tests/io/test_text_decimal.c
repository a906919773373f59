/* The fast decimal parser against its slow twin, the C library's strtod(). */
#include "io/decimal.h"
#include "support/support.h"

static void check(const char *text)
{
    double value = NAN, expected = hd_strtod(text, NULL);
    unsigned marks = 0;
    hd_span span = {text, text + strlen(text)};
    if (hd_scan_decimal(span, false, &value, &marks) != span.end || value != expected ||
        !signbit(value) != !signbit(expected))
        stop_test(__FILE__, __LINE__, "%s gives %a, not %a", text, value, expected);
}

static void test_known_hard_cases(void **state)
{
    (void)state;
    static const char *const cases[] = {"0",
                                        "-0",
                                        "0e999",
                                        "+.5",
                                        "5.",
                                        "1e23",
                                        "9007199254740993",
                                        "9007199254740992.5",
                                        "9007199254740995",
                                        "9999999999999999999",
                                        "18446744073709551616",
                                        "2.503072e+000",
                                        "4.9e-324",
                                        "1e-400",
                                        "2.2250738585072011e-308",
                                        "1.7976931348623157e308",
                                        "0.000000000000000000000000123456789",
                                        "0.00000000000000000000000",
                                        "1.00000000000000011102230246251565404236316680908203125",
                                        "1.00000000000000011102230246251565404236316680908203126"};
    for (size_t i = 0; i < HD_COUNT(cases); i++)
        check(cases[i]);
}

static void test_random_digits_round_correctly(void **state)
{
    (void)state;
    test_random random = {1};
    for (int i = 0; i < 200000; i++) {
        char text[64];
        size_t count = 1 + random_below(&random, 22), point = random_below(&random, count), n = 0;
        for (size_t k = 0; k < count; k++) {
            if (k == point)
                text[n++] = '.';
            text[n++] = (char)('0' + random_below(&random, 10));
        }
        hd_format(text + n, sizeof text - n, "e%d", (int)random_below(&random, 80) - 45);
        check(text);
    }
}

static void test_near_ties_round_correctly(void **state)
{
    (void)state;
    test_random random = {2};
    for (int i = 0; i < 100000; i++) {
        double below = random_normal(&random) * pow(10, (double)random_below(&random, 50) - 25);
        long double tie = ((long double)below + nextafter(below, INFINITY)) / 2;
        char text[64];
        hd_format(text, sizeof text, "%.*Le", 16 + i % 3, tie);
        check(text);
    }
}

static void test_marks_and_ends(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        bool comma;
        int length; /* -1: no number */
        double value;
        unsigned marks;
    } cases[] = {{"1,25;", true, 4, 1.25, HD_MARK_COMMA},
                 {"1,25", false, 1, 1, 0},
                 {"1.5D-1", false, 6, 0.15, HD_MARK_POINT},
                 {"2e", false, 1, 2, 0},
                 {"2e+", false, 1, 2, 0},
                 {"0x10", false, 1, 0, 0},
                 {"123:5678", false, 3, 123, 0},
                 {"-", false, -1, 0, 0},
                 {".", false, -1, 0, 0},
                 {"inf", false, -1, 0, 0},
                 {"1e999", false, -1, 0, 0},
                 {"", false, -1, 0, 0}};
    for (size_t i = 0; i < HD_COUNT(cases); i++) {
        const char *text = cases[i].text;
        double value = 0;
        unsigned marks = 0;
        const char *end =
            hd_scan_decimal((hd_span){text, text + strlen(text)}, cases[i].comma, &value, &marks);
        assert_int_equal(end ? end - text : -1, cases[i].length);
        assert_near(value, cases[i].value, 0);
        assert_int_equal(marks, cases[i].marks);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_known_hard_cases),
        cmocka_unit_test(test_random_digits_round_correctly),
        cmocka_unit_test(test_near_ties_round_correctly),
        cmocka_unit_test(test_marks_and_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
