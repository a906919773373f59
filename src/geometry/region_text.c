#include "geometry/region_text.h"

#include <math.h>
#include <string.h>

#include "base/units.h"

typedef enum { INTERVAL, CIRCLE, RECTANGLE, CURSOR } kind;

static const struct {
    const char *prefix;
    size_t lengths;
} kinds[] = {{"interval:", 2}, {"circle:", 3}, {"rectangle:", 4}, {"", 1}};

static const double FARTHEST = 100; /* metres; keeps a key short */

static kind kind_of(const char *text)
{
    kind k = INTERVAL;
    text += strspn(text, " ");
    while (k < CURSOR && strncmp(text, kinds[k].prefix, strlen(kinds[k].prefix)) != 0)
        k++;
    return k;
}

char *hd_region_end(char *list)
{
    char *comma = strchr(list, ',');
    for (size_t i = 1; comma && i < kinds[kind_of(list)].lengths; i++)
        comma = strchr(comma + 1, ',');
    return comma;
}

static double in_picometres(double metres)
{
    return round(metres * 1e12) + 0.0;
}

static bool parse_coordinate(const char *text, size_t size, double *metres)
{
    char item[64];
    for (; size > 0 && *text == ' '; size--)
        text++;
    while (size > 0 && text[size - 1] == ' ')
        size--;
    if (size >= sizeof item)
        return false;
    memcpy(item, text, size);
    item[size] = '\0';
    /* Zero needs no unit. */
    if (!hd_parse_length(item, metres) && !(hd_parse_number(item, metres, NULL) && *metres == 0))
        return false;
    *metres = in_picometres(*metres) / 1e12;
    return fabs(*metres) <= FARTHEST;
}

bool hd_parse_region(const char *text, hd_mask *region)
{
    kind k = kind_of(text);
    double at[4] = {0};
    text += strspn(text, " ") + strlen(kinds[k].prefix);
    for (size_t i = 0; i < kinds[k].lengths; i++) {
        size_t size = strcspn(text, ",");
        if ((text[size] == ',') != (i + 1 < kinds[k].lengths) ||
            !parse_coordinate(text, size, &at[i]))
            return false;
        text += size + 1;
    }
    hd_rectangle box = {at[0], -INFINITY, at[k == INTERVAL], INFINITY};
    if (k == RECTANGLE)
        box = (hd_rectangle){at[0], at[1], at[2], at[3]};
    if (k == CIRCLE)
        box = (hd_rectangle){at[0] - at[2], at[1] - at[2], at[0] + at[2], at[1] + at[2]};
    *region = (hd_mask){.box = {fmin(box.x0, box.x1), fmin(box.y0, box.y1), fmax(box.x0, box.x1),
                                fmax(box.y0, box.y1)},
                        .circle = k == CIRCLE};
    return k != CIRCLE || at[2] > 0;
}

void hd_spell_region(const hd_mask *region, char *text, size_t size)
{
    hd_rectangle box = region->box;
    kind k = region->circle     ? CIRCLE
             : isfinite(box.y0) ? RECTANGLE
             : box.x0 < box.x1  ? INTERVAL
                                : CURSOR;
    const double lengths[][4] = {
        [INTERVAL] = {box.x0, box.x1},
        [CIRCLE] = {(box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2, (box.x1 - box.x0) / 2},
        [RECTANGLE] = {box.x0, box.y0, box.x1, box.y1},
        [CURSOR] = {box.x0}};
    size_t used = 0;
    for (size_t i = 0; i < kinds[k].lengths && used < size; i++)
        used += (size_t)hd_format(text + used, size - used, "%s%.15gum", i ? "," : kinds[k].prefix,
                                  in_picometres(lengths[k][i]) / 1e6);
}
