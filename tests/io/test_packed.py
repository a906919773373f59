"""gzip, Keyence ZON and NPY beyond their specimens, and the formats that are only named."""

import gzip
import hashlib
import io
import struct
import subprocess
import tarfile

import numpy as np
import packed_files as packed
import pytest
import specimens as make
from harness import run, run_json
from reading import load
from seeds import DATX_WRITER
from specimens import DX, NM, SCALES, SOLID, SPECIMENS


@pytest.fixture
def save(tmp_path):
    def write(data):
        (tmp_path / "part").write_bytes(data)
        return tmp_path / "part"

    return write


def refusal(path):
    return run("info", path, *SCALES, status=2).stderr


ONE_OF_EACH = {specimen.format: specimen for specimen in SPECIMENS.values()}


@pytest.mark.parametrize("name", ONE_OF_EACH)
def test_gzip_round_any_format(name, save, tmp_path):
    specimen = ONE_OF_EACH[name]
    z, _, _ = load(save(gzip.compress(specimen.data)), tmp_path, *specimen.options)
    np.testing.assert_allclose(z, specimen.nm * 1e-9, rtol=1e-6)


@pytest.mark.skipif(not DATX_WRITER.exists(), reason="this build lacks HDF5")
def test_gzip_round_datx(save):
    data = gzip.compress(subprocess.check_output(DATX_WRITER))
    assert run_json("info", save(data))["input"]["format"] == "zygo-datx"


def test_the_hash_is_that_of_the_packed_file():
    data = gzip.compress(make.gsf())
    described = run_json("info", "-", stdin=data)["input"]
    assert described["sha256"] == hashlib.sha256(data).hexdigest()


def test_damaged_gzip(save):
    """The content is a whole table each time, so only the stream shows the fault."""
    good = gzip.compress(b"1 5 2 8\n7 3 9 4\n")
    assert run_json("info", save(good + bytes(512)), *SCALES)["input"]["ny"] == 2
    assert "truncated" in refusal(save(good[:-1]))
    assert "truncated" in refusal(save(good + good[:12]))
    assert "damaged" in refusal(save(good + b"\x1f"))
    assert "damaged" in refusal(save(good[:-8] + bytes(4) + good[-4:]))
    assert "empty" in refusal(save(gzip.compress(b"")))


def test_bombs(save):
    zeros = gzip.compress(bytes(1 << 20))
    message = refusal(save(zeros * 4000))
    assert "beyond the limit" in message and int(message.split("unpack to ")[1].split()[0]) < 2e8
    assert "beyond the limit" in refusal(save(gzip.compress(zeros * 100)))
    flat = make.tiff(np.zeros((1024, 1024)), "u1", tile=256, deflate=True)
    assert "beyond the limit" in refusal(save(gzip.compress(flat)))
    nested = make.gsf()
    for _ in range(4):
        nested = gzip.compress(nested)
    assert "nests deeper" in refusal(save(nested))
    members = packed.zon_members(NM, DX)
    members[packed.ZON_HEIGHTS] = packed.zstandard(*[(b"\0", 1 << 17)] * 1000)
    assert "beyond the limit" in refusal(save(packed.zon(members, packed=False)))


def test_damaged_zon(save):
    good = packed.zon_members(NM, DX)
    for name, content, cause in (
        (packed.ZON_HEIGHTS, packed.zstandard(good[packed.ZON_HEIGHTS])[:-1], "truncated"),
        (packed.ZON_HEIGHTS, good[packed.ZON_HEIGHTS][:-1], "truncated"),
        (packed.ZON_HEIGHTS, b"\x28\xb5\x2f\xfd" + b"\xff" * 20, "damaged"),
        (packed.ZON_FLAGS, packed.zon_members(NM.T, DX)[packed.ZON_FLAGS], "do not fit"),
        (packed.ZON_FLAGS, good[packed.ZON_FLAGS][:-1], "do not fit"),
    ):
        assert cause in refusal(save(packed.zon(good | {name: content}, packed=False)))


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("code", "u1 i1 u2 i2 u4 i4 u8 i8 f2 f4 f8".split())
def test_npy_types(order, code, save, tmp_path):
    values = (SOLID if code[0] == "u" else SOLID - 60).astype(order + code)
    if code[0] == "f":
        values[0, :4] = 1e-7, -0.333, 65000, np.nan
    else:
        values[0, :2] = np.iinfo(code).min, np.iinfo(code).max
    z, _, _ = load(save(packed.npy(values)), tmp_path, *SCALES)
    np.testing.assert_allclose(z, values.astype(float) * 1e-9, rtol=1e-15)


def test_npy_that_holds_no_map(save):
    trace = np.column_stack([np.arange(SOLID.size), SOLID.ravel()])
    for array, cause in (
        (SOLID.astype(complex), "<c16"),
        (SOLID > 50, "|b1"),
        (SOLID.astype(object), "|O"),
        (np.zeros(5, [("x", "<f8"), ("z", "<f8")]), "records"),
        (np.stack([SOLID] * 3, axis=-1), "more than two axes"),
        (SOLID[:0], "empty"),
        (trace, "coordinates"),
        (trace.T, "coordinates"),
    ):
        assert cause in refusal(save(packed.npy(array)))
    narrow = save(packed.npy(SOLID.reshape(-1, 2)))
    assert "only 2 points wide" in run_json("info", narrow, *SCALES)["warnings"][0]


def compound_file(stream):
    return b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504) + stream.encode("utf-16le")


def tar():
    data = io.BytesIO()
    with tarfile.open(fileobj=data, mode="w") as out:
        out.addfile(tarfile.TarInfo("a"))
    return data.getvalue()


NOISE = bytes(range(256))
GWYDDION = "--reader gwyddion"
FOREIGN = {
    "JPK": (make.tiff(SOLID, ">i4", {0x8000: b"2.0\0"}), GWYDDION),
    "LEXT": (make.tiff(SOLID, "<u2", {270: b"<TiffTagDescData/>\0"}), GWYDDION),
    "Nanoscope": (b"\\*File list\r\n\\Version: 0x09010201\r\n\x1a" + NOISE, GWYDDION),
    "Igor": (struct.pack("<hhh", 5, -12, 7) + bytes(400), GWYDDION),
    "Nanosurf": (b"[DataSet]\r\nVersion=2\r\n" + NOISE, GWYDDION),
    "WSxM": (b"WSxM file copyright UAM\r\n1 2 3 4\r\n5 6 x 8\r\n1 2 3 4\r\n", GWYDDION),
    "NT-MDT": (b"\1\xb0\x93\xff" + NOISE, GWYDDION),
    "Ambios": (b"Binary TrueMap Data File \\ Ambios File Format\r\n" + NOISE, GWYDDION),
    "Mountains document": (compound_file("ScopedContents"), "SUR or X3P"),
    "(.xls)": (compound_file("Workbook"), ".xlsx or CSV"),
    "(.ods)": (
        make.archive({"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}, 0),
        "CSV",
    ),
    "MATLAB": (b"MATLAB 5.0 MAT-file".ljust(124) + NOISE, "writematrix"),
    "PDF": (b"%PDF-1.7\n" + NOISE, "export"),
    "JPEG": (b"\xff\xd8\xff\xe0" + NOISE, "export"),
    "ZIP": (make.archive({"a.txt": "1 2"}), "unpack"),
    "tar archive": (gzip.compress(tar()), "unpack"),
    "not in a known format": (NOISE, GWYDDION),
}


@pytest.mark.parametrize("name", FOREIGN)
def test_a_refusal_names_the_format(name, save):
    data, advice = FOREIGN[name]
    message = refusal(save(data)).partition("/part: ")[2]
    assert name in message and advice in message


def test_a_vendors_header_above_a_table_does_not_stop_it(save, tmp_path):
    rows = "".join(" ".join(map(str, row)) + "\n" for row in SOLID)
    z, _, _ = load(save(f"WSxM file copyright UAM\n{rows}".encode()), tmp_path, *SCALES)
    np.testing.assert_allclose(z, SOLID * 1e-9)
