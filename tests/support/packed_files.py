"""Workbooks, ZON and NPY files, built from their layouts."""

import io
import struct
import zipfile
from xml.sax.saxutils import escape, quoteattr

import numpy as np


def archive(members, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as out:
        for name, content in members.items():
            out.writestr(zipfile.ZipInfo(name), content, method)
    return data.getvalue()


def npy(array, version=None):
    data = io.BytesIO()
    np.lib.format.write_array(data, array, version)
    return data.getvalue()


def zstandard(*blocks):
    """One frame of RFC 8878. A block is bytes to store, or (one byte, its number of repeats)."""
    frame = [b"\x28\xb5\x2f\xfd\0\x38"]
    for number, block in enumerate(blocks, 1):
        content, size, kind = (*block, 1) if isinstance(block, tuple) else (block, len(block), 0)
        frame += [(size << 3 | kind << 1 | (number == len(blocks))).to_bytes(3, "little"), content]
    return b"".join(frame)


ZON_HEIGHTS = "4cdb0c75-5706-48cc-a9a1-adf395d609ae"
ZON_FLAGS = "9e7ca6dd-0e6a-4d7b-8986-f0a7b773c916"
ZON_CALIBRATION = "686613b8-27b5-4a29-8ffc-438c2780873e"
ZON_DEVICE = "cbc1d39b-215f-4d56-a20e-cf8e5f570755"
ZON_SCAN = "1d35862b-3b48-4df2-9235-833ef590b043"


def zon_members(nm, spacing, padding=0):
    def array(values, dtype):
        rows = np.pad(values, ((0, 0), (0, padding))).astype(dtype)
        return struct.pack("<4I", *nm.shape[::-1], rows.itemsize, rows[0].nbytes) + rows.tobytes()

    flags = np.where(np.isnan(nm), 1 + np.arange(len(nm))[:, None] % 2, 64 * (nm > 60))
    calibration = (
        f"<Calibration><XYCalibration><MeterPerPixel>{spacing}</MeterPerPixel></XYCalibration>"
        "<ZCalibration><MeterPerUnit>2.5E-10</MeterPerUnit></ZCalibration></Calibration>"
    )
    return {
        ZON_CALIBRATION: calibration.encode("utf-8-sig"),
        ZON_HEIGHTS: array(np.nan_to_num(nm, nan=50) * 4, "<i4"),
        ZON_FLAGS: array(flags, "u1"),
        ZON_DEVICE: b"<Device><DeviceModelName>VR-1</DeviceModelName></Device>",
        ZON_SCAN: b"<Scan><ScanDateTime>02/29/2024 13:58:02 -06:00</ScanDateTime></Scan>",
    }


def zon(members, packed=True):
    if packed:
        members = {name: zstandard(data[:9], data[9:]) for name, data in members.items()}
    head = struct.pack("<4sI5sII", b"KPK1" if packed else b"KPK0", 5, b"BMxyz", 4, 2)
    return head + archive(members, zipfile.ZIP_STORED)


class Stored(str):
    """A cell as its XML goes on after the address."""


DATE_STYLE, OWN_DATE_STYLE, UNIT_STYLE = 1, 2, 3
STYLES = (
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm"/>'
    '<numFmt numFmtId="165" formatCode="[Red]0.0&quot; mm&quot;\\m"/></numFmts>'
    '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/>'
    '<xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>'
)


def cell_xml(value, strings):
    """Texts are inline if `strings` is None, and else each is shared, in two runs."""
    if isinstance(value, Stored):
        return value
    if not isinstance(value, str):
        return "/>" if np.isnan(value) else f"><v>{value:.17G}</v></c>"
    if strings is None:
        return f' t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    runs = "".join(f"<r><t>{escape(part)}</t></r>" for part in (value[:1], value[1:]))
    strings.append(f"<si>{runs}<rPh><t>reading</t></rPh></si>")
    return f' t="s"><v>{len(strings) - 1}</v></c>'


def sheet_xml(rows, strings=None, top=1, left=0):
    """A cell that is None is left out, and NaN is stored without a value."""
    lines = []
    for number, row in enumerate(rows, top):
        cells = (
            f'<c r="{chr(ord("A") + column)}{number}"{cell_xml(value, strings)}'
            for column, value in enumerate(row, left)
            if value is not None
        )
        lines.append(f'<row r="{number}">{"".join(cells)}</row>')
    return f"<worksheet><sheetData>{''.join(lines)}</sheetData></worksheet>"


def workbook(sheets, inline=False, **corner):
    """Each sheet is a list of rows, or its XML. Members are numbered against the order of tabs."""
    strings = None if inline else []
    members, tabs, links = {}, "", {"styles": "styles.xml", "sharedStrings": "sharedStrings.xml"}
    relations = "".join(
        f'<Relationship Id="{kind}" Type="urn:x/{kind}" Target="{to}"/>'
        for kind, to in links.items()
    )
    for number, (name, rows) in enumerate(sheets.items()):
        member = f"worksheets/sheet{len(sheets) - number}.xml"
        xml = rows if isinstance(rows, str) else sheet_xml(rows, strings, **corner)
        members["xl/" + member] = xml
        tabs += f'<sheet name={quoteattr(name)} sheetId="{number + 1}" r:id="rId{number}"/>'
        target = "/xl/" + member if inline else member
        relations += f'<Relationship Id="rId{number}" Type="urn:x/worksheet" Target="{target}"/>'
    members["xl/sharedStrings.xml"] = f"<sst>{''.join(strings or [])}</sst>"
    head = {
        "xl/workbook.xml": f'<workbook xmlns:r="urn:r"><sheets>{tabs}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{relations}</Relationships>",
        "xl/styles.xml": STYLES,
    }
    return archive(head | members)


def mitutoyo(nm, dx, settings=("CUT 0.8mm", "N 5", "CUV R", "LS  2.5µm"), inches=False, kind="P"):
    x_unit, z_unit, symbol = (0.0254, 25.4, "µin") if inches else (1e-3, 1e3, "µm")
    rows = [
        [None, None, 100 - i, 99 - i, (i + 1) * dx / x_unit, z / z_unit, i, 99 - i]
        for i, z in enumerate(nm)
    ]
    rows[0][0] = f"Ra     3.308  {symbol}      "
    for row, setting in zip(rows, settings, strict=False):
        row[1] = setting
    certificate = [[], [None] * 4 + ["29- Feb -2024"], [None, "Standard", "ISO 1997", "N", "3"]]
    certificate += [[None, " Profile", kind, "Cut-Off", "0.03in" if inches else "0,25mm"]]
    certificate += [[None, "λs", "8µm", "Filter", "GAUSS"]]
    return workbook({"Certificate": certificate, "DATA": rows + [[np.nan] * 6] * 3})
