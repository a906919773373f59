"""One small map in every format, built from the formats' layouts without Hilldale's writers.

The map is asymmetric and not square, with dx ≠ dy and holes, so a reader that transposes, flips,
misscales or fills it gives something else.
"""

import gzip
import hashlib
import struct
import zipfile
import zlib
from dataclasses import dataclass, field

import numpy as np
import packed_files
import stylus_files
from packed_files import archive

NX, NY, DX, DY = 7, 4, 0.5e-6, 1.25e-6
# Nanometres, top row first. Whole numbers from 2 to 126 fit every type and are no format's marker.
SOLID = np.random.default_rng(3).permutation(np.arange(2.0, 127))[: NX * NY].reshape(NY, NX)
NM = SOLID.copy()
NM[0, 1] = NM[2, 5] = NM[3, 5] = np.nan
PROFILE = NM[:1]


@dataclass
class Specimen:
    format: str
    data: bytes
    nm: np.ndarray = field(default_factory=lambda: NM)
    dy: float = DY
    options: tuple = ()
    described: dict = field(default_factory=dict)
    warning: str = ""


def pack(values, dtype, gap=np.nan):
    return np.where(np.isnan(values), gap, values).astype(dtype).tobytes()


def record(size, *fields, order="<"):
    """Zeros, with each field of (offset, struct format, values...) packed in."""
    data = bytearray(size)
    for offset, layout, *values in fields:
        struct.pack_into(order + layout, data, offset, *values)
    return bytes(data)


def x3p_xml(body, z_axis="<DataType>D</DataType>", size=(NX, NY, 1), dy=DY, comment="a &amp; b"):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<p:ISO5436_2 xmlns:p="urn:x"><Record1>'
        f"<FeatureType>{'PRF' if size[1] == 1 else 'SUR'}</FeatureType><Axes>"
        f"<CX><AxisType>I</AxisType><DataType>L</DataType><Increment>{DX}</Increment></CX>"
        f"<CY><AxisType>I</AxisType><Increment>\n {dy} </Increment><Offset/></CY>"
        f"<CZ><AxisType>A</AxisType>{z_axis}</CZ></Axes></Record1>"
        "<Record2><Date>2024-02-29T13:58:02.6+02:00</Date><Creator>Prüfung</Creator>"
        "<Instrument><Manufacturer>Maker</Manufacturer><Model>µ1</Model><Serial>N/A</Serial>"
        f"</Instrument><Comment>{comment}</Comment></Record2>\n<Record3><MatrixDimension>"
        "<SizeX>{}</SizeX><SizeY>{}</SizeY><SizeZ>{}</SizeZ></MatrixDimension>".format(*size)
        + "<!-- <DataLink><PointDataLink>false.bin</PointDataLink></DataLink> -->"
        f"{body}</Record3></p:ISO5436_2>"
    )


def x3p(values, valid=None, folder="", encoding="utf-8", md5=None, edit=("", ""), **description):
    members = {"bindata/data.bin": values}
    link = (
        "<PointDataLink>bindata/data.bin</PointDataLink><MD5ChecksumPointData>"
        f"{md5 or hashlib.md5(values).hexdigest().upper()}</MD5ChecksumPointData>"
    )
    if valid is not None:
        members["bindata/valid.bin"] = np.packbits(valid.ravel(), bitorder="little").tobytes()
        link += "<ValidPointsLink>bindata\\valid.bin</ValidPointsLink>"
    xml = x3p_xml(f"<DataLink>{link}</DataLink>", **description).replace(*edit).encode(encoding)
    members |= {"main.xml": xml, "md5checksum.hex": hashlib.md5(xml).hexdigest() + " *main.xml\n"}
    return archive({folder + name: content for name, content in members.items()})


def x3p_text(metres, **description):
    data = ("<Datum/>" if np.isnan(z) else f"<Datum>{z:.15E}</Datum>\n" for z in metres.ravel())
    return archive({"main.xml": x3p_xml(f"<DataList>{''.join(data)}</DataList>", **description)})


X3P_VALUES = pack(NM[::-1] * 1e-9, "<f8")


def x3p_specimens():
    described = {
        "instrument": "Maker µ1",
        "operator": "Prüfung",
        "date": "2024-02-29T13:58:02+02:00",
        "comment": "a & b",
    }
    yield "double", Specimen("x3p", x3p(X3P_VALUES), described=described)
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        yield encoding, Specimen("x3p", x3p(X3P_VALUES, encoding=encoding), described=described)
    for letter, dtype in (("I", "<i2"), ("L", "<i4"), ("F", "<f4")):
        axis = f"<DataType>{letter}</DataType><Increment>1E-0009</Increment><Offset>5e-8</Offset>"
        values = pack(NM[::-1] - 50, dtype, 0)
        yield dtype[1:], Specimen("x3p", x3p(values, ~np.isnan(NM[::-1]), "part/", z_axis=axis))
    yield "text", Specimen("x3p", x3p_text(NM[::-1] * 1e-9))
    yield "downward", Specimen("x3p", x3p(pack(NM * 1e-9, "<f8"), dy=-DY))
    profile = x3p(pack(PROFILE * 1e-9, "<f8"), size=(NX, 1, 1), dy=0)
    yield "profile", Specimen("x3p", profile, PROFILE, DX)
    layers = np.stack([SOLID, NM[::-1], SOLID]) * 1e-9
    for name, data in (
        ("layers", x3p(pack(layers, "<f8"), size=(NX, NY, 3))),
        ("text-layers", x3p_text(layers, size=(NX, NY, 3))),
    ):
        yield name, Specimen("x3p", data, options=("--channel", "2"))
    yield "checksum", Specimen("x3p", x3p(X3P_VALUES, md5="0" * 32), warning="checksum")
    yield "ampersand", Specimen("x3p", x3p(X3P_VALUES, comment="R&D & QA"), warning="stray")
    no_increment = x3p(X3P_VALUES, z_axis="<DataType>D</DataType><Increment>0</Increment>")
    yield "no-increment", Specimen("x3p", no_increment, warning="Increment of z")
    marked = pack(NM[::-1] * 1e-9, "<f8", np.inf)
    yield "alicona", Specimen("x3p", x3p(marked, edit=("Maker", "Alicona Imaging GmbH")))
    infinite = x3p(marked)
    yield "infinite", Specimen("x3p", infinite, warning="3 infinite")


SDF_TYPES = ["u1", "<u2", "<u4", "<f4", "i1", "<i2", "<i4", "<f8"]


def sdf_binary(variant, code, nm=NM):
    dtype = np.dtype(SDF_TYPES[code])
    limits = np.finfo(dtype) if dtype.kind == "f" else np.iinfo(dtype)
    rows, gap = (nm, limits.max) if "BCR" in variant else (nm[::-1], limits.min)
    layout = "<8s10s12s12s" + ("II" if "2.0" in variant else "HH") + "ddddBBB"
    texts = (variant.encode(), b"Maker\0junk", b"290220241358", b"0" * 12)
    header = struct.pack(layout, *texts, *nm.shape[::-1], DX, DY, 1e-9, -1, 0, code, 0)
    return header + pack(rows, dtype, gap)


def sdf_text(variant="aISO-1.0", rows=NM[::-1], gap="BAD", data_type="6", end="\r\n"):
    words = " ".join(gap if np.isnan(z) else f"{z:.0f}" for z in rows.ravel())
    return (
        f"{variant}\nManufacID = Maker\nCreateDate = 290220241358\nnumprofiles={len(rows)}\n"
        f"NumPoints   = {NX}\nXscale = {DX}\nYscale = {DY}\nZscale = 1.0E-9\nCompression = 0\n"
        f"DataType = {data_type}\nCheckType = 0\nOther = 1\n*\n{words}\n\n*\nOperator = QA\n*\n"
    ).replace("\n", end)


def sdf_specimens():
    described = {"instrument": "Maker", "date": "2024-02-29T13:58:00"}
    for variant, codes in (("bISO-1.0", (5, 6, 7)), ("bISO-2.0", (3, 4)), ("bBCR-1.0", range(8))):
        for code in codes:
            yield (
                f"{variant}-{code}",
                Specimen("sdf", sdf_binary(variant, code), described=described),
            )
    yield "profile", Specimen("sdf", sdf_binary("bISO-1.0", 7, PROFILE), PROFILE, DX)
    yield "text", Specimen("sdf", sdf_text().encode(), described=described | {"operator": "QA"})
    yield "text-bom", Specimen("sdf", sdf_text("aISO-2.0").encode("utf-8-sig"))
    yield "text-utf-16", Specimen("sdf", sdf_text().encode("utf-16"))
    bcr = sdf_text("aBCR-1.0", NM, "65535", "UNSIGNED INTEGER ; a comment", "\r")
    yield "text-bcr", Specimen("sdf", bcr.encode())


def sur_object(nm=NM, bits=32, streams=0, kind=2, items=1, channels=1, unit=b"nm", name=b"Z"):
    counts = (nm - 60) * 2
    least = int(np.nanmin(counts))
    values = pack(counts, f"<i{bits // 8}", least - 2)
    if streams:
        parts = [part.tobytes() for part in np.array_split(np.frombuffer(values, "u1"), streams)]
        packed = [zlib.compress(part) for part in parts]
        table = [struct.pack("<II", len(a), len(b)) for a, b in zip(parts, packed, strict=True)]
        values = struct.pack("<I", streams) + b"".join(table + packed)
    header = record(
        512,
        (0, "12sHHHH", b"DSCOMPRESSED" if streams else b"DIGITAL SURF", 0, items, 1, kind),
        (50, "30sH", b"QA".ljust(30), channels),
        (86, "H", 1),
        (98, "Hiiiii", bits, least, int(np.nanmax(counts)), *nm.shape[::-1], nm.size),
        (120, "fff16s16s16s", DX * 1e6, DY * 1e3, 0.5, b"X", b"Y", name),
        (180, "16s16s16s", b"\xb5m  ", b"mm", unit),
        (306, "6H", 2, 58, 13, 29, 2, 2024),
        (334, "HH", 3, 2),
        (474, "f", 60),
    )
    return header + b"odd" + b"\1\2" + values


def sur_specimens():
    described = {"operator": "QA", "date": "2024-02-29T13:58:02", "comment": "odd"}
    yield "32", Specimen("sur", sur_object(), described=described)
    yield "material-code", Specimen("sur", sur_object(channels=7))
    yield "16", Specimen("sur", sur_object(bits=16))
    yield "streams", Specimen("sur", sur_object(streams=3))
    yield "profile", Specimen("sur", sur_object(PROFILE, kind=1), PROFILE, DX)
    colours = 3 * sur_object(SOLID, kind=10, unit=b"")
    yield "colour", Specimen("sur", sur_object(kind=13, channels=4) + colours)
    series = sur_object(SOLID, streams=1, kind=5, items=2) + sur_object(streams=2, name=b"Later")
    yield "series", Specimen("sur", series, options=("--channel", "later"))


def gsf(metres=NM * 1e-9, units="XYUnits = m\nZUnits=m\n"):
    ny, nx = metres.shape
    sizes = f"XRes = {nx}\nYRes = {ny}\nXReal = {nx * DX}\nYReal = {ny * DY}\n"
    header = f"Gwyddion Simple Field 1.0\n{sizes}{units}".encode()
    return header + bytes(4 - len(header) % 4) + pack(metres, "<f4")


def gwy_object(name, components):
    return name + b"\0" + struct.pack("<I", len(components)) + components


def gwy_field(values, unit):
    def unit_object(symbol):
        return gwy_object(b"GwySIUnit", b"unitstr\0s" + symbol + b"\0")

    components = [
        b"data\0D" + struct.pack("<I", values.size) + pack(values, "<f8"),
        b"xres\0i" + struct.pack("<i", NX) + b"yres\0i" + struct.pack("<i", NY),
        b"xreal\0d" + struct.pack("<d", NX * DX) + b"yreal\0d" + struct.pack("<d", NY * DY),
        b"si_unit_xy\0o" + unit_object(b"m") + b"si_unit_z\0o" + unit_object(unit),
    ]
    return gwy_object(b"GwyDataField", b"".join(components))


def gwy():
    meta = b"Date\0s2024-02-29\0Time\0s1:58:02 PM\0Operator\0sQA\0"
    components = [
        b"/12/data/title\0sTopo\0/12/data\0o" + gwy_field(SOLID * 1e-9, b"m"),
        b"/list\0S\2\0\0\0a\0b\0/flag\0b\1",
        b"/3/data\0o" + gwy_field(SOLID, b"deg") + b"/3/data/title\0sPhase\0",
        b"/12/mask\0o" + gwy_field(np.isnan(NM) * 1.0, b""),
        b"/12/meta\0o" + gwy_object(b"GwyContainer", meta),
    ]
    return b"GWYP" + gwy_object(b"GwyContainer", b"".join(components))


def gwyddion_specimens():
    yield "gsf", Specimen("gsf", gsf())
    described = {"channel": "Topo", "operator": "QA", "date": "2024-02-29T13:58:02"}
    yield "gwy", Specimen("gwy", gwy(), described=described, warning="mask")
    old = b"\x40\0\0\0/0/data/title\0T\0\x50\0\0\0/0/data\0" + gwy_field(SOLID * 1e-9, b"nm")
    yield "gwy-old", Specimen("gwy", b"GWYO" + gwy_object(b"GwyContainer", old), SOLID)


def zygo_dat(version=1, resolution=1, phase_bytes=4 * NM.size):
    size, wavelength = 4096 if version == 3 else 834, 1e-9 * (4096, 32768, 131072)[resolution]
    header = record(
        size,
        (0, "IHI", 0x881B036E + version, version, size),
        (60, "I", 10),
        (68, "HHII", NX, NY, phase_bytes, 1709215082),
        (164, "ffff", 0.5, wavelength / 2, 0, 4),
        (184, "f", DX),
        (218, "H", resolution),
        order=">",
    )
    return header + bytes(10) + pack(NM, ">i4", 2147483640)


def opd(dtype, gap, name):
    array = struct.pack("<HHH", NX, NY, np.dtype(dtype).itemsize)
    blocks = [
        (b"Image", 3, struct.pack("<HHH", NX, NY, 1) + bytes(NM.size)),
        (name, 3, array + pack(NM[::-1].T * 2, dtype, gap)),
        (b"", 0, b""),
        (b"Wavelength", 7, struct.pack("<f", 80)),
        (b"Mult", 6, struct.pack("<h", 160)),
        (b"Pixel_size", 7, struct.pack("<f", DX * 1e3)),
        (b"Aspect", 8, struct.pack("<d", DY / DX)),
        (b"Date", 5, b"2/29/2024"),
        (b"Time", 5, b"13:58:02"),
    ]
    entries = [(b"Directory", 1, 24 * (len(blocks) + 1))] + [(n, t, len(v)) for n, t, v in blocks]
    directory = b"".join(struct.pack("<16sHIH", *entry, 0) for entry in entries)
    return b"\1\0" + directory + b"".join(value for _, _, value in blocks)


def opdx_name(text):
    return struct.pack("<I", len(text.encode())) + text.encode()


def opdx_item(name, code, value, prefix=b""):
    width = 1 if len(value) < 256 else 2 if len(value) < 500 else 4
    length = bytes([width]) + len(value).to_bytes(width, "little")
    return opdx_name(name) + bytes([code]) + prefix + length + value


OPDX_END = bytes(4) + b"\x7f\xff\xff"
OPDX_UM = opdx_name("Micrometer") + opdx_name("µm") + struct.pack("<d", 1e6) + bytes(12)


def opdx_length(metres):
    return struct.pack("<d", metres * 1e6) + OPDX_UM


def opdx_map(name, nm, code):
    prefix = opdx_name("Matrix<float>") + (b"" if code else bytes(4) + opdx_name("x.dll"))
    items = [
        opdx_item("Dimension1Extent", 0x13, opdx_length((NY - 1) * DY)),
        opdx_item("Dimension2Extent", 0x13, opdx_length((NX - 1) * DX)),
        opdx_item("DataScale", 0x13, opdx_length(1e-9)),
        opdx_item("Matrix", code, struct.pack("<II", NY, NX) + pack(nm[::-1], "<f4"), prefix),
    ]
    return opdx_item(name, 0x47, b"".join(items) + OPDX_END)


def opdx_profile(positions):
    listed = OPDX_UM + struct.pack("<Q", NX) + pack(positions * 1e6, "<f8")
    items = [
        opdx_item("PositionFunction", 0x7C, listed, opdx_name("ArrayPosition1D")),
        opdx_item("DataScale", 0x13, opdx_length(1e-9)),
        opdx_item("Array", 0x40, b"\x0d\x08\0\0\0" + pack(PROFILE, "<f8"), opdx_name("double")),
    ]
    return opdx_item("Raw", 0x46, b"".join(items) + OPDX_END)


def opdx(profiles=b"", maps=b""):
    stamp = opdx_name("TimeStamp") + struct.pack("<BBQ", 0x15, 1, 133536886820000000)
    meta = stamp + opdx_item("PrimaryData2D", 0x12, b"Raw") + opdx_name("New") + b"\x55junk"
    groups = {"1D_Data": profiles, "2D_Data": maps, "MetaData": meta}
    items = b"".join(opdx_item(name, 0x7D, value + OPDX_END) for name, value in groups.items())
    return b"VCA DATA\1\0\0\x55" + items + OPDX_END


def interferometer_specimens():
    utc = {"date": "2024-02-29T13:58:02Z"}
    for version, resolution in ((1, 0), (2, 1), (3, 2)):
        data = zygo_dat(version, resolution)
        yield f"zygo-{version}", Specimen("zygo-dat", data, dy=DX, described=utc)
    local = {"date": "2024-02-29T13:58:02"}
    yield "opd-i16", Specimen("opd", opd("<i2", 32767, b"RAW_DATA"), described=local)
    yield "opd-f32", Specimen("opd", opd("<f4", 1e38, b"Raw"))
    maps = opdx_map("Other", SOLID, 0) + opdx_map("Raw", NM, 0)
    yield "opdx", Specimen("opdx", opdx(maps=maps), described=utc, warning="2 height channels")
    yield "opdx-plain", Specimen("opdx", opdx(maps=opdx_map("Raw", NM, 0x45)))
    yield "opdx-profile", Specimen("opdx", opdx(opdx_profile(np.arange(NX) * DX)), PROFILE, DX)


def plu(*layers, content=3):
    header = record(
        500,
        (0, "128sI", b"Thu Feb 29 14:58:02 2024", 1709215082),
        (388, "II", *layers[0].shape),
        (404, "ff", DX * 1e6, DY * 1e6),
        (428, "I", content),
        (489, "BBBB", len(layers), 0xFB, 0, 1),
    )
    return header + b"".join(
        struct.pack("<II", *nm.shape) + pack(nm * 1e-3, "<f4", 1000001) + bytes(8 + 3 * nm.size)
        for nm in layers
    )


PLUX_INDEX = (
    '<?xml version="1.0" encoding="utf-8"?>\n<xml><GENERAL><AUTHOR>QA</AUTHOR>'
    f"<DATE>2024-02-29 13:58:02</DATE><FOV_X>{DX * 1e6}</FOV_X><FOV_Y>{DY * 1e6}</FOV_Y>"
    f"<IMAGE_SIZE_X>{NX}</IMAGE_SIZE_X><IMAGE_SIZE_Y>{NY}</IMAGE_SIZE_Y></GENERAL>\n"
    "<INFO><ITEM_0><NAME>Device</NAME><VALUE>S neox</VALUE></ITEM_0></INFO>"
    "<LAYER_0><FILENAME_Z>LAYER_0.raw</FILENAME_Z></LAYER_0></xml>"
)


def vk4(bits=32, heights=True):
    settings = record(
        300, (0, "7I", 300, 2024, 2, 29, 13, 58, 2), (168, "3I", 500000, 1250000, 1000)
    )

    def layer(values):
        return record(796, (0, "3I", NX, NY, bits)) + pack(values, f"<u{bits // 8}")

    intensity = layer(SOLID[::-1])
    height_at = 384 + len(intensity)
    table = (12, "I", 84), (24, "I", 384), (36, "I", height_at * heights)
    header = record(84, (0, "4s", b"VK4_"), *table, (76, "I", height_at + len(intensity)))
    return header + settings + intensity + layer(SOLID) + b"\3\0\0\0" + "µ𝜆".encode("utf-16le")


def al3d(padding):
    tags = {
        "Rows": NY,
        "Cols": NX,
        "PixelSizeYMeter": DY,
        "PixelSizeXMeter": DX,
        "InvalidPixelValue": "3.000000028082e+15",
        "DepthImageOffset": 17 + 8 * 52 + 256,
    }
    entries = [("Version", 1), ("TagCount", len(tags)), *tags.items()]
    head = b"".join(
        struct.pack("20s30s", k.encode(), str(v).encode()) + b"\r\n" for k, v in entries
    )
    rows = np.pad(NM * 1e-9, ((0, 0), (0, padding)))
    return b"AliconaImaging\0\r\n" + head + bytes(254) + b"\r\n" + pack(rows, "<f4", 3e15)


def nms():
    header = record(
        3468,
        (16, "dd20s", -0.1, 65.435, b"OM_MS_2.0"),
        (1076, "20s", b"2024-02-29T13:58"),
        (1368, "IIdd", NX, NY, DX * 1e9, DY * 1e9),
    )
    return header + pack(SOLID + 100, "<u2") + bytes(NM.size)


def frt(version, bits, channels):
    sizes = struct.pack("<III", NX, NY, bits)
    counts = pack(NM[::-1] * 4, "<u2" if bits == 16 else "<i4", 1)
    blocks = {
        0x6C: struct.pack("<Id", 5, 0.25e-9),
        0x0B: bytes(len(counts)) if channels else counts,
        0x66: sizes,
        0x67: struct.pack("<5dI", NX * DX, NY * DY, 0, 0, 1, 0),
    }
    if channels:
        intensity = b"\2\0\0\0" + sizes + bytes(len(counts))
        blocks[0x7D] = bytes(8) + intensity + b"\4\0\0\x10" + sizes + counts
    layout = "<HI" if version == b"1.00" else "<HQ"
    body = b"".join(struct.pack(layout, key, len(value)) + value for key, value in blocks.items())
    return b"FRTM_GLIDERV" + version + struct.pack("<H", len(blocks)) + body


def bcr(kind, order):
    floats = "bcrf" in kind
    header = (
        f"fileformat = {kind}\n% xpixels = 1\nheadersize = 512\nxpixels = {NX}\nypixels = {NY}\n"
        f"xlength = {NX * DX * 1e9}\nylength = {NY * DY * 1e6}\n yunit = µm\nzmin = 5\n"
        f"intelmode = {int(order == '<')}\n" + ("zunit = um\n" if floats else "bit2nm = 0.5\n")
    ).ljust(512)
    values = (
        pack(NM / 1e3, order + "f4", 3.4028e38) if floats else pack(NM * 2, order + "i2", 32767)
    )
    return header.encode("utf-16le" if "unicode" in kind else "latin-1") + values


def tmd(signature=b"Binary TrueMap Data File v2.0"):
    sizes = struct.pack("<II2f", NX, NY, NX * DX * 1e3, NY * DY * 1e3)
    origin = bytes(8 if b"v2" in signature else 0)
    return signature + b"\r\n\0note\0" + sizes + origin + pack(NM * 1e-6, "<f4", -1e10)


def microscope_specimens():
    yield "plu", Specimen("plu", plu(NM), described={"date": "2024-02-29T13:58:02Z"})
    yield "plu-layers", Specimen("plu", plu(SOLID, NM), options=("--channel", "Layer 2"))
    yield "plu-profile", Specimen("plu", plu(PROFILE, content=1), PROFILE, DX)
    plux = archive({"LAYER_0.raw": pack(NM * 1e-3, "<f4"), "./index.xml": PLUX_INDEX})
    described = {"instrument": "Sensofar S neox", "operator": "QA", "date": "2024-02-29T13:58:02"}
    yield "plux", Specimen("plux", plux, described=described)
    described = {"date": "2024-02-29T13:58:02", "comment": "µ𝜆"}
    for bits in (8, 16, 32):
        yield f"vk4-{bits}", Specimen("vk", vk4(bits), SOLID, described=described)
    members = {"Vk4File": vk4(), "Vk6ImageData": archive({})}
    yield "vk6", Specimen("vk", b"VK6\5\0\0\0BMxyz" + archive(members, zipfile.ZIP_STORED), SOLID)
    yield "al3d", Specimen("al3d", al3d(padding=1))
    yield "al3d-unpadded", Specimen("al3d", al3d(padding=0))
    yield "nms", Specimen("nms", nms(), SOLID, described={"date": "2024-02-29T13:58:00"})
    yield "frt-16", Specimen("frt", frt(b"1.00", 16, channels=False))
    yield "frt-32", Specimen("frt", frt(b"1.01", 32, channels=True))
    for kind in ("bcrstm", "bcrf", "bcrstm_unicode", "bcrf_unicode"):
        yield kind, Specimen("bcr", bcr(kind, "<" if "unicode" in kind else ">"))
    for name, data in (
        ("tmd", tmd()),
        ("tmd-1", tmd(b"Binary TrueMap Data File")),
        ("tmd-truemap", tmd(b"Binary Truemap Data File v2.0")),
    ):
        yield name, Specimen("tmd", data, options=("--z-unit", "mm"), warning="states no unit")


def tiff(values, dtype, more=None, tile=None, deflate=False):
    """`more` maps tags to bytes (a text if they end in NUL) or to (struct letter, numbers...)."""
    dtype = np.dtype(dtype)
    order = ">" if dtype.byteorder == ">" else "<"
    ny, nx = values.shape
    if tile:
        padded = np.pad(values, ((0, -ny % tile), (0, -nx % tile)))
        corners = [(y, x) for y in range(0, ny, tile) for x in range(0, nx, tile)]
        blocks = [padded[y : y + tile, x : x + tile] for y, x in corners]
    else:
        blocks = [values[y : y + 3] for y in range(0, ny, 3)]
    blocks = [block.astype(dtype).tobytes() for block in blocks]
    blocks = [zlib.compress(block) for block in blocks] if deflate else blocks
    sizes = [len(block) for block in blocks]
    offsets, counts = ("I", *(8 + np.cumsum([0, *sizes[:-1]]))), ("I", *sizes)
    tags = {256: ("I", nx), 257: ("I", ny), 258: ("H", 8 * dtype.itemsize), 262: ("H", 1)}
    tags |= {259: ("H", 8 if deflate else 1), 339: ("H", " uif".index(dtype.kind))}
    if tile:
        tags |= {322: ("I", tile), 323: ("I", tile), 324: offsets, 325: counts}
    else:
        tags |= {273: offsets, 278: ("I", 3), 279: counts}
    tags |= more or {}

    start = 8 + sum(sizes)
    entries, heap = b"", b""
    for tag, value in sorted(tags.items()):
        if isinstance(value, bytes):
            code, count = 2 if tag < 50000 else 7, len(value)
        else:
            code, count = {"H": 3, "I": 4, "d": 12}[value[0]], len(value) - 1
            value = struct.pack(f"{order}{count}{value[0]}", *value[1:])
        if len(value) > 4:
            at = start + 6 + 12 * len(tags) + len(heap)
            heap, value = heap + value, struct.pack(order + "I", at)
        entries += struct.pack(order + "HHI4s", tag, code, count, value)
    head = (b"II" if order == "<" else b"MM") + struct.pack(order + "HI", 42, start)
    return head + b"".join(blocks) + struct.pack(order + "H", len(tags)) + entries + bytes(4) + heap


def park(code, dtype):
    header = record(
        580,
        (4, "64s", "Z Height".encode("utf-16le")),
        (100, "II", NX, NY),
        (140, "dd", NX * DX * 1e6, NY * DY * 1e6),
        (220, "ddd16s", -0.5e-3, 2, 0, "um".encode("utf-16le")),
        (348, "I", code),
    )
    tags = {50432: ("I", 0x0E031301), 50433: ("I", 0x01000002), 50435: header}
    return tiff(np.zeros((2, 2)), "u1", tags | {50434: pack(-SOLID[::-1], dtype)})


def png(rows, depth=16, colour=0, transparent=None):
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    chunks = [chunk(b"IHDR", struct.pack(">IIBBBBB", NX, NY, depth, colour, 0, 0, 0))]
    if transparent is not None:
        chunks.append(chunk(b"tRNS", struct.pack(">H", transparent)))
    lines = b"".join(b"\0" + pack(row, f">u{depth // 8}", transparent or 0) for row in rows)
    chunks += [chunk(b"IDAT", zlib.compress(lines)), chunk(b"IEND", b"")]
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)


SCALES = ("--spacing", "0.5um,1.25um", "--z-unit", "nm")


def image_specimens():
    for dtype in ("<f4", ">f8"):
        yield f"tiff{dtype}", Specimen("tiff", tiff(NM, dtype), options=SCALES)
    for dtype in ("u1", ">u2", "<i2", "<u4"):
        yield f"tiff{dtype}", Specimen("tiff", tiff(SOLID, dtype), SOLID, options=SCALES)
    turned = tiff(NM[::-1, ::-1], "<f4", {274: ("H", 3)})
    yield "tiff-turned", Specimen("tiff", turned, options=SCALES)

    keys = ("H", 1, 1, 0, 2, 3076, 0, 1, 9001, 4099, 0, 1, 9001)
    geo = {33550: ("d", DX, DY, 0), 34735: keys}
    wide = np.tile(NM, (5, 5))
    lowest = np.nan_to_num(wide * 1e-9, nan=np.finfo("f4").min)
    tiled = tiff(lowest, "<f4", geo | {42113: b"-3.40282e+38\0"}, tile=16, deflate=True)
    yield "geotiff-tiled", Specimen("tiff", tiled, wide)
    items = b'<Item role="offset">5e-8</Item><Item name="SCALE" role="scale">1e-9</Item>\0'
    scaled = tiff(np.nan_to_num(NM - 50, nan=-9999), ">i4", geo | {42112: items, 42113: b"-9999\0"})
    yield "geotiff-scaled", Specimen("tiff", scaled)
    for code, dtype in enumerate(("<i2", "<i4", "<f4")):
        described = {"channel": "Z Height"}
        yield f"park{dtype}", Specimen("tiff", park(code, dtype), SOLID, described=described)

    yield "png", Specimen("png", png(SOLID * 300), SOLID * 300, options=SCALES)
    yield "png-key", Specimen("png", png(NM, transparent=999), options=SCALES)
    with_alpha = np.stack([SOLID, ~np.isnan(NM) * 65535.0], axis=-1)
    yield "png-alpha", Specimen("png", png(with_alpha, colour=4), options=SCALES)


def packed_specimens():
    make = packed_files
    described = {"instrument": "Keyence VR-1", "date": "2024-02-29T13:58:02-06:00"}
    yield "zon", Specimen("zon", make.zon(make.zon_members(NM, DX)), dy=DX, described=described)
    yield "zon-plain", Specimen("zon", make.zon(make.zon_members(NM, DX, 1), packed=False), dy=DX)

    yield "npy", Specimen("npy", make.npy(NM), options=SCALES)
    fortran = make.npy(np.asfortranarray(NM[None], ">f4"), (2, 0))
    yield "npy-fortran", Specimen("npy", fortran, options=SCALES)
    for name, values in (("npy-1d", PROFILE[0]), ("npy-column", PROFILE.T)):
        yield name, Specimen("npy", make.npy(values, (3, 0)), PROFILE, DX, SCALES)

    head = [["Z unit", "nm"], ["X spacing", DX * 1e6, "µm"], ["Y spacing", DY * 1e6, "µm"], []]
    matrix = make.workbook({"R&D": head + NM.tolist()}, top=3, left=2)
    yield "xlsx", Specimen("xlsx", matrix, described={"channel": "R&D"})
    points = [[x * DX * 1e6, y * DY * 1e6, z] for (y, x), z in np.ndenumerate(NM[::-1])]
    listed = make.workbook({"List": [["x (µm)", "y (µm)", "z (nm)"], *points]}, inline=True)
    yield "xlsx-list", Specimen("xlsx", listed)
    described = {"instrument": "Mitutoyo Surftest", "date": "2024-02-29T00:00:00"}
    for name, inches in (("mitutoyo", False), ("mitutoyo-inches", True)):
        data, warning = make.mitutoyo(PROFILE[0], DX, inches=inches), "µin" * inches
        yield name, Specimen("xlsx", data, PROFILE, DX, described=described, warning=warning)

    whole, first, second = (
        gzip.compress(part, mtime=0) for part in (gsf(), gsf()[:99], gsf()[99:])
    )
    for name, data in (("gzip", whole), ("gzip-members", first + second)):
        yield name, Specimen("gzip", data, described={"format": "gsf"})


def stylus_specimens():
    make, row = stylus_files, PROFILE[0]

    def profile(name, text, **more):
        return Specimen(name, text.encode("latin-1"), PROFILE, DX, **more)

    described = {"instrument": "MarSurf, Prüfraum", "date": "2024-02-29T13:58:02"}
    yield "mahr", profile("mahr", make.mahr(row, DX), described=described)
    yield "surfcom", profile("surfcom", make.surfcom(row, DX), warning="is unknown")
    trace = make.tencor_trace(row, DX)
    yield "tencor-trace", profile("tencor", trace, warning="5 height", described={"channel": "Raw"})
    yield "tencor-map", Specimen("tencor", make.tencor_map(NM, DX, DY).encode(), warning="ångström")
    yield "prf", profile("prf", make.prf(row, DX), described={"comment": "ground flat"})
    described = {"operator": "A. Smith", "date": "2024-02-29T13:58:00", "comment": "ground flat"}
    yield "smd", profile("smd", make.smd(row, DX), described=described)
    yield "nist-xml", profile("nist-xml", make.nist(row, DX))
    described = {"date": "2001-09-09T01:46:40Z", "comment": "flat # 2"}
    ascii_map = make.zygo_ascii(NM, DX).encode()
    yield "zygo-ascii", Specimen("zygo-ascii", ascii_map, dy=DX, described=described)


SPECIMENS = {
    prefix + name: specimen
    for prefix, group in (
        ("x3p-", x3p_specimens),
        ("sdf-", sdf_specimens),
        ("sur-", sur_specimens),
        ("", gwyddion_specimens),
        ("", interferometer_specimens),
        ("", microscope_specimens),
        ("", packed_specimens),
        ("", stylus_specimens),
        ("", image_specimens),
    )
    for name, specimen in group()
}
