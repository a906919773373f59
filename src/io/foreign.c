#include "io/foreign.h"

#include <string.h>

#include "base/memory.h"

/* Bytes that may include NULs. */
typedef struct {
    const char *bytes;
    size_t size;
} pattern;
#define BYTES(literal)                                                                             \
    {                                                                                              \
        literal, sizeof(literal) - 1                                                               \
    }

/* A file fits if it has all that the row gives. */
typedef struct {
    hd_foreign_format format;
    pattern signature;
    size_t offset;
    pattern words;     /* anywhere in the file, or in the value of `tiff_tag` */
    unsigned tiff_tag; /* in the first directory */
} signature_row;

#define GWYDDION "give --reader gwyddion"
#define EXPORT "export the heights as X3P, SDF or text"
#define SAVE_SHEET "save it as .xlsx or CSV"
#define UNPACK "unpack it first, or pack the measurement with gzip"
#define PICTURE "a picture holds no heights, so " EXPORT
#define COMPOUND_FILE BYTES("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")
#define ZIP BYTES("PK\3\4")

enum { TIFF_WIDTH = 256, TIFF_DESCRIPTION = 270, TIFF_SOFTWARE = 305 };
enum { JPK_VERSION = 0x8000, JPK_GRID_LENGTH = 0x8042, ZEISS_LSM_INFO = 34412 };

/* The first row that fits counts. */
static const signature_row rows[] = {
    {{"a JPK scan", GWYDDION}, .tiff_tag = JPK_VERSION},
    {{"a JPK scan", GWYDDION}, .tiff_tag = JPK_GRID_LENGTH},
    {{"an Olympus LEXT file", GWYDDION},
     .tiff_tag = TIFF_DESCRIPTION,
     .words = BYTES("TiffTagDescData")},
    {{"an Olympus LEXT file", GWYDDION},
     .tiff_tag = TIFF_DESCRIPTION,
     .words = BYTES("System Name =         OLS")},
    {{"a Zeiss LSM file", GWYDDION}, .tiff_tag = ZEISS_LSM_INFO},
    {{"a JEOL scan", GWYDDION}, BYTES("JEOL SPM"), .offset = 30, .tiff_tag = TIFF_WIDTH},
    {{"a JEOL scan", GWYDDION}, BYTES("Measured by"), .offset = 160, .tiff_tag = TIFF_WIDTH},
    {{"an Intematix scan", GWYDDION}, .tiff_tag = TIFF_SOFTWARE, .words = BYTES("Intematix")},

    {{"an Olympus OIR file", GWYDDION}, .signature = BYTES("OLYMPUSRAWFORMAT")},
    {{"an Olympus POIR file", GWYDDION}, ZIP, .words = BYTES(".oir")},
    {{"a Zeiss CZI file", GWYDDION}, .signature = BYTES("ZISRAWFILE")},
    {{"an Ambios file", GWYDDION}, .signature = BYTES("Binary TrueMap Data File \\ Ambios")},
    {{"a Bruker Nanoscope file", GWYDDION}, BYTES("*File list"), .offset = 1},
    {{"a Bruker Nanoscope file", GWYDDION}, BYTES("*EC File list"), .offset = 1},
    {{"a Bruker Nanoscope file", GWYDDION}, .signature = BYTES("Data_File_Type 7")},
    {{"a Bruker SPMLab file", GWYDDION}, .signature = BYTES("[Data Version]\r\nProgram=SPMLab")},
    {{"a Nanosurf file", GWYDDION}, .signature = BYTES("[DataSet]\r\n")},
    {{"a WSxM file", GWYDDION}, .signature = BYTES("WSxM file copyright")},
    {{"an NT-MDT file", GWYDDION}, .signature = BYTES("\x01\xB0\x93\xFF")},
    {{"a Nanonis scan", GWYDDION}, .signature = BYTES(":NANONIS_VERSION:")},
    {{"a Keysight (Molecular Imaging) scan", GWYDDION}, .signature = BYTES("fileType      Image")},
    {{"an RHK scan", GWYDDION}, BYTES("S\0T\0i\0M\0a\0g\0e\0"), .offset = 2},
    {{"an RHK scan", GWYDDION}, .signature = BYTES("STiMage 3.1")},
    {{"an Omicron scan", GWYDDION}, .signature = BYTES("ONTMATRX0101")},
    {{"an Omicron scan", GWYDDION}, .signature = BYTES("FLAT0100")},
    {{"a Seiko scan", GWYDDION}, .signature = BYTES("SPIZ000")},
    {{"a Seiko scan", GWYDDION}, .signature = BYTES("NPXZ000")},
    {{"a Hitachi scan", GWYDDION}, .signature = BYTES("AFM/Ver. ")},
    {{"a Shimadzu scan", GWYDDION}, .signature = BYTES("Shimadzu SPM File Format")},
    {{"a Createc scan", GWYDDION}, BYTES("[Param"), .words = BYTES("]\r\nDAC-Type")},
    {{"a Nanonics scan", GWYDDION}, .signature = BYTES("NAN File\n")},
    {{"a WITec project", GWYDDION}, .signature = BYTES("WIT_PR")},
    {{"an NRRD file", GWYDDION}, .signature = BYTES("NRRD000")},
    {{"an Igor binary wave of Asylum Research", GWYDDION},
     BYTES("\5\0"),
     .words = BYTES("ScanSize:")},

    {{"a Mountains document (.mnt)", "save its surface from Mountains as SUR or X3P"},
     COMPOUND_FILE,
     .words = BYTES("S\0c\0o\0p\0e\0d\0C\0o\0n\0t\0e\0n\0t\0s")},
    {{"an encrypted Office file", "save it without a password"},
     COMPOUND_FILE,
     .words = BYTES("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k")},
    {{"an old Excel workbook (.xls)", SAVE_SHEET},
     COMPOUND_FILE,
     .words = BYTES("W\0o\0r\0k\0b\0o\0o\0k")},
    {{"a compound document, such as .mnt of Mountains or .xls of Excel", EXPORT},
     .signature = COMPOUND_FILE},
    {{"a binary Excel workbook (.xlsb)", SAVE_SHEET}, ZIP, .words = BYTES("xl/workbook.bin")},
    {{"an OpenDocument spreadsheet (.ods)", SAVE_SHEET},
     ZIP,
     .words = BYTES("opendocument.spreadsheet")},
    {{"a MATLAB file (.mat)", "write the heights as text, with writematrix"},
     BYTES("MATLAB "),
     .words = BYTES("MAT-file")},
    {{"a NumPy archive (.npz)", "save the heights alone, with numpy.save"},
     ZIP,
     .words = BYTES(".npy")},
    {{"a PDF document", "a report holds no heights, so " EXPORT}, .signature = BYTES("%PDF-")},
    {{"a JPEG picture", PICTURE}, .signature = BYTES("\xFF\xD8\xFF")},
    {{"a GIF picture", PICTURE}, .signature = BYTES("GIF89a")},
    {{"a pointer of Git LFS", "fetch the measurement with \"git lfs pull\""},
     .signature = BYTES("version https://git-lfs")},

    {{"a ZIP archive", "unpack it first; if an instrument wrote it, try --reader gwyddion"},
     .signature = ZIP},
    {{"a tar archive", UNPACK}, BYTES("ustar"), .offset = 257},
    {{"a 7-Zip archive", UNPACK}, .signature = BYTES("7z\xBC\xAF\x27\x1C")},
    {{"a RAR archive", UNPACK}, .signature = BYTES("Rar!\x1A\x07")},
    {{"a file packed with bzip2", UNPACK}, BYTES("1AY&SY"), .offset = 4},
    {{"a file packed with xz", UNPACK}, .signature = BYTES("\xFD\x37zXZ\0")},
    {{"a file packed with Zstandard", UNPACK}, .signature = BYTES("\x28\xB5\x2F\xFD")},
};

/* Looks in the first directory of a classic TIFF. The value is that of a text, or else empty. */
static bool find_tiff_tag(hd_bytes file, unsigned tag, hd_bytes *value)
{
    enum { CLASSIC = 42, TEXT = 2 };
    file.big_endian = hd_has(file, 0, "MM");
    if ((!file.big_endian && !hd_has(file, 0, "II")) || hd_u16(hd_seek(&file, 2)) != CLASSIC)
        return false;
    hd_seek(&file, hd_u32(&file));
    for (unsigned entries = hd_u16(&file); entries > 0 && !file.overrun; entries--) {
        unsigned number = hd_u16(&file), type = hd_u16(&file);
        uint32_t size = hd_u32(&file), offset = hd_u32(&file);
        if (number == tag) {
            *value = type == TEXT ? hd_take(hd_seek(&file, offset), size) : (hd_bytes){0};
            return true;
        }
    }
    return false;
}

static bool fits(hd_bytes file, const signature_row *row)
{
    pattern signature = row->signature, words = row->words;
    if (signature.size > 0 &&
        (file.size < row->offset + signature.size ||
         memcmp(file.data + row->offset, signature.bytes, signature.size) != 0))
        return false;
    hd_bytes searched = file;
    if (row->tiff_tag && !find_tiff_tag(file, row->tiff_tag, &searched))
        return false;
    return words.size == 0 ||
           (searched.size > 0 && memmem(searched.data, searched.size, words.bytes, words.size));
}

static const hd_foreign_format *find(hd_bytes file, bool only_tiff)
{
    for (const signature_row *row = rows; row < rows + HD_COUNT(rows); row++)
        if ((row->tiff_tag || !only_tiff) && fits(file, row))
            return &row->format;
    return NULL;
}

/* An Igor wave has no signature. Its header starts with its version, and together with the start
   of the wave it sums to zero in 16-bit words. */
static bool is_igor_wave(hd_bytes file)
{
    file.big_endian = file.size > 0 && file.data[0] == 0;
    unsigned version = hd_u16(&file), sum = version;
    size_t summed = version == 5 ? 384 : version == 2 ? 142 : 0;
    while (file.at < summed && !file.overrun)
        sum += hd_u16(&file);
    return summed > 0 && !file.overrun && sum % (UINT16_MAX + 1) == 0;
}

const hd_foreign_format *hd_foreign_format_of(hd_bytes file)
{
    static const hd_foreign_format igor = {"an Igor binary wave", GWYDDION};
    const hd_foreign_format *format = find(file, false);
    return !format && is_igor_wave(file) ? &igor : format;
}

const hd_foreign_format *hd_foreign_tiff_of(hd_bytes file)
{
    return find(file, true);
}
