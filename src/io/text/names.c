#include "io/text/names.h"

#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "io/text/cell.h"

static hd_role role_of(const hd_heading *heading)
{
    static const struct {
        hd_role role;
        const char *words;
    } roles[] = {
        {HD_COLUMN_IMAGE, "intensity intensität brightness grey gray red green blue"},
        {HD_COLUMN_VALID, "valid validity gültig"},
        {HD_COLUMN_X, "x x1 xpos posx"},
        {HD_COLUMN_Y, "y y1 ypos posy"},
        {HD_COLUMN_Z, "z z1 z2 z3 zpos posz height heights höhe h\xF6he hoehe hauteur altura "
                      "altezza elevation topography"},
        {HD_COLUMN_X, "lateral distance position length weg abstand"},
        {HD_COLUMN_INDEX, "index no nr id"},
    };
    for (size_t i = 0; i < HD_COUNT(roles); i++)
        if (hd_mentions(heading, roles[i].words))
            return roles[i].role;
    return *heading->words ? HD_COLUMN_OTHER : HD_COLUMN_INDEX;
}

/* Without a comment's mark, or a lead such as "Columns:". */
static hd_span without_lead(hd_span line)
{
    while (line.at < line.end && *line.at && strchr("#%/ ", *line.at))
        line.at++;
    const char *colon = memchr(line.at, ':', hd_span_size(line));
    if (colon) {
        hd_heading lead = hd_split_heading(hd_plain((hd_span){line.at, colon}).text);
        if (hd_mentions(&lead, "columns fields format") && !strchr(lead.words, ' '))
            line.at = colon + 1;
    }
    return line;
}

static char separator_of(hd_span line)
{
    const char *separator = ";\t,| ";
    while (*separator != ' ' && hd_take_census(line, *separator).cells < 2)
        separator++;
    return *separator;
}

/* Between spaces, the unit of "x (mm)" or "x in mm" is a cell of its own. */
static void join_unit(hd_span *line, hd_span *name)
{
    for (hd_span rest = *line, next; hd_next_cell(&rest, ' ', &next); *line = rest) {
        hd_string word = hd_plain(next);
        if (!strchr("([/", *word.text) && hd_length_unit(word.text) == 0)
            return;
        name->end = next.end;
    }
}

void hd_read_names(hd_span line, hd_names *names)
{
    *names = (hd_names){.line = line};
    line = without_lead(line);
    char separator = separator_of(line);
    hd_census census = hd_take_census(line, separator);
    if (census.numbers > 0)
        return;
    size_t count = 0;
    for (hd_span cell; count < census.filled && hd_next_cell(&line, separator, &cell);) {
        if (count == HD_MOST_NAMES)
            return;
        if (separator == ' ')
            join_unit(&line, &cell);
        hd_named_column *column = &names->columns[count++];
        hd_string text = hd_plain(cell);
        hd_heading heading = hd_split_heading(text.text);
        memcpy(column->name, text.text, strnlen(text.text, sizeof column->name - 1));
        column->role = role_of(&heading);
        column->unit = heading.unit;
    }
    names->count = count;
}

bool hd_read_units(hd_span line, hd_names *names)
{
    line = without_lead(line);
    char separator = separator_of(line);
    hd_stated_unit units[HD_MOST_NAMES] = {0};
    size_t count = 0, known = 0;
    for (hd_span cell; count < names->count && hd_next_cell(&line, separator, &cell); count++) {
        hd_string text = hd_plain(cell);
        if (hd_starts_like_number(text.text))
            return false;
        units[count] = hd_unit_in(text.text);
        bool bracket_or_dash = *text.text && strchr("([-", *text.text);
        if (units[count].metres > 0 || bracket_or_dash)
            known++;
    }
    for (size_t i = 0; known > 0 && i < count; i++)
        if (*units[i].symbol)
            names->columns[i].unit = units[i];
    return known > 0;
}

size_t hd_find_column(const hd_names *names, hd_role role)
{
    size_t i = 0;
    while (i < names->count && names->columns[i].role != role)
        i++;
    return i;
}

bool hd_names_coordinates(const hd_names *names)
{
    bool more = false;
    for (size_t i = 0; i < names->count; i++) {
        const hd_named_column *column = &names->columns[i];
        more |= column->role == HD_COLUMN_Y || column->role == HD_COLUMN_Z ||
                (column->role == HD_COLUMN_OTHER && column->unit.metres > 0);
    }
    return more && hd_find_column(names, HD_COLUMN_X) < names->count;
}
