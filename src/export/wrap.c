#include "export/wrap.h"

#include <string.h>

enum { LINE_WIDTH = 96 };

hd_wrap hd_wrap_start(hd_output *out, const char *lead, size_t indent)
{
    hd_wrap wrap = {out, hd_text_width(lead), indent};
    hd_output_text(out, lead);
    /* The first word brings the last space. */
    for (; wrap.column + 1 < indent; wrap.column++)
        hd_output_text(out, " ");
    return wrap;
}

/* The bytes that stay on one line: a word, or an option such as --border with the next word. */
static size_t unbroken_size(const char *word)
{
    size_t size = strcspn(word, " ");
    bool takes_next = strncmp(word, "--", 2) == 0 && word[size] && word[size + 1] != '-';
    return takes_next ? size + 1 + strcspn(word + size + 1, " ") : size;
}

void hd_wrap_words(hd_wrap *wrap, const char *text, const char *ending)
{
    for (const char *word = text; *word; word += strspn(word, " ")) {
        size_t size = unbroken_size(word);
        const char *after = word[size] ? "" : ending;
        size_t width = hd_text_width(word) - hd_text_width(word + size) + hd_text_width(after);
        if (wrap->column >= wrap->indent && wrap->column + 1 + width > LINE_WIDTH) {
            hd_output_text(wrap->out, "\n");
            *wrap = hd_wrap_start(wrap->out, "", wrap->indent);
        }
        hd_output_format(wrap->out, " %.*s%s", (int)size, word, after);
        wrap->column += 1 + width;
        word += size;
    }
}

void hd_wrap_paragraph(hd_output *out, const char *lead, size_t indent, const char *text)
{
    hd_wrap wrap = hd_wrap_start(out, lead, indent);
    hd_wrap_words(&wrap, text, "");
    hd_output_text(out, "\n");
}
