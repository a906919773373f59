#include "export/doubts.h"

#include <string.h>

#include "export/wrap.h"

static void add_key(hd_shown_keys *keys, const char *key)
{
    if (keys->count < HD_MOST_KEYS_SHOWN)
        keys->first[keys->count] = key;
    keys->count++;
}

static bool has_limit(const hd_judgements *limits, const char *key)
{
    for (size_t i = 0; limits && i < limits->count; i++)
        if (strcmp(limits->items[i].limit.key, key) == 0)
            return true;
    return !limits;
}

/* A doubt that blocks some limits and not others stands twice in the list, with one sentence. */
static hd_shown_doubt gather(const hd_doubts *doubts, const hd_judgements *limits, const char *text)
{
    hd_shown_doubt shown = {.text = text};
    for (size_t d = 0; d < doubts->count; d++) {
        const hd_raised_doubt *doubt = &doubts->items[d];
        if (doubt->text != text)
            continue;
        shown.code = hd_doubt_kinds[doubt->code].name;
        shown.remedy = hd_doubt_remedy(doubt);
        for (size_t k = 0; k < doubt->parameters.count; k++) {
            const char *key = doubt->parameters.items[k];
            add_key(&shown.affected, key);
            if (doubt->blocks && has_limit(limits, key))
                add_key(&shown.blocked, key);
        }
    }
    return shown;
}

bool hd_doubt_shown(const hd_doubts *doubts, const hd_judgements *limits, size_t index,
                    hd_shown_doubt *shown)
{
    for (int blocking = 1; blocking >= 0; blocking--) {
        for (size_t i = 0; i < doubts->sentences.count; i++) {
            *shown = gather(doubts, limits, doubts->sentences.items[i]);
            if (shown->code && (shown->blocked.count > 0) == blocking && index-- == 0)
                return true;
        }
    }
    return false;
}

static void write_keys(hd_wrap *wrap, const hd_shown_keys *keys)
{
    size_t listed = keys->count < HD_MOST_KEYS_SHOWN ? keys->count : HD_MOST_KEYS_SHOWN;
    for (size_t k = 0; k < listed; k++)
        hd_wrap_words(wrap, keys->first[k], k + 1 < listed ? "," : listed < keys->count ? "" : ".");
    if (listed < keys->count) {
        hd_short_text rest;
        hd_format(rest.text, sizeof rest.text, "and %zu more", keys->count - listed);
        hd_wrap_words(wrap, rest.text, ".");
    }
}

static void write_bearing(hd_output *out, const hd_shown_doubt *doubt, size_t parameter_count)
{
    hd_short_text lead;
    hd_format(lead.text, sizeof lead.text, "    [%s]", doubt->code);
    hd_wrap wrap = hd_wrap_start(out, lead.text, 4);
    if (doubt->blocked.count > 0) {
        hd_wrap_words(&wrap, "Blocks the verdict on", "");
        write_keys(&wrap, &doubt->blocked);
    }
    if (doubt->affected.count > doubt->blocked.count) {
        hd_wrap_words(&wrap, "Bears on", "");
        if (hd_keys_are_all(&doubt->affected, parameter_count))
            hd_wrap_words(&wrap, "all parameters", ".");
        else
            write_keys(&wrap, &doubt->affected);
    }
    hd_output_text(out, "\n");
}

void hd_doubts_text(hd_output *out, const hd_doubts *doubts, const hd_judgements *limits,
                    size_t parameter_count)
{
    if (doubts->count > 0)
        hd_output_text(out, "\nWarnings\n");
    hd_shown_doubt doubt;
    for (size_t i = 0; hd_doubt_shown(doubts, limits, i, &doubt); i++) {
        hd_wrap_paragraph(out, "  -", 4, doubt.text);
        write_bearing(out, &doubt, parameter_count);
        hd_wrap_paragraph(out, "    Remedy:", 12, doubt.remedy);
    }
}
