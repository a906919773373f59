#include "report/pages/doubts.h"

#include <math.h>

static const char *keys_of(hd_canvas *canvas, const hd_shown_keys *keys)
{
    const char *list = "";
    size_t listed = MIN(keys->count, HD_MOST_KEYS_SHOWN);
    for (size_t k = 0; k < listed; k++)
        hd_enlist(canvas, &list, keys->first[k]);
    return listed < keys->count
               ? hd_say(canvas, AND_MORE, list, hd_count(canvas, keys->count - listed))
               : list;
}

static const char *details_of(hd_canvas *canvas, const hd_shown_doubt *doubt,
                              size_t parameter_count)
{
    const char *details = "";
    if (doubt->blocked.count > 0)
        hd_tell(canvas, &details, BLOCKS_VERDICT_ON, keys_of(canvas, &doubt->blocked));
    if (hd_keys_are_all(&doubt->affected, parameter_count))
        hd_tell(canvas, &details, BEARS_ON_ALL);
    else if (parameter_count > 0 && doubt->affected.count > doubt->blocked.count)
        hd_tell(canvas, &details, BEARS_ON, keys_of(canvas, &doubt->affected));
    hd_tell(canvas, &details, REMEDY, doubt->remedy);
    return details;
}

void hd_add_doubts(hd_flow *flow, const hd_doubts *doubts, const hd_judgements *limits,
                   size_t parameter_count, size_t first, bool brief)
{
    const double number_width = 20;
    hd_canvas *canvas = flow->canvas;
    const hd_font font = brief ? HD_FONT_AXIS : HD_FONT_BODY, code = {font.size, HD_CAUTION, true};
    const hd_font alarm = {HD_FONT_AXIS.size, HD_BAD, true};
    hd_shown_doubt doubt;
    double code_width = hd_type_width(canvas, alarm, hd_say(canvas, BLOCKS));
    for (size_t i = 0; hd_doubt_shown(doubts, limits, i, &doubt); i++)
        code_width = fmax(code_width, hd_type_width(canvas, code, doubt.code));
    code_width = fmin(code_width, 120) + 12;
    hd_flow_table upper = {
        {{number_width, HD_RIGHT, .font = code}, {code_width, .font = code}, {.font = font}},
        .count = 3};
    hd_flow_table lower = {
        {{number_width, .font = alarm}, {code_width, .font = alarm}, {.font = HD_FONT_AXIS}},
        .count = 3,
        .ruled = true};
    upper.ruled = brief;
    for (size_t i = 0; hd_doubt_shown(doubts, limits, i, &doubt); i++) {
        const char *number = hd_count(canvas, first + i);
        const char *details = details_of(canvas, &doubt, parameter_count);
        const char *mark = doubt.blocked.count > 0 ? hd_say(canvas, BLOCKS) : "";
        if (brief) {
            upper.columns[1].font = *mark ? alarm : code;
            hd_flow_row(flow, &upper,
                        (const char *const[]){number,
                                              *mark ? hd_print(canvas, "%s\n%s", doubt.code, mark)
                                                    : doubt.code,
                                              hd_print(canvas, "%s %s", doubt.text, details)});
        } else {
            hd_flow_keep(flow, 45);
            hd_flow_row(flow, &upper, (const char *const[]){number, doubt.code, doubt.text});
            hd_flow_row(flow, &lower, (const char *const[]){"", mark, details});
        }
    }
}

const char *hd_doubt_numbers(hd_canvas *canvas, const hd_result *result, const char *key)
{
    const char *numbers = "";
    hd_shown_doubt doubt;
    for (size_t i = 0; hd_doubt_shown(&result->doubts, &result->judgements, i, &doubt); i++)
        if (hd_shown_doubt_names(&result->doubts, &doubt, key))
            hd_enlist(canvas, &numbers, hd_count(canvas, i + 1));
    return numbers;
}

const char *hd_blocking_codes(hd_canvas *canvas, const hd_result *result)
{
    const char *codes = "";
    bool is_listed[HD_DOUBT_CODES] = {0};
    hd_doubt doubt;
    for (size_t i = 0; hd_result_doubt(result, i, &doubt); i++) {
        hd_doubt_code code = result->doubts.items[i].code;
        if (doubt.blocks && !is_listed[code])
            hd_enlist(canvas, &codes, doubt.code);
        is_listed[code] |= doubt.blocks;
    }
    return codes;
}
