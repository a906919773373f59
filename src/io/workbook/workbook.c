#include "io/workbook/workbook.h"

#include <string.h>

#include "base/memory.h"

enum { MAX_SHEETS = 1024 };

typedef struct {
    hd_workbook *book;
    hd_job *job;
    hd_string strings, styles; /* the names of those members; empty if there is none */
} opening;

hd_status hd_workbook_walk(hd_workbook *book, const char *member, hd_xml_visitor visitor)
{
    hd_bytes xml = {0};
    hd_status status = hd_archive_load(&book->archive, member, "", &xml);
    if (status == HD_OK)
        status = hd_xml_walk(book->archive.reading->job, xml, &visitor);
    hd_archive_free(xml);
    return status;
}

static void copy_clean(char *to, size_t size, const char *text)
{
    hd_format(to, size, "%s", text);
    hd_clean_in_place(to);
}

static hd_status start_sheet(void *context, const char *path, hd_xml_attributes attributes)
{
    const opening *o = context;
    hd_workbook *book = o->book;
    if (strcmp(path, "workbookPr") == 0) {
        hd_string flag = hd_xml_attribute(attributes, "date1904");
        book->dates.from_1904 = hd_same_word(flag.text, "1") || hd_same_word(flag.text, "true");
    }
    if (strcmp(path, "sheets/sheet") != 0)
        return HD_OK;
    if (book->sheet_count == MAX_SHEETS)
        return hd_fail(o->job, HD_EUNSUPPORTED, "it has more sheets than the limit of %d",
                       MAX_SHEETS);
    if (!hd_reserve(&book->sheets, &book->sheet_capacity, book->sheet_count + 1,
                    sizeof *book->sheets))
        return hd_no_memory(o->job);
    hd_sheet_entry *sheet = &book->sheets[book->sheet_count++];
    hd_string state = hd_xml_attribute(attributes, "state");
    *sheet = (hd_sheet_entry){.is_hidden = *state.text && !hd_same_word(state.text, "visible")};
    copy_clean(sheet->name, sizeof sheet->name, hd_xml_attribute(attributes, "name").text);
    copy_clean(sheet->relation, sizeof sheet->relation, hd_xml_attribute(attributes, "id").text);
    return HD_OK;
}

static hd_status start_relation(void *context, const char *path, hd_xml_attributes attributes)
{
    opening *o = context;
    hd_string type = hd_xml_attribute(attributes, "Type"), id = hd_xml_attribute(attributes, "Id");
    hd_string target = hd_xml_attribute(attributes, "Target"), member;
    const char *kind = strrchr(type.text, '/');
    if (strcmp(path, "Relationship") != 0 || !kind)
        return HD_OK;
    hd_format(member.text, sizeof member.text, "%s%s", *target.text == '/' ? "" : "xl/",
              target.text);
    hd_clean_in_place(member.text);
    if (strcmp(kind, "/sharedStrings") == 0)
        o->strings = member;
    if (strcmp(kind, "/styles") == 0)
        o->styles = member;
    for (size_t i = 0; strcmp(kind, "/worksheet") == 0 && i < o->book->sheet_count; i++) {
        hd_sheet_entry *sheet = &o->book->sheets[i];
        if (strcmp(sheet->relation, id.text) == 0)
            copy_clean(sheet->member, sizeof sheet->member, member.text);
    }
    return HD_OK;
}

static void drop_charts(hd_workbook *book)
{
    size_t kept = 0;
    for (size_t i = 0; i < book->sheet_count; i++)
        if (*book->sheets[i].member)
            book->sheets[kept++] = book->sheets[i];
    book->sheet_count = kept;
}

static hd_status start_string(void *context, const char *path, hd_xml_attributes attributes)
{
    (void)attributes;
    const opening *o = context;
    hd_workbook *book = o->book;
    if (strcmp(path, "si") != 0)
        return HD_OK;
    if (!hd_reserve(&book->string_starts, &book->string_capacity, book->string_count + 1,
                    sizeof *book->string_starts))
        return hd_no_memory(o->job);
    book->string_starts[book->string_count++] = book->strings.size;
    return HD_OK;
}

/* A text in several fonts is a series of runs. */
static void add_to_string(void *context, const char *path, hd_bytes piece)
{
    const opening *o = context;
    if (strcmp(path, "si/t") == 0 || strcmp(path, "si/r/t") == 0)
        hd_text_append(&o->book->strings, piece.data, piece.size);
}

static hd_status end_string(void *context, const char *path)
{
    const opening *o = context;
    if (strcmp(path, "si") == 0)
        hd_text_append(&o->book->strings, "", 1);
    return o->book->strings.failed ? hd_no_memory(o->job) : HD_OK;
}

static hd_status read_styles(const opening *o)
{
    hd_bytes xml = {0};
    hd_status status = hd_archive_load(&o->book->archive, o->styles.text, "", &xml);
    if (status == HD_OK)
        status = hd_read_date_styles(o->job, xml, &o->book->dates);
    hd_archive_free(xml);
    return status;
}

/* Programs list members that they leave out for having nothing in them. */
static bool is_present(const opening *o, const hd_string *member)
{
    return *member->text && hd_archive_has(&o->book->archive, member->text);
}

hd_status hd_workbook_open(hd_reading *reading, hd_workbook *out)
{
    *out = (hd_workbook){0};
    hd_status status =
        hd_archive_open(reading, reading->file, "[Content_Types].xml", &out->archive);
    if (status != HD_OK)
        return status;
    out->archive.allowance = hd_unpacking_limit(reading->stored_size);
    opening o = {.book = out, .job = reading->job};
    status = hd_workbook_walk(out, "xl/workbook.xml", (hd_xml_visitor){start_sheet, .context = &o});
    if (status == HD_OK)
        status = hd_workbook_walk(out, "xl/_rels/workbook.xml.rels",
                                  (hd_xml_visitor){start_relation, .context = &o});
    drop_charts(out);
    if (status == HD_OK && is_present(&o, &o.strings))
        status = hd_workbook_walk(out, o.strings.text,
                                  (hd_xml_visitor){start_string, add_to_string, end_string, &o});
    if (status == HD_OK && is_present(&o, &o.styles))
        status = read_styles(&o);
    if (status != HD_OK)
        hd_workbook_close(out);
    return status;
}

void hd_workbook_close(hd_workbook *book)
{
    hd_archive_close(&book->archive);
    free(book->sheets);
    free(book->strings.data);
    free(book->string_starts);
    free(book->dates.styles.data);
}

const hd_sheet_entry *hd_workbook_sheet(const hd_workbook *book, const char *name)
{
    for (size_t i = 0; i < book->sheet_count; i++)
        if (hd_same_word(book->sheets[i].name, name))
            return &book->sheets[i];
    return NULL;
}
