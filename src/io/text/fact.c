#include "io/text/fact.h"

#include <math.h>
#include <string.h>

#include "io/text/cell.h"

/* In lower case, without spaces and punctuation. Gwyddion translates its keys. */
static const char *const spellings[HD_KEYS] = {
    [HD_KEY_NX] = "nx w columns cols ncols xpixels pixelsx xpoints pointsx xres horizontal "
                  "horizont numberofcolumns pointsperline sampsline",
    [HD_KEY_NY] = "ny h rows nrows ypixels pixelsy ypoints pointsy yres vertical vertikal "
                  "numberofrows numberoflines lines",
    [HD_KEY_POINTS] = "points numberofpoints datapoints npoints numpoints numberofsamples",
    [HD_KEY_DX] = "dx xspacing spacingx xpitch pitchx xstep stepx scalex pixelsizex xpixelsize "
                  "pixelwidth xincrement xcalibration",
    [HD_KEY_DY] = "dy yspacing spacingy ypitch pitchy ystep stepy scaley pixelsizey ypixelsize "
                  "pixelheight yincrement ycalibration",
    [HD_KEY_SPACING] = "spacing pitch pixelsize pixelpitch pixelspacing pointspacing gridspacing "
                       "step stepsize cellsize samplinginterval samplingdistance xycalibration "
                       "xyjustierung",
    [HD_KEY_RESOLUTION] = "resolution",
    [HD_KEY_WIDTH] = "width xlength lengthx xsize sizex xreal breite largeur larghezza anchura "
                     "largura Šířka Ширина 幅 폭",
    [HD_KEY_HEIGHT] = "height ylength lengthy ysize sizey yreal höhe h\xF6he hauteur altezza "
                      "altura výška Высота 高さ 높이",
    [HD_KEY_LENGTH] = "length scanlength",
    [HD_KEY_X_UNIT] = "xunit xunits unitx",
    [HD_KEY_Y_UNIT] = "yunit yunits unity",
    [HD_KEY_XY_UNIT] = "xyunit xyunits lateralunit lateralunits",
    [HD_KEY_Z_UNIT] = "zunit zunits unitz valueunit valueunits heightunit heightunits dataunit "
                      "dataunits unitdata exportedimageunits einheiten werteinheiten unités "
                      "unit\xE9s unitàvalore unidadesdevalor jednotkyhodnot Единицыизмерения "
                      "値の単位 값단위",
    [HD_KEY_UNIT] = "unit units einheit allvalues alldimensions",
    [HD_KEY_TO_METRES] = "heightconversionfactor",
    [HD_KEY_TO_NANOMETRES] = "bit2nm",
    [HD_KEY_OTHER_SCALE] = "zscale scalez scaledata zfactor scalefactor multiplier zcalibration",
    [HD_KEY_GAP] = "nodata nodatavalue missingvalue invalidvalue badvalue fillvalue",
    [HD_KEY_VOIDS] = "voidpixels",
    [HD_KEY_FORMAT] = "fileformat",
    [HD_KEY_CHANNEL] = "channel kanal canal canale kanál Канал チャネル 채널 outputimagedata",
    [HD_KEY_INSTRUMENT] = "instrument model device",
    [HD_KEY_OPERATOR] = "operator",
    [HD_KEY_DATE] = "date measureddate measurementdate",
    [HD_KEY_COMMENT] = "comment",
};

static hd_fact_key key_of(const hd_heading *heading)
{
    char joined[sizeof heading->words];
    size_t size = 0;
    for (const char *c = heading->words; *c; c++)
        if (*c != ' ')
            joined[size++] = *c;
    hd_fact_key key = 0;
    while (key < HD_KEYS && !hd_is_listed(joined, size, spellings[key]))
        key++;
    return key;
}

/* A key ends at punctuation, or before a number. */
static const char *end_of_key(const char *text)
{
    for (int depth = 0; *text; text++) {
        if (*text == '(' || *text == '[')
            depth++;
        else if (*text == ')' || *text == ']')
            depth--;
        bool number = *text == ' ' && hd_starts_like_number(text + 1);
        if (depth <= 0 && (number || strchr(":=,;\t|", *text)))
            break;
    }
    return text;
}

static bool take_number(const char **text, bool comma, double *number, bool *grouped)
{
    const char *at = *text + strspn(*text, " \t\"=:,;|");
    unsigned marks = 0;
    bool quoted = at > *text && at[-1] == '"';
    const char *end =
        hd_scan_decimal((hd_span){at, at + strlen(at)}, comma || quoted, number, &marks);
    if (!end)
        return false;
    enum { GROUP = 1 + HD_GROUP_DIGITS }; /* with its comma */
    if (marks == HD_MARK_COMMA && end - at > GROUP && end[-GROUP] == ',' && *at != '0')
        *grouped = true;
    *text = end;
    return true;
}

/* The next word, if it could be a unit and is not the key of another statement. */
static hd_stated_unit take_unit(const char **text)
{
    const char *at = *text + strspn(*text, " \t\",;|([");
    size_t size = strcspn(at, " \t\",;|)]=:");
    hd_stated_unit unit = {0};
    char next = at[size + strspn(at + size, " ")], word[sizeof unit.symbol] = "";
    if (size >= sizeof word || next == '=' || next == ':' || hd_is_digit(*at))
        return unit;
    memcpy(word, at, size);
    char *per = strchr(word, '/');
    if (per && hd_is_listed(per + 1, strlen(per + 1), "px pixel point sample"))
        *per = '\0';
    *text = at + size;
    return hd_unit_in(word);
}

/* "2 µm", "2 x 3 µm" or "2 µm, 3 µm". Anything else after a number, as in "1.234,5" or "1 500",
   means that it was not understood. */
static void take_quantity(const char **text, bool comma, hd_fact *fact)
{
    if (!take_number(text, comma, &fact->number, &fact->doubtful_comma))
        return;
    hd_stated_unit unit = take_unit(text);
    const char *rest = *text;
    hd_stated_unit between = unit.metres > 0 ? take_unit(&rest) : unit;
    bool times = hd_is_listed(between.symbol, strlen(between.symbol), "x X × \xD7 by");
    rest = times ? rest : *text;
    if (take_number(&rest, comma, &fact->second, &fact->doubtful_comma)) {
        hd_stated_unit last = take_unit(&rest);
        if (unit.metres > 0 && last.metres > 0)
            fact->number *= unit.metres / last.metres;
        else if (!times)
            fact->number = NAN;
        unit = last;
        *text = rest;
    }
    if (*unit.symbol)
        fact->unit = unit;
}

/* A title such as "Height map (µm)", or a line such as "z: nm". */
static hd_fact_key key_of_title(const hd_heading *heading)
{
    if (strcmp(heading->words, "x") == 0)
        return HD_KEY_X_UNIT;
    if (strcmp(heading->words, "y") == 0)
        return HD_KEY_Y_UNIT;
    if (strcmp(heading->words, "x y") == 0)
        return HD_KEY_XY_UNIT;
#define OF_HEIGHT "z height heights values topography höhe h\xF6he"
    bool plain =
        hd_mentions_only(heading, OF_HEIGHT " all are data map matrix measured surface profile");
    return plain && hd_mentions(heading, OF_HEIGHT) ? HD_KEY_Z_UNIT : HD_KEYS;
}

/* Whether more follows a unit than another statement, as in "mm, mm, µm" or "mm x 0.001". */
static bool is_qualified(const char *rest, hd_stated_unit unit)
{
    hd_stated_unit more = hd_unit_in(rest);
    return unit.metres > 0 && *more.symbol && more.metres != unit.metres && !strpbrk(rest, ":=");
}

bool hd_take_fact(const char **line, hd_fact *fact)
{
    const char *start = *line + strspn(*line, " \t\"#%,;|)]"), *end = end_of_key(start);
    hd_string key = hd_string_of(hd_bytes_of(start, (size_t)(end - start)));
    hd_heading heading = hd_split_heading(key.text);
    *line = *end ? end + 1 : end;
    *fact = (hd_fact){.key = key_of(&heading),
                      .number = NAN,
                      .second = NAN,
                      .unit = heading.unit,
                      .value = *line};
    if (hd_is_description_key(fact->key)) {
        *line += strlen(*line);
        return true;
    }
    bool unit_key = hd_is_unit_key(fact->key);
    const char *value = *line;
    take_quantity(line, *end != ',', fact);
    if (*line != value) {
        if (unit_key && fact->number != 1) /* "Unit: 0.1 nm" */
            fact->unit.metres *= isnan(fact->number) ? 0 : fact->number;
        return fact->key < HD_KEYS;
    }
    if (!*fact->unit.symbol && (unit_key || *end == ':' || *end == '='))
        fact->unit = take_unit(line);
    if (unit_key) {
        if (is_qualified(*line, fact->unit))
            fact->unit = (hd_stated_unit){0};
        return true;
    }
    fact->key = key_of_title(&heading);
    return fact->key < HD_KEYS && fact->unit.metres > 0;
}

bool hd_states_fact(hd_span line)
{
    hd_string plain = hd_plain(line);
    const char *text = plain.text;
    hd_fact fact;
    return hd_take_fact(&text, &fact);
}
