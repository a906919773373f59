#include "base/kind.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/job.h"
#include "base/memory.h"

enum { EXAMINED = 16384 }; /* bytes at the start of a file */

static const char blanks[] = " \t\r\n", utf8_mark[] = "\xEF\xBB\xBF";

static const struct {
    const char *title, *extension;
} kinds[] = {
    [HD_KIND_UNKNOWN] = {"file of that kind", NULL},
    [HD_KIND_TEXT] = {"summary in text", NULL},
    [HD_KIND_JSON] = {"JSON document of Hilldale", NULL},
    [HD_KIND_RESULT_LINES] = {"record of a batch", NULL},
    [HD_KIND_TABLE] = {"table of Hilldale", NULL},
    [HD_KIND_LOT_TABLE] = {"table of a lot", NULL},
    [HD_KIND_LABELS] = {"matrix of labels", NULL},
    [HD_KIND_QDAS] = {"Q-DAS file", NULL},
    [HD_KIND_GRAPHML] = {"GraphML file", NULL},
    [HD_KIND_NETWORK] = {"saved network", NULL},
    [HD_KIND_RECIPE] = {"recipe", NULL},
    [HD_KIND_INSTRUMENT] = {"instrument file", NULL},
    [HD_KIND_PDF] = {"PDF", "pdf"},
    [HD_KIND_SVG] = {"SVG picture", "svg"},
    [HD_KIND_PNG] = {"PNG picture", "png"},
    [HD_KIND_X3P] = {"X3P map", "x3p"},
    [HD_KIND_SDF] = {"SDF map", "sdf"},
    [HD_KIND_SUR] = {"SUR map", "sur"},
    [HD_KIND_GSF] = {"GSF map", "gsf"},
    [HD_KIND_CSV_MAP] = {"map in Hilldale's own CSV", "csv"},
};

/* The first row that fits counts. Those of earlier releases must stay. */
static const struct {
    hd_kind kind;
    const char *start, *later;
} signatures[] = {
    {HD_KIND_RESULT_LINES, "{\"schema\":\"hilldale.", "\"batch\":{"},
    {HD_KIND_JSON, "{", "\"hilldale."},
    {HD_KIND_TABLE, "ratio [%],height [m]", ""},
    {HD_KIND_TABLE, "lag [m],", ""},
    {HD_KIND_TABLE, "y\\x [m],-", ""},
    {HD_KIND_TABLE, "y\\x [m],0\n", ""},
    {HD_KIND_TABLE, "frequency [1/m],", ""},
    {HD_KIND_TABLE, "angle [deg],amplitude [1]", ""},
    {HD_KIND_TABLE, "percent_of_sz,", ""},
    {HD_KIND_TABLE, "kind,x [m],", ""},
    {HD_KIND_TABLE, "kind,id,", ""},
    {HD_KIND_TABLE, "contour,closed,", ""},
    {HD_KIND_LOT_TABLE, "file", "verdict"}, /* also as a spreadsheet saves it */
    {HD_KIND_LOT_TABLE, "\"file\"", "verdict"},
    {HD_KIND_QDAS, "K0100 ", ""},
    {HD_KIND_GRAPHML, "<graphml", ""},
    {HD_KIND_NETWORK, "Hilldale network", ""},
    {HD_KIND_RECIPE, "<recipe", ""},
    {HD_KIND_INSTRUMENT, "<instrument", ""},
    {HD_KIND_PDF, "%PDF-", ""},
    {HD_KIND_SVG, "<svg", ""},
    {HD_KIND_X3P, "PK\3\4", "main.xml"},
    {HD_KIND_X3P, "PK\3\4", "bindata"},
    {HD_KIND_SDF, "aISO-", ""},
    {HD_KIND_SDF, "bISO-", ""},
    {HD_KIND_SDF, "aBCR-", ""},
    {HD_KIND_SDF, "bBCR-", ""},
    {HD_KIND_SDF, "aNIST-", ""},
    {HD_KIND_SDF, "bNIST-", ""},
    {HD_KIND_SUR, "DIGITAL SURF", ""},
    {HD_KIND_SUR, "DSCOMPRESSED", ""},
    {HD_KIND_GSF, "Gwyddion Simple Field", ""},
    {HD_KIND_CSV_MAP, "# Hilldale height map", ""},
    /* These may hold rows of numbers, which would make them pass for measurements. */
    {HD_KIND_TEXT, "File        ", "\nGrid        "},
    {HD_KIND_TEXT, "Format      ", "\nGrid        "},
};

hd_kind hd_kind_of_extension(const char *extension)
{
    for (size_t kind = 0; kind < HD_COUNT(kinds); kind++)
        if (kinds[kind].extension && hd_same_word(extension, kinds[kind].extension))
            return (hd_kind)kind;
    return HD_KIND_UNKNOWN;
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* A table may have semicolons for its commas. */
static bool has_signature(const char *text, const char *start, hd_kind kind)
{
    for (; *start; text++, start++)
        if (*text != *start && !(kind == HD_KIND_TABLE && *start == ',' && *text == ';'))
            return false;
    return true;
}

/* A height map in PNG is 16-bit grey. */
static bool is_colour_png(const char *head, size_t size)
{
    enum { DEPTH_AT = 24, TYPE_AT = 25, HAS_COLOUR = 2 };
    return size > TYPE_AT && starts_with(head, "\x89PNG") && head[DEPTH_AT] == 8 &&
           (head[TYPE_AT] & HAS_COLOUR);
}

/* Labels have no heading. Unlike heights in whole counts, they mostly repeat a neighbour.
   With semicolons, ours have a byte-order mark. */
static bool is_label_matrix(const char *text)
{
    bool has_mark = starts_with(text, utf8_mark);
    const char *ends = has_mark ? ";\n" : ",\n";
    text += has_mark ? strlen(utf8_mark) : 0;
    if (text[strspn(text, has_mark ? "-0123456789;\n" : "-0123456789,\n")] != '\0')
        return false;
    size_t cells = 0, repeats = 0;
    const char *above = NULL, *left = NULL;
    for (const char *at = text, *end; *(end = at + strcspn(at, ends)); at = end + 1) {
        long label = strtol(at, NULL, 10);
        if (end == at || label < -1)
            return false;
        cells++;
        repeats += (left && strtol(left, NULL, 10) == label) ||
                   (above && strtol(above, NULL, 10) == label);
        left = at;
        if (above)
            above += strcspn(above, ends) + 1;
        else if (*end == '\n')
            above = text;
    }
    return cells > 0 && 3 * repeats >= cells;
}

/* Text in which no line is made of numbers alone. */
static bool is_prose(const char *text)
{
    for (const char *line = text; *line; line += strspn(line, "\r\n")) {
        size_t length = strcspn(line, "\r\n");
        if (strspn(line, "0123456789+-.,;eENnAa\" \t") >= length &&
            strcspn(line, "0123456789") < length)
            return false;
        for (; length > 0; length--, line++)
            if ((unsigned char)*line < ' ' && *line != '\t')
                return false;
    }
    return !strchr("<{[", *text);
}

/* Beyond a byte-order mark, blanks, and what precedes the root of an XML document. */
static const char *content_of(const char *text)
{
    if (starts_with(text, utf8_mark))
        text += strlen(utf8_mark);
    for (;;) {
        text += strspn(text, blanks);
        if (!starts_with(text, "<?") && !starts_with(text, "<!"))
            return text;
        const char *closing = starts_with(text, "<!--") ? "-->" : ">", *end = strstr(text, closing);
        if (!end)
            return text;
        text = end + strlen(closing);
    }
}

/* Keeps the ASCII of UTF-16 text, and returns its size. */
static size_t narrow(char *head, size_t size)
{
    size_t kept = 0;
    for (size_t i = 2; i < size; i++)
        if (head[i])
            head[kept++] = head[i];
    head[kept] = '\0';
    return kept;
}

hd_kind hd_kind_of_content(char *head, size_t size)
{
    if (starts_with(head, "\xFF\xFE") || starts_with(head, "\xFE\xFF"))
        size = narrow(head, size);
    const char *content = content_of(head);
    for (size_t i = 0; i < HD_COUNT(signatures); i++)
        if (has_signature(content, signatures[i].start, signatures[i].kind) &&
            memmem(head, size, signatures[i].later, strlen(signatures[i].later)))
            return signatures[i].kind;
    if (is_colour_png(head, size))
        return HD_KIND_PNG;
    if (strlen(head) < size)
        return HD_KIND_UNKNOWN;
    if (is_label_matrix(head))
        return HD_KIND_LABELS;
    return is_prose(content) ? HD_KIND_TEXT : HD_KIND_UNKNOWN;
}

/* Returns the number of bytes, or -1 and sets errno. */
static ssize_t read_head(const char *path, char head[EXAMINED + 1])
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return -1;
    size_t size = 0;
    ssize_t got;
    while ((got = TEMP_FAILURE_RETRY(read(fd, head + size, EXAMINED - size))) > 0)
        size += (size_t)got;
    head[size] = '\0';
    int cause = errno;
    close(fd);
    errno = cause;
    return got < 0 ? -1 : (ssize_t)size;
}

static bool is_same_folder(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static bool lists_descriptors(const char *folder)
{
    static const char *const known[] = {"/dev/fd/", "/proc/self/fd/", "/proc/thread-self/fd/"};
    for (size_t i = 0; i < HD_COUNT(known); i++)
        if (strcmp(folder, known[i]) == 0 || is_same_folder(folder, known[i]))
            return true;
    return false;
}

int hd_descriptor_named(const char *path)
{
    enum { MOST_LINKS = 40 }; /* as the kernel follows */
    static const char *const standard[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    char name[PATH_MAX], other[PATH_MAX];
    hd_format(name, sizeof name, "%s", path);
    for (int links = 0; links <= MOST_LINKS; links++) {
        for (size_t fd = 0; fd < HD_COUNT(standard); fd++)
            if (strcmp(name, standard[fd]) == 0)
                return (int)fd;
        const char *slash = strrchr(name, '/');
        size_t folder = slash ? (size_t)(slash + 1 - name) : 0, number;
        hd_format(other, sizeof other, "%.*s", (int)folder, name);
        if (hd_parse_count(name + folder, 0, INT_MAX, &number) && lists_descriptors(other))
            return (int)number;
        ssize_t length = readlink(name, other, sizeof other);
        if (length <= 0)
            break;
        size_t kept = other[0] == '/' ? 0 : folder;
        hd_format(name + kept, sizeof name - kept, "%.*s", (int)length, other);
    }
    return -1;
}

static hd_status check_descriptor(hd_job *job, int fd)
{
    int flags = fcntl(fd, F_GETFL);
    if (flags >= 0 && (flags & O_ACCMODE) != O_RDONLY)
        return HD_OK;
    return hd_fail(job, HD_EINVAL, "cannot write: descriptor %d is not open for writing", fd);
}

static hd_status check_file(hd_job *job, const char *path, hd_kind kind)
{
    struct stat file;
    bool exists = stat(path, &file) == 0;
    if (exists ? !S_ISREG(file.st_mode) || file.st_size == 0 : errno == ENOENT)
        return HD_OK;
    char head[EXAMINED + 1];
    ssize_t size = exists ? read_head(path, head) : -1;
    if (size < 0)
        return hd_fail(job, HD_EIO, "cannot write: %s", strerror_r(errno, head, sizeof head));
    bool is_blank = (off_t)strspn(head, blanks) == file.st_size;
    if (is_blank || (kind != HD_KIND_UNKNOWN && hd_kind_of_content(head, (size_t)size) == kind))
        return HD_OK;
    return hd_fail(job, HD_EINVAL,
                   "this file is no %s, so the output does not overwrite it; give the output "
                   "another name, or remove the file first",
                   kinds[kind].title);
}

hd_status hd_check_output(const char *path, hd_kind kind, hd_error *error)
{
    if (strcmp(path, "-") == 0)
        return HD_OK;
    hd_job job = {.error = error};
    int fd = hd_descriptor_named(path);
    return hd_blame(&job, fd >= 0 ? check_descriptor(&job, fd) : check_file(&job, path, kind),
                    path);
}
