/* "Did you mean ...?", on the real names of settings and parameters. */
#include "support/support.h"

#include <ctype.h>

#include "base/guess.h"

typedef enum { DROP, DOUBLE, SWAP, REPLACE, ABBREVIATE, SHOUT, SLIPS } slip;

static void mistype(const char *name, slip kind, test_random *random, char word[64])
{
    int length = (int)strlen(name), at = (int)random_below(random, (size_t)length - 1);
    hd_format(word, 64, "%s", name);
    if (kind == DROP)
        hd_format(word, 64, "%.*s%s", at, name, name + at + 1);
    if (kind == DOUBLE)
        hd_format(word, 64, "%.*s%s", at + 1, name, name + at);
    if (kind == SWAP) {
        word[at] = name[at + 1];
        word[at + 1] = name[at];
    }
    if (kind == REPLACE)
        word[at] = (char)('a' + random_below(random, 26));
    if (kind == ABBREVIATE)
        word[at < 3 ? 3 : at] = '\0';
    for (int i = 0; kind == SHOUT && i < length; i++)
        word[i] = (char)toupper((unsigned char)name[i]);
}

static hd_guess guess_among(hd_catalogue table, const char *word)
{
    hd_guess guess = {.word = word};
    hd_entry entry;
    for (size_t i = 0; hd_list(table, i, &entry); i++)
        hd_guess_consider(&guess, entry.name);
    return guess;
}

/* One slip in a long name leaves no doubt. An abbreviation may fit several names. */
static void a_mistyped_setting_is_recognised(void **state)
{
    (void)state;
    test_random random = {1};
    hd_entry entry;
    char word[64];
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &entry); i++) {
        for (slip kind = 0; kind < SLIPS && strlen(entry.name) >= 7; kind++) {
            mistype(entry.name, kind, &random, word);
            hd_guess guess = guess_among(HD_SETTINGS, word);
            require(guess.likely && guess.likely == guess.nearest);
            if (kind == ABBREVIATE)
                assert_true(strstr(guess.likely, word) || strstr(word, guess.likely));
            else if (strcmp(word + 1, "filter") != 0 && strncmp(word + 1, "-filter", 7) != 0 &&
                     strncmp(word, "-filter", 7) != 0) /* s- and l- differ in that one letter */
                assert_string_equal(guess.likely, entry.name);
        }
    }
}

/* Parameters are so short that most slips fit several, so the commonest slip must win. */
static void a_doubled_letter_names_its_parameter(void **state)
{
    (void)state;
    test_random random = {2};
    hd_entry entry;
    char word[64];
    size_t count = 0, right = 0;
    for (; hd_list(HD_PARAMETERS, count, &entry); count++) {
        mistype(entry.name, DOUBLE, &random, word);
        right += strcmp(guess_among(HD_PARAMETERS, word).nearest, entry.name) == 0;
    }
    assert_true(count > 100 && 100 * right >= 95 * count);
    assert_string_equal(guess_among(HD_PARAMETERS, "Sdp").nearest, "Spd");
}

static void random_letters_rarely_get_a_suggestion(void **state)
{
    (void)state;
    test_random random = {3};
    size_t suggested = 0;
    for (size_t trial = 0; trial < 500; trial++) {
        char word[9] = "";
        for (size_t i = 0; i < 3 + trial % 6; i++)
            word[i] = (char)('a' + random_below(&random, 26));
        hd_guess guess = guess_among(HD_SETTINGS, word);
        require(guess.nearest);
        suggested += guess.likely != NULL;
    }
    assert_true(suggested <= 10);
}

static void slips_rank_by_how_common_they_are(void **state)
{
    (void)state;
    const char *ever_farther[] = {"BORDER",  "bodrer", "bordr", "bor",
                                  "borxder", "borxer", "bxrxer"};
    assert_int_equal(hd_word_distance(ever_farther[0], "border"), 0);
    for (size_t i = 1; i < HD_COUNT(ever_farther); i++)
        assert_true(hd_word_distance(ever_farther[i - 1], "border") <
                    hd_word_distance(ever_farther[i], "border"));
    assert_true(hd_word_distance("wheel", "grinding-wheel") < hd_word_distance("wheel", "wheal"));
    char endless[300] = "";
    memset(endless, 'x', sizeof endless - 1);
    assert_null(guess_among(HD_SETTINGS, endless).likely);
    assert_null(guess_among(HD_SETTINGS, "").likely);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mistyped_setting_is_recognised),
        cmocka_unit_test(a_doubled_letter_names_its_parameter),
        cmocka_unit_test(random_letters_rarely_get_a_suggestion),
        cmocka_unit_test(slips_rank_by_how_common_they_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
