"""Usage: seeds.py FOLDER

Writes the fuzzers' first inputs to FOLDER/TARGET/, and their dictionaries to FOLDER/TARGET.dict.
All are generated here or by the program in $HILLDALE, or are the project's own recipes, layouts
and softgauges. Each seed is valid, and starts with its mode, as tests/fuzz/targets.h says.
"""

import gzip
import io
import json
import re
import subprocess
import sys
import tempfile
import zipfile
import zlib
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
from harness import HILLDALE, ROOT, run, write_gsf
from packed_files import zon_members
from specimens import DX, NM, SPECIMENS

MARKER = b"<<>>"
MEMBERS = {
    "x3p": ("main.xml", "data.bin", "valid.bin", "md5checksum.hex"),
    "plux": ("index.xml", "LAYER_0.raw"),
    "xlsx": ("workbook.xml", "workbook.xml.rels", "styles.xml", "sharedStrings.xml")
    + ("sheet1.xml", "sheet2.xml"),
    "zon": tuple(zon_members(NM, DX)),
}
SCALED = 3
DATX_WRITER = Path(HILLDALE).parent / "tests" / "io" / "write_datx"


def unzipped(specimen):
    with zipfile.ZipFile(io.BytesIO(specimen.data)) as archive:
        members = {Path(name).name: archive.read(name) for name in archive.namelist()}
    return [members.get(name, b"") for name in MEMBERS[specimen.format]]


def instrument_files():
    for number, specimen in enumerate(SPECIMENS.values()):
        options = specimen.options
        mode = ("--spacing" in options) | ("--z-unit" in options) << 1
        mode |= ("--channel" in options) << 2 | number % 8 << 4
        if specimen.format in MEMBERS or specimen.data.startswith(b"VK6"):
            yield "archive", mode, specimen.data
        if specimen.format in MEMBERS:
            members = unzipped(specimen)
            yield specimen.format, mode, MARKER.join(members)
            if specimen.format != "zon":
                yield "xml", 0, members[0]
        else:
            yield specimen.format, mode, specimen.data
        if specimen.format == "gzip":
            yield "gzip", mode, gzip.decompress(specimen.data)


def text_files():
    rows = [["1.5", "-2.25", "7", "0.125"], ["3", "NaN", "-0.5", "4.75"], ["-6", "2.5", "1", "9.5"]]
    points = [[f"{x / 2}", f"{2 * y}", z] for y, row in enumerate(rows) for x, z in enumerate(row)]
    margins = [["", "0", "0.5", "1", "1.5"], *([f"{2 * y}", *row] for y, row in enumerate(rows))]
    profile = [[f"{x / 2}", z] for x, z in enumerate(rows[0] + rows[2])]

    def table(cells, separator=" ", end="\n"):
        return "".join(separator.join(row) + end for row in cells)

    unscaled = [
        table(rows),
        table(rows, ";", "\r\n").replace(".", ","),
        "sep=|\nNODATA_value -7\n" + table(rows, "|").replace("NaN", "-7"),
        table([[f'"{cell}"' for cell in row] for row in rows], ","),
        table(margins, ","),
        table(points, "\t"),
        table(profile, ","),
        table([[z] for _, z in profile]),
        "nx = 4, ny = 3\n" + table([[z] for *_, z in points]),
    ]
    scaled = [
        "# Channel: Z\n# Width: 2 µm\n# Height: 6000 nm\n# Value units: um\n" + table(rows),
        "# x-pixels = 4\n# y-pixels = 3\n# x-length = 2000\n# y-length = 6000\n# Bit2nm = 1000\n"
        "# File Format = ASCII\n# Start of Data:\n" + table(rows),
        '"X Pitch","0.5","um"\n"Y Pitch","2","um"\n"Unit","um"\n\n"Height"\n' + table(rows, ","),
        "Height map (µm)\ny\\x (mm)" + table(margins, ","),
        "x (µm),y (µm),z (µm)\n" + table(points, ","),
        "X;Y;Z;valid\n[um];[um];[um];[1/0]\n" + table(points, ";", ";1\n"),
        "Wyko ASCII Data File Format 0\t0\t1\nX Size\t3\nY Size\t4\nPixel_size\t7\t4\t0.0005\n"
        "Aspect\t7\t4\t4\nWavelength\t7\t4\t2000\nMult\t6\t2\t2\nRAW_DATA\t3\t48\t\n"
        + table(rows, "\t"),
        'Zygo XYZ Data File - Format 1\n1 8 3 5 ""\n0 0 0 0 0 0\n10 20 2 2\n""\n""\n""\n'
        "0 0.5 6.328e-07 0 1 0 2.5e-06 1\n1 0\n#\n10 20 No Data\n11 20 2\n10 21 4\n11 21 5\n#\n",
    ]
    for text in unscaled:
        yield "text", SCALED, text
    for text in scaled:
        yield "text", 0, text
    yield "text", 0, scaled[4].encode("utf-16")


FEATURE_STRINGS = [
    "FC; D; Wolfprune:5%; Closed:50%; VolS; Mean",
    "FC; P; Wolfprune:0.2um; Top:5; PVh; Perc:0.7um",
    "FC;H;Area:2um2;All;Roundness;Hist",
    "FC; R; None; All; Leng; Sum",
]
TERMS = ["Sa", "Sdc(10%,90%)", "Smr(1um)", "Sal(0.2)", "Vmc(10%, 80%)", "Rq"]
LIMITS = [
    "Sa<=0.8um",
    "0.2um<Sk<=0.6um, U=0.04um, rule=16%",
    "Spd>=500/mm2, u=2/mm2",
    "10deg<=Std<=30deg",
    "Vmc(10%,80%)<2µm³/µm²",
    f"{FEATURE_STRINGS[0]} <= 20um3",
]
SETTINGS = """spacing=1um,2um z-unit=0.5nm channel=2 crop=0,0,0.8mm,0.8mm despike=6 form=poly:3
    median=5 s-filter=2.5um l-filter=0.8mm l-filter-type=robust end-effects=reflect prune=count:3
    prune=0.2um mesh=eight importance=slope border=keep remove=peak:1um,2um check=yes
    detail=0um,0um,20um,10um contour=-1um contour=every:2um
    detail-prune=1% parameters=Sq,Sdc(10%,90%) curve=all section=row:3
    section=0,50um,1mm,50um setting-class=Sc3 sections=5 peak-height=local trials=50 trial-seed=7
    noise-sq=5nm height-uncertainty=1% certified=20um,20.01um valid-days=30 limit=Sz<=5um
    decision-rule=guard-band:2 acceptance-rule=16% max-missing=10% meta=part=4711 size=64x48 seed=3
    noise=10nm count=4 correlation-length=10um,40um angle=30 radius=2mm threads=2""".split()


def strings():
    for text in FEATURE_STRINGS:
        yield "feature-string", 2, text
    for text in TERMS:
        yield "parameters", 1, text
    yield "parameters", 0, ",".join(["default", *TERMS])
    for text in LIMITS:
        yield "limit", 0, text
    yield "callout", 0, "Rz 10 Tmed Sc3; S-F 0,025-RG8/Sa 0,5; L S-L 0,008-2,5/Spd 50/mm2 U=2"
    yield "callout", 1, 'MRR U "G" 0,08-0,8/Rz8max 3,3; N7; 0,8-25/Wz3 10; 0,008-/Pt 1-25'
    yield "callout", 2, "Ra 32 µin; L Rmr(-1um,5%) 70%; -0,8/Rsk ≥ -1; -2,5/RPc 50/cm min"
    for number, text in enumerate(SETTINGS):
        yield "setting", number % 2, text
    yield "setting", 1, "l-filter=0,8\u202fmm\nlimit=\u22120,5\u2266Ssk\u2266\uff11"
    for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"):
        yield "path-list", 0, '"lot\\Maß 1.csv" \r\n\r\nb.csv\r\n'.encode(encoding)
    yield "path-list", 0, "a.csv\0b.csv\0"
    for text in ("0,0,1\n0,-1,1\n", "\ufeff2;2\n2;3\n", "\ufeffkind;id;x", "Some words\n"):
        yield "output-kind", 0, text
    yield "output-kind", 0, "<?xml?><!-- a --><recipe/>".encode("utf-16")


def softgauges():
    """The first analysis of a softgauge of each kind of surface, without the formulas' symbols."""
    kinds = {}
    for path in sorted(ROOT.glob("calibration_data/softgauges/*.xml")):
        for gauge in ElementTree.parse(path).iter("softgauge"):
            for surface in gauge.iter("surface"):
                kinds.setdefault(surface.get("kind"), gauge)
                if surface.get("count"):
                    surface.set("count", "1")  # the target shrinks the surface
                    surface.attrib.pop("radius", None)
    for gauge in dict.fromkeys(kinds.values()):
        analysis = gauge.find("analysis")
        del analysis[2:]
        for expect in analysis:
            expect.set("tolerance", "t")
        gauge[:] = [gauge[0], *gauge.iter("surface"), *gauge.findall("let")[:1], analysis]
        tolerance = '<tolerance name="t" relative="1e-9">Why.</tolerance>'
        body = ElementTree.tostring(gauge, "unicode")
        yield "softgauges", 0, f'<softgauges version="1">{tolerance}{body}</softgauges>'


def documents():
    for number, path in enumerate(sorted(ROOT.glob("profiles/*.xml"))):
        yield "recipe", number % 3, path.read_bytes()
    for name in ("full", "summary", "lot"):
        yield "layout", 0, (ROOT / "reports" / f"{name}.xml").read_bytes()
    labels = "".join(
        re.findall("<label .*</label>", (ROOT / "reports/labels.xml").read_text())[::20]
    )
    yield "layout", 1, f'<labels version="1">{labels}<label name="Sq">Rms</label></labels>'
    yield (
        "layout",
        0,
        f'<layout version="1" paper="Letter" language="zh-CN">{labels}<part><text>Note</text>'
        '<figure name="surface" height="50mm"/><warnings/></part><lot><warnings/></lot></layout>',
    )
    for mode in (0, 1):
        yield "instrument", mode, (ROOT / "calibration_data/instruments/example.xml").read_bytes()
    yield (
        "instrument",
        1,
        '<instrument version="1"><noise date="2024-01-01" expires="2025-01-01"><method>m</method>'
        '<figure name="sq" value="2nm" uncertainty="0nm"/>'
        f"<spectrum>0.5 5e-1{' 0' * 254}</spectrum></noise></instrument>",
    )


def written_files(folder):
    """What Hilldale writes, for two small maps."""
    maps = np.random.default_rng(1).normal(0, 1e-6, (2, 5, 6))
    maps[1, :2, 3] = np.nan
    options = ["--s-filter", "none", "--parameters", "Sa,Spd", "--limit", "0.1um<Sa<=2um"]
    options += ["--fc", FEATURE_STRINGS[2], "--meta", "part=1", "--json", "-"]
    lines = []
    for number, z in enumerate(maps):
        path = write_gsf(folder / f"{number}.gsf", z)
        result = json.loads(run("analyze", path, *options, status=None).stdout)
        lines.append(json.dumps(result, separators=(",", ":")))
        kept = {key: result[key] for key in ("schema", "settings")}
        workpiece = {"schema": "hilldale.workpiece/1", "measurements": [kept]}
        yield "result", number, json.dumps(workpiece if number else kept)

        run("network", path, "--s-filter", "none", "--save", folder / "saved")
        saved = (folder / "saved").read_bytes()
        yield "network", 0x80, saved
        for mode in range(0, 56, 9):
            yield "network", mode % 6 | mode & 56, zlib.decompress(saved[68:])
        run("network", path, "--s-filter=none", "--mesh=bilinear", "--save", folder / "saved")
        yield "network", 16, zlib.decompress((folder / "saved").read_bytes()[68:])
    lines.append('{"input":{"file":"3.gsf"},"error":"the file is empty"}')
    for mode in range(4):
        yield "lot", mode, "\n".join(lines)
    run("convert", path, folder / "map.csv")
    yield "text", 0, (folder / "map.csv").read_bytes()
    if DATX_WRITER.exists():
        yield "zygo-datx", 0, subprocess.check_output(DATX_WRITER)


def seeds():
    """Yields (target, mode, content)."""
    with tempfile.TemporaryDirectory() as folder:
        yield from written_files(Path(folder))
    for group in (instrument_files, text_files, strings, softgauges, documents):
        yield from group()


def write(folder, inputs):
    for number, (target, mode, content) in enumerate(inputs):
        (folder / target).mkdir(parents=True, exist_ok=True)
        data = content.encode() if isinstance(content, str) else content
        (folder / target / f"seed-{number}").write_bytes(bytes([mode]) + data)


UNITS = "base/units.c base/tolerance.c"
ALL_SETTINGS = f"settings/*.c settings/groups/*.c {UNITS}"
SOURCES = {
    "xlsx": f"io/workbook/*.c io/text/*.c io/text/layout/*.c {UNITS}",
    "npy": "io/formats/npy.c",
    "zon": "io/formats/zon.c",
    "text": f"io/text/*.c io/text/layout/*.c {UNITS}",
    "recipe": f"settings/recipe/*.c {ALL_SETTINGS}",
    "result": f"settings/recipe/*.c {ALL_SETTINGS}",
    "setting": ALL_SETTINGS,
    "layout": "report/pages/*.c report/figures/table.c",
    "instrument": "calibration/re*.c",
    "softgauges": "quality/verification/*.c settings/groups/synth.c map/synth/*.c",
    "output-kind": "base/kind.c",
    "lot": "quality/lot/*.c base/units.c",
    "callout": f"settings/callout.c texture/*_parameters.c {UNITS}",
    "feature-string": f"texture/feature/language.c {UNITS}",
    "parameters": f"texture/arguments.c texture/*_parameters.c {UNITS}",
    "limit": f"settings/limit*.c texture/feature/language.c texture/arguments.c {UNITS}",
}
NUMBERS = ["0", "-1", "1e308", "1e-320", "1e30", "nan", "inf", "65536", "4294967296", "9" * 20]


def write_dictionary(folder, target):
    """The short texts in the parser's source, which are the words that it looks for."""
    words = set(NUMBERS)
    for pattern in SOURCES.get(target, f"io/*/{target.replace('-', '_')}.c").split():
        for path in (ROOT / "src").glob(pattern):
            texts = re.findall(r'"((?:[^"\\\n]|\\.)*)"', path.read_text())
            words |= {text for text in texts if re.fullmatch(r"[^\\]{1,24}(?<!\.h)", text)}
    lines = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in sorted(words))
    (folder / f"{target}.dict").write_text("".join(f'"{line}"\n' for line in lines))


if __name__ == "__main__":
    out = Path(sys.argv[1])
    write(out, seeds())
    for child in [child for child in out.iterdir() if child.is_dir()]:
        write_dictionary(out, child.name)
