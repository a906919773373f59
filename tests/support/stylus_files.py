"""The text that stylus instruments and Zygo export. Heights are in nanometres, steps in metres."""

import numpy as np


def lines(*rows, end="\r\n"):
    return "".join(f"{row}{end}" for row in rows)


def spelled(values, layout):
    return ["NaN" if np.isnan(value) else format(value, layout) for value in values]


def mahr(nm, dx, pre=0.5e-6, post=1e-6):
    heights = spelled(nm * 1e-6, ".6f")
    return lines(
        "[PROFILE_HEADER]",
        "NAME=/profiles/part.txt",
        f"INTERVAL_LIN={dx * 1e3:.6f}",
        f"PRETRAV_LIN={pre * 1e3:.6f}",
        f"POSTTRAV_LIN={post * 1e3:.6f}",
        f"NO_POINTS={len(nm)}",
        "START_X=0.000000",
        f"STOP_X={len(nm) * dx * 1e3:.6f}",
        "[PROFILE_HISTORY]",
        "ProductName=MarSurf",
        "MachineName=Prüfraum",
        "DateTime=2024-02-29 13:58:02",
        "[PROFILE_VALUES]",
        *(f"{i}={i * dx * 1e3:.6f} {z} 0" for i, z in enumerate(heights)),
        end="\n",
    )


def surfcom(nm, dx):
    return lines(f"{(len(nm) - 1) * dx * 1e3:.5f}", len(nm), *spelled(nm * 1e-3, ".4f"))


def numbered(rows):
    return ("\t ".join([str(i), *spelled(row * 10, "g")]) for i, row in enumerate(rows, 1))


def tencor_trace(nm, dx):
    """Its five versions are 1 to 5 times the heights."""
    return lines(
        "Data\tpart 7",
        "Recipe\tfine",
        f"Points\t{len(nm)}",
        f"X-Resolution\t{dx * 1e6:.6f}",
        "\t Raw\t RawLevel\t Normal\t Rough\t Wavi",
        *numbered(np.outer(nm, [1, 2, 3, 4, 5])),
    )


def tencor_map(nm, dx, dy, raw=None):
    return lines(
        "Data\tpart 7",
        "Recipe\tfine",
        f"Number of Points\t{nm.shape[1]}",
        f"Number of Traces\t{nm.shape[0]}",
        f"X-Resolution\t{dx * 1e6:.6f}",
        f"Y-Resolution\t{dy * 1e6:.6f}",
        "",
        "Trace\tData",
        *numbered(nm),
        "Raw\tData",
        *numbered(nm if raw is None else raw),
    )


def prf(nm, dx):
    count = f"{len(nm):e}".replace("e+", "e+0")
    return lines(
        "1 2",
        "PART 0.000000e+000 PRF",
        f"CX M {count} MM 1.000000e+000 D",
        f"CZ M {count} MM 2.500000e-007 L",
        "EOR",
        "STYLUS_RADIUS 2.000000e-003 MM",
        f"SPACING CX {dx * 1e3:e}",
        "MAP 1.000000e+000 CZ CZ 1.000000e+000 1.000000e+000",
        "COMMENT ground flat",
        "EOR",
        *spelled(nm * 4, ".0f"),
        "EOR",
        "EOF",
    )


SMD_DESCRIPTION = (
    "DATE\0 29 February 2024\0",
    "TIME:\0 1:58 PM\0",
    "CREATED-BY A. Smith\0",
    "COMMENT\0 ground flat\0",
)


def smd(nm, dx, revision=" - 2000", gap="\0 ", description=SMD_DESCRIPTION, modulus=65535):
    """A description of None leaves its record out."""
    text = lines(
        f"ISO 5436{revision}\0part 7\0",
        f"PRF{gap}1 ISO5436\0",
        f"CX{gap}I{gap}{len(nm)} mm{gap}1.0e-1 D{gap}{dx * 1e4:e} ",
        f"CZ{gap}A{gap}{len(nm)} nm{gap}2.0e0 D\0",
        "\3",
        *(() if description is None else (*description, "\3")),
        *spelled(nm / 2, ".1f"),
        "\3",
    )
    return text + lines(sum(text.encode("latin-1")) % modulus, "\3") + "\x1a"


def nist(nm, dx, doctype='<!DOCTYPE DATA SYSTEM "profile.dtd">'):
    heights = "\n".join(spelled(nm * 1e-3, "g"))
    return lines(
        '<?xml version="1.0" encoding="ISO-8859-1"?>',
        '<?xml-stylesheet type="text/xsl" href="profile.xsl"?>',
        doctype,
        "<DATA><PART><NAME>Prüfstück</NAME></PART>",
        "<ANALYSIS><UNITS>mm</UNITS><CUTOFF/>",
        "<R_DATA_POINT_VALUES>1\n2</R_DATA_POINT_VALUES></ANALYSIS>",
        f"<DATAFILE><UNITS>um</UNITS><NUMPOINTS>{len(nm)}</NUMPOINTS>",
        f"<SPACING>{dx * 1e6:g}</SPACING><DATA_TYPE>2D</DATA_TYPE>",
        f"<DATA_POINT_VALUES>{heights}\n</DATA_POINT_VALUES></DATAFILE></DATA>",
    )


def zygo_ascii(nm, dx, resolution=1, frames=(17,) * 12):
    """With resolution 1, a count is 0.5 × 524.288 nm × 1.25 / 32768 = 0.01 nm."""

    def ten_a_line(numbers):
        return (" ".join(map(str, numbers[i : i + 10])) + " " for i in range(0, len(numbers), 10))

    counts = np.nan_to_num(np.round(nm * 100), nan=2147483640).astype(int).ravel()
    return lines(
        "Zygo ASCII Data File - Format 2",
        '1 8 1 1 "Mon Jan 01 00:00:00 2001     "',
        "0 0 4 3 1 255" if frames else "0 0 0 0 0 0",
        f"3 2 {nm.shape[1]} {nm.shape[0]}",
        '"flat # 2     "',
        '" "',
        '" "',
        f"0 0.5 5.24288e-007 0 1.25 0 {dx} 1000000000",
        '320 240 4 0 0 0 "10X Mirau"',
        "0 0 1 0 3 1 0.1 50 17 50",
        f"{resolution} 0 20 1 90 0 0 0 0",
        '0 " "',
        "1 0",
        '"None   "',
        "#",
        *ten_a_line(frames),
        "#",
        *ten_a_line(counts),
        "#",
    )
