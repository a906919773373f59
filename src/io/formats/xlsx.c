/* Excel workbooks. Each sheet is a channel, and the chosen one goes to the reader of text.
   --channel is SHEET, SHEET:COLUMN, or a COLUMN of the first sheet with a table. */
#include <stdlib.h>
#include <string.h>

#include "io/workbook/mitutoyo.h"
#include "io/workbook/sheet_text.h"

extern const hd_file_format hd_text_format_row;

static hd_score score_xlsx(hd_bytes file)
{
    return hd_archive_mentions(file, "xl/workbook.xml") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

/* The user's options, once with the sheet as their channel and once with the column. */
typedef struct {
    hd_read_options sheet, column;
} choice;

static choice split_channel(const hd_workbook *book, const hd_read_options *given)
{
    choice both = {*given, *given};
    char *sheet = both.sheet.channel;
    size_t length = strcspn(sheet, ":"); /* no sheet has a colon in its name */
    const char *rest = given->channel + length + (sheet[length] == ':');
    sheet[length] = '\0';
    if (hd_workbook_sheet(book, sheet) || (book->sheet_count > 1 && hd_count_or_zero(sheet) > 0))
        hd_format(both.column.channel, sizeof both.column.channel, "%s", rest);
    else
        *sheet = '\0';
    return both;
}

/* A page of settings or results has a text beside each number. What the user cannot see is not
   what they mean. */
static hd_channel_kind kind_of(const hd_sheet_entry *entry, const hd_sheet *sheet)
{
    return sheet->numbers > sheet->count / 2 && !entry->is_hidden ? HD_CHANNEL_HEIGHT
                                                                  : HD_CHANNEL_UNKNOWN;
}

/* Free `chosen` after a failure too. */
static hd_status choose_sheet(hd_reading *reading, hd_workbook *book, hd_sheet *chosen,
                              const hd_sheet_entry **entry)
{
    bool named = *reading->options->channel;
    for (size_t i = 0; i < book->sheet_count; i++) {
        hd_sheet sheet = {0};
        hd_status status = named ? HD_OK : hd_sheet_load(book, &book->sheets[i], &sheet);
        if (status == HD_OK &&
            hd_offer_channel(reading, book->sheets[i].name, kind_of(&book->sheets[i], &sheet))) {
            hd_sheet_free(chosen);
            *chosen = sheet;
            *entry = &book->sheets[i];
        } else {
            hd_sheet_free(&sheet);
        }
        if (status != HD_OK)
            return status;
    }
    hd_status status = hd_settle_channel(reading);
    return status == HD_OK && named ? hd_sheet_load(book, *entry, chosen) : status;
}

/* The reader of text offers its columns as channels, so it starts with a fresh list. */
static hd_status read_table(hd_reading *reading, const hd_text *text, const char *sheet_name)
{
    hd_reading outer = *reading;
    memset(&reading->channels, 0, sizeof reading->channels);
    reading->file = hd_bytes_of(text->data, text->size);
    hd_status status = hd_text_format_row.read(reading);
    const char *wanted = reading->options->channel;
    if (status == HD_OK && *wanted && reading->channels.count == 0 && strcmp(wanted, "1") != 0)
        status = hd_fail(reading->job, HD_EINVAL, "there is no channel \"%s\"; the file has %s",
                         wanted, outer.channels.list.data);
    if (status == HD_OK && reading->channels.count > 1 && reading->source.channel) {
        hd_string both;
        hd_format(both.text, sizeof both.text, "%s:%s", sheet_name, reading->source.channel);
        hd_set_text(reading, &reading->source.channel, both.text);
    } else {
        hd_set_text(reading, &reading->source.channel, sheet_name);
    }
    free(reading->channels.list.data);
    reading->channels = outer.channels;
    reading->file = outer.file;
    return status;
}

static hd_status read_sheet(hd_reading *reading, hd_workbook *book, const hd_sheet *sheet,
                            const char *name)
{
    hd_status status = hd_check_sheet(reading, sheet);
    if (status != HD_OK)
        return status;
    hd_text text = {0};
    hd_stated_profile stated;
    bool mitutoyo = hd_is_mitutoyo_sheet(sheet);
    hd_record(reading->job, "Workbook: %s \"%s\", read as text",
              mitutoyo ? "Mitutoyo's profile in columns E and F of sheet" : "sheet", name);
    status = mitutoyo ? hd_mitutoyo_as_text(reading, book, sheet, &text, &stated)
                      : hd_sheet_as_text(reading, sheet, &text);
    if (status == HD_OK)
        status = read_table(reading, &text, name);
    if (status == HD_OK && mitutoyo)
        reading->source.profile = stated;
    free(text.data);
    return status;
}

static hd_status read_xlsx(hd_reading *reading)
{
    hd_workbook book;
    hd_status status = hd_workbook_open(reading, &book);
    if (status != HD_OK)
        return status;
    const hd_read_options *given = reading->options;
    choice options = split_channel(&book, given);
    hd_sheet sheet = {0};
    const hd_sheet_entry *entry = NULL;
    reading->options = &options.sheet;
    status = choose_sheet(reading, &book, &sheet, &entry);
    reading->options = &options.column;
    if (status == HD_OK) {
        hd_string subject;
        hd_format(subject.text, sizeof subject.text, "sheet \"%s\"%s", entry->name,
                  book.sheet_count > 1 && !*given->channel ? " (--channel chooses another)" : "");
        status =
            hd_blame(reading->job, read_sheet(reading, &book, &sheet, entry->name), subject.text);
    }
    reading->options = given;
    hd_sheet_free(&sheet);
    hd_workbook_close(&book);
    return status;
}

const hd_file_format hd_xlsx_format = {
    .name = "xlsx",
    .title = "Workbook: Mitutoyo Surftest, or a table",
    .extensions = ".xlsx",
    .score = score_xlsx,
    .read = read_xlsx,
};
