#include "report/pages/layout.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/data.h"
#include "base/memory.h"
#include "figures/question.h"
#include "io/containers/document.h"

static const char VERSION[] = "1";
static const double points_a_metre = 72 / 0.0254;

static const struct {
    const char *element, *supplied;
    const hd_block_kind *kinds;
} lists[] = {[HD_PART_REPORT] = {"part", "everything", hd_part_blocks},
             [HD_LOT_REPORT] = {"lot", "lot", hd_lot_blocks}};

static const char *const supplied[] = {"full", "everything", "summary"};

static const char *name_of(const xmlNode *element)
{
    return (const char *)element->name;
}

/* `file` as seen from the folder of `beside`. */
static hd_status path_beside(hd_job *job, const char *beside, const char *file, hd_text *path)
{
    const char *slash = file[0] == '/' ? NULL : strrchr(beside, '/');
    hd_text_format(path, "%.*s%s", slash ? (int)(slash + 1 - beside) : 2 * (file[0] != '/'),
                   slash ? beside : "./", file);
    return path->failed ? hd_no_memory(job) : HD_OK;
}

typedef struct {
    const unsigned char *next;
    size_t left;
} png_source;

static cairo_status_t take_bytes(void *context, unsigned char *bytes, unsigned size)
{
    png_source *source = context;
    if (size > source->left)
        return CAIRO_STATUS_READ_ERROR;
    memcpy(bytes, source->next, size);
    source->next += size;
    source->left -= size;
    return CAIRO_STATUS_SUCCESS;
}

/* A PNG file has its width and height at bytes 16 and 20, most significant first. */
static hd_status decode_logo(hd_job *job, const unsigned char *bytes, size_t size,
                             hd_layout *layout)
{
    enum { MOST_PIXELS = 4096 };
    if (size < 24 || memcmp(bytes, "\x89PNG", 4) != 0)
        return hd_fail(job, HD_EFORMAT, "a logo must be a PNG file");
    for (const unsigned char *side = bytes + 16; side <= bytes + 20; side += 4)
        if (side[0] || side[1] || side[2] * 256 + side[3] > MOST_PIXELS)
            return hd_fail(job, HD_EUNSUPPORTED, "a logo may have %d pixels a side", MOST_PIXELS);
    errno = 0;
    layout->logo =
        cairo_image_surface_create_from_png_stream(take_bytes, &(png_source){bytes, size});
    if (cairo_surface_status(layout->logo) == CAIRO_STATUS_SUCCESS)
        return HD_OK;
    /* Cairo reports any fault of the file as a lack of memory. */
    return hd_failed_for_memory() ? hd_no_memory(job)
                                  : hd_fail(job, HD_EFORMAT, "the logo is damaged or incomplete");
}

static hd_status read_logo(hd_job *job, const char *path, hd_layout *layout)
{
    unsigned char *bytes = NULL;
    size_t size = 0;
    hd_status status = hd_file_read(job, path, (size_t)1 << 25, &bytes, &size);
    if (status == HD_OK)
        status = decode_logo(job, bytes, size, layout);
    free(bytes);
    return hd_blame(job, status, path);
}

/* The <label> elements within `parent`. */
static hd_status read_labels(hd_job *job, const xmlNode *parent, hd_wording *wording)
{
    hd_status status = HD_OK;
    for (const xmlNode *label = hd_first_child(parent, "label"); label && status == HD_OK;
         label = hd_next_alike(label)) {
        status = hd_element_check(job, label, (hd_element_rule){"name", "", NULL});
        if (status != HD_OK)
            return status;
        const char *name = hd_element_attribute(label, "name");
        for (const xmlNode *later = label; (later = hd_next_alike(later));) {
            const char *other = hd_element_attribute(later, "name");
            if (other && strcmp(name, other) == 0)
                return hd_element_fail(job, later, "the label '%.200s' stands twice", name);
        }
        char *text = hd_element_text(label);
        status = text ? hd_at_line(job, hd_wording_set(job, wording, name, text), label)
                      : hd_no_memory(job);
        free(text);
    }
    return status;
}

static hd_status read_sentences(hd_job *job, const xmlNode *root, hd_wording *wording)
{
    const char *mark = hd_element_attribute(root, "decimal");
    if (mark && !hd_same_word(mark, "comma") && !hd_same_word(mark, "point"))
        return hd_element_fail(job, root, "decimal is point or comma, not '%.200s'", mark);
    if (mark)
        wording->has_decimal_comma = hd_same_word(mark, "comma");
    hd_status status = HD_OK;
    for (const xmlNode *sentence = hd_first_child(root, "sentence"); sentence && status == HD_OK;
         sentence = hd_next_alike(sentence)) {
        status = hd_element_check(job, sentence, (hd_element_rule){"english", "", NULL});
        if (status != HD_OK)
            return status;
        char *text = hd_element_text(sentence);
        status = text ? hd_wording_add_sentence(job, wording,
                                                hd_element_attribute(sentence, "english"), text)
                      : hd_no_memory(job);
        free(text);
    }
    return status;
}

static hd_status read_label_file(hd_job *job, const char *path, hd_layout *layout)
{
    hd_document document;
    hd_status status = hd_document_read(job, path, "labels", VERSION, &document);
    if (status == HD_OK)
        status = hd_element_check(job, document.root,
                                  (hd_element_rule){"version", "decimal", "label sentence"});
    if (status == HD_OK)
        status = read_sentences(job, document.root, &layout->wording);
    if (status == HD_OK)
        status = read_labels(job, document.root, &layout->wording);
    hd_document_clear(&document);
    return hd_blame(job, status, path);
}

/* Reads the file that <`name` file="..."/> refers to, if the layout has that element. With `read`
   NULL, only checks the element. */
static hd_status follow(hd_job *job, const char *path, const xmlNode *root, const char *name,
                        hd_status (*read)(hd_job *, const char *, hd_layout *), hd_layout *layout)
{
    const xmlNode *element = hd_first_child(root, name);
    if (!element)
        return HD_OK;
    hd_text file = {0};
    hd_status status = hd_element_check(job, element, (hd_element_rule){"file", "", ""});
    if (status == HD_OK)
        status = path_beside(job, path, hd_element_attribute(element, "file"), &file);
    if (status == HD_OK && read)
        status = hd_at_line(job, read(job, file.data, layout), element);
    free(file.data);
    return status;
}

static const struct {
    const char *word;
    unsigned about;
} subjects[] = {{"heights", HD_ABOUT_HEIGHTS},   {"material", HD_ABOUT_MATERIAL},
                {"slopes", HD_ABOUT_SLOPES},     {"spatial", HD_ABOUT_WAVES},
                {"hills", HD_ABOUT_HILLS},       {"dales", HD_ABOUT_DALES},
                {"passes", HD_ABOUT_PASSES},     {"imperfections", HD_ABOUT_IMPERFECTIONS},
                {"step", HD_ABOUT_STEP},         {"groove", HD_ABOUT_GROOVE},
                {"cross-hatch", HD_ABOUT_HATCH}, {"limits", HD_ABOUT_LIMITS},
                {"map", HD_ABOUT_MAP},           {"profile", HD_ABOUT_PROFILE},
                {"waviness", HD_ABOUT_WAVINESS}};

static hd_status read_subject(hd_job *job, const char *word, unsigned *about)
{
    const char *nearest = NULL;
    for (size_t i = 0; i < HD_COUNT(subjects); i++) {
        hd_keep_nearest(word, subjects[i].word, &nearest);
        if (strcmp(word, subjects[i].word) == 0) {
            *about |= subjects[i].about;
            return HD_OK;
        }
    }
    return hd_fail(job, HD_EFORMAT, "no subject is called '%s'; the nearest is '%s'", word,
                   nearest);
}

/* The attribute `name`, if the element has it: subjects, parted by spaces. */
static hd_status read_condition(hd_job *job, const xmlNode *element, const char *name,
                                unsigned *about)
{
    const char *list = hd_element_attribute(element, name);
    hd_status status = HD_OK;
    for (const char *at = list; at && status == HD_OK && *(at += strspn(at, " "));) {
        size_t length = strcspn(at, " ");
        hd_short_text word;
        hd_format(word.text, sizeof word.text, "%.*s", (int)MIN(length, sizeof word.text), at);
        status = read_subject(job, word.text, about);
        at += length;
    }
    if (status == HD_OK && list && *about == 0)
        return hd_fail(job, HD_EFORMAT, "%s needs a subject, such as hills", name);
    return status;
}

static hd_status read_attributes(hd_job *job, const xmlNode *element, hd_block *block)
{
    const char *names[] = {hd_element_attribute(element, "name"),
                           hd_element_attribute(element, "beside")};
    for (int i = 0; i < 2 && names[i]; i++) {
        if (hd_part_figure_called(job, names[i], &block->figures[i]) != HD_OK)
            return HD_EINVAL;
        block->needs |= block->figures[i]->needs;
    }
    const char *height = hd_element_attribute(element, "height");
    block->yields = height && hd_same_word(height, "spare");
    block->fills = block->yields || (height && hd_same_word(height, "fill"));
    if (height && !block->fills &&
        !(hd_parse_length(height, &block->height) && block->height > 0.0449 &&
          block->height < 0.2201))
        return hd_fail(job, HD_EFORMAT, "height is fill, spare, or from 45mm to 220mm");
    block->height *= points_a_metre;
    const char *most = hd_element_attribute(element, "most");
    if (most && !hd_parse_count(most, 1, 10000, &block->most))
        return hd_fail(job, HD_EFORMAT, "most is a whole number from 1 to 10000");
    const char *of = hd_element_attribute(element, "of");
    block->only_toleranced = of && hd_same_word(of, "toleranced");
    if (of && !block->only_toleranced && !hd_same_word(of, "all"))
        return hd_fail(job, HD_EFORMAT, "of is all or toleranced");
    const char *first = hd_element_attribute(element, "first");
    block->asked_first = first && hd_same_word(first, "asked");
    if (first && !block->asked_first && !hd_same_word(first, "listed"))
        return hd_fail(job, HD_EFORMAT, "first is asked or listed");
    const char *ends = hd_element_attribute(element, "ends");
    block->ends_first_page = ends && hd_same_word(ends, "first");
    if (ends && !block->ends_first_page && !hd_same_word(ends, "any"))
        return hd_fail(job, HD_EFORMAT, "ends is first or any");
    const char *brief = hd_element_attribute(element, "brief");
    block->brief = brief && hd_same_word(brief, "yes");
    if (brief && !block->brief && !hd_same_word(brief, "no"))
        return hd_fail(job, HD_EFORMAT, "brief is yes or no");
    const char *heading = hd_element_attribute(element, "heading");
    if (heading && !(block->heading = hd_clean_text(heading, strlen(heading))))
        return hd_no_memory(job);
    hd_status status = read_condition(job, element, "if", &block->if_asked);
    return status == HD_OK ? read_condition(job, element, "if-named", &block->if_named) : status;
}

static hd_status read_block(hd_job *job, const xmlNode *element, const hd_block_kind *kind,
                            hd_blocks *blocks)
{
    bool is_text = strcmp(kind->name, "text") == 0;
    hd_status status = hd_element_check(job, element,
                                        (hd_element_rule){kind->required ? kind->required : "",
                                                          kind->optional ? kind->optional : "",
                                                          is_text ? NULL : ""});
    if (status != HD_OK)
        return status;
    if (!hd_reserve(&blocks->items, &blocks->capacity, blocks->count + 1, sizeof *blocks->items))
        return hd_no_memory(job);
    hd_block *block = &blocks->items[blocks->count++];
    *block = (hd_block){kind->add, .needs = kind->needs,
                        .text = is_text ? hd_element_text(element) : NULL};
    if (is_text && !block->text)
        return hd_no_memory(job);
    return hd_at_line(job, read_attributes(job, element, block), element);
}

static hd_status read_blocks(hd_job *job, const xmlNode *list, const hd_block_kind *kinds,
                             hd_blocks *blocks)
{
    hd_text names = {0};
    for (const hd_block_kind *kind = kinds; kind->name; kind++)
        hd_text_format(&names, " %s", kind->name);
    hd_status status = names.failed
                           ? hd_no_memory(job)
                           : hd_element_check(job, list, (hd_element_rule){"", "", names.data});
    free(names.data);
    for (const xmlNode *child = list->children; child && status == HD_OK; child = child->next)
        for (const hd_block_kind *kind = kinds; kind->name; kind++)
            if (child->type == XML_ELEMENT_NODE && strcmp(kind->name, name_of(child)) == 0)
                status = read_block(job, child, kind, blocks);
    if (status == HD_OK && !hd_first_child(list, "warnings"))
        return hd_element_fail(
            job, list, "<%s> must hold <warnings/>, since no report may hide them", name_of(list));
    return status;
}

/* Two or three letters, then groups of letters and digits after dashes. */
static bool is_language_tag(const char *text)
{
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
    size_t length = strspn(text, LETTERS);
    if (length < 2 || length > 3)
        return false;
    for (text += length; *text == '-' && (length = strspn(text + 1, LETTERS "0123456789"));)
        text += 1 + length;
    return !*text;
}

static hd_status read_root(hd_job *job, const xmlNode *root, hd_layout *layout)
{
    hd_status status = hd_element_check(
        job, root,
        (hd_element_rule){"version", "paper language blocks", "logo labels label part lot"});
    if (status != HD_OK)
        return status;
    for (const xmlNode *child = root->children; child; child = child->next)
        if (child->type == XML_ELEMENT_NODE && strcmp(name_of(child), "label") != 0 &&
            hd_next_alike(child))
            return hd_element_fail(job, hd_next_alike(child), "<%s> stands twice", name_of(child));
    const char *paper = hd_element_attribute(root, "paper");
    if (paper && !hd_same_word(paper, "A4") && !hd_same_word(paper, "Letter"))
        return hd_element_fail(job, root, "paper is A4 or Letter, not '%.200s'", paper);
    layout->paper = paper && hd_same_word(paper, "Letter") ? HD_LETTER : HD_A4;
    const char *blocks = hd_element_attribute(root, "blocks");
    for (size_t i = 0; blocks && i < HD_COUNT(supplied); i++)
        if (hd_same_word(blocks, supplied[i]))
            layout->blocks_from = supplied[i];
    if (blocks && !layout->blocks_from)
        return hd_element_fail(job, root, "blocks is full, everything or summary, not '%.200s'",
                               blocks);
    const char *language = hd_element_attribute(root, "language");
    if (!language)
        return HD_OK;
    if (strlen(language) >= sizeof layout->wording.language || !is_language_tag(language))
        return hd_element_fail(job, root, "language is a tag such as de or zh-CN");
    hd_format(layout->wording.language, sizeof layout->wording.language, "%s", language);
    return HD_OK;
}

/* A name without a folder or an extension is that of a supplied layout. */
static hd_status locate(hd_job *job, const char *name, hd_text *path)
{
    char *folder = NULL;
    bool is_path = strpbrk(name, "/.") != NULL;
    hd_status status = is_path ? HD_OK : hd_data_folder(job, "reports", &folder);
    if (status != HD_OK)
        return status;
    if (is_path)
        hd_text_format(path, "%s", name);
    else
        hd_text_format(path, "%s/%s.xml", folder, name);
    free(folder);
    if (path->failed)
        return hd_no_memory(job);
    if (is_path || access(path->data, F_OK) == 0)
        return HD_OK;
    return hd_fail(
        job, HD_EINVAL,
        "no layout is called '%.200s'; there are full, everything, summary and lot, and a path "
        "needs a / or an extension",
        name);
}

/* With `whole` false, takes only those lists of blocks that `layout` lacks. */
static hd_status read_file(hd_job *job, const char *name, bool whole, bool with_logo,
                           hd_layout *layout)
{
    hd_text path = {0};
    hd_document document = {0};
    hd_status status = locate(job, name, &path);
    const char *blamed = status == HD_OK ? path.data : NULL;
    if (status == HD_OK)
        status = hd_document_read(job, path.data, "layout", VERSION, &document);
    if (status == HD_OK && whole) {
        memcpy(layout->sha256, document.sha256, sizeof layout->sha256);
        status = read_root(job, document.root, layout);
        if (status == HD_OK)
            status = follow(job, path.data, document.root, "labels", read_label_file, layout);
        if (status == HD_OK)
            status = read_labels(job, document.root, &layout->wording);
        if (status == HD_OK)
            status =
                follow(job, path.data, document.root, "logo", with_logo ? read_logo : NULL, layout);
    }
    for (size_t i = 0; i < HD_LISTED_REPORTS && status == HD_OK; i++) {
        const xmlNode *list = hd_first_child(document.root, lists[i].element);
        if (list && layout->blocks[i].count == 0)
            status = read_blocks(job, list, lists[i].kinds, &layout->blocks[i]);
    }
    hd_document_clear(&document);
    status = hd_blame(job, status, blamed);
    free(path.data);
    return status;
}

/* English is compiled in. */
static hd_status read_language(hd_job *job, const char *language, hd_layout *layout)
{
    if (!hd_same_word(language, "de"))
        return HD_OK;
    hd_format(layout->wording.language, sizeof layout->wording.language, "de");
    layout->wording.is_model_made = true;
    hd_text path = {0};
    hd_status status = locate(job, "labels-de", &path);
    if (status == HD_OK)
        status = read_label_file(job, path.data, layout);
    free(path.data);
    return status;
}

hd_status hd_layout_read(hd_job *job, const hd_settings *settings, hd_layout *layout)
{
    const char *logo = hd_settings_value(settings, "logo", 0);
    *layout = (hd_layout){.name = hd_strdup(hd_settings_value(settings, "layout", 0))};
    layout->wording.units = hd_units_of(settings);
    bool is_auto = hd_same_word(logo, "auto");
    hd_status status = layout->name
                           ? read_language(job, hd_settings_value(settings, "language", 0), layout)
                           : hd_no_memory(job);
    if (status == HD_OK)
        status = read_file(job, layout->name, true, is_auto, layout);
    if (status == HD_OK && layout->blocks_from)
        status = read_file(job, layout->blocks_from, false, false, layout);
    for (size_t i = 0; i < HD_LISTED_REPORTS && status == HD_OK; i++)
        if (layout->blocks[i].count == 0)
            status = read_file(job, lists[i].supplied, false, false, layout);
    if (status == HD_OK && !is_auto && !hd_same_word(logo, "none"))
        status = read_logo(job, logo, layout);
    return status;
}

void hd_layout_clear(hd_layout *layout)
{
    for (hd_blocks *list = layout->blocks; list < layout->blocks + HD_LISTED_REPORTS; list++) {
        for (size_t i = 0; i < list->count; i++) {
            free(list->items[i].heading);
            free(list->items[i].text);
        }
        free(list->items);
    }
    free(layout->name);
    hd_wording_clear(&layout->wording);
    cairo_surface_destroy(layout->logo);
    *layout = (hd_layout){0};
}
