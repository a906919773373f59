"""Every reader on files built in specimens.py: good ones, damaged ones and refused ones."""

import hashlib
import struct
import zipfile

import numpy as np
import pytest
import specimens as make
from harness import run, run_json
from reading import load_and_damage
from specimens import DX, DY, NM, SCALES, SOLID, SPECIMENS, X3P_VALUES


@pytest.fixture
def path(tmp_path):
    """Its extension is no help."""
    return tmp_path / "part.TXT"


@pytest.mark.parametrize("name", SPECIMENS)
def test_specimen(name, path):
    specimen = SPECIMENS[name]
    path.write_bytes(specimen.data)
    (z, dx, dy), facts = load_and_damage(path, 50, 100, *specimen.options)
    assert specimen.warning in facts.get("warning", "")
    assert bool(specimen.warning) == ("warning" in facts)
    np.testing.assert_allclose(z, specimen.nm * 1e-9, rtol=1e-6)
    assert (dx, dy) == pytest.approx((DX, specimen.dy), rel=1e-6, abs=0)
    expected = {"format": specimen.format} | specimen.described
    assert {key: facts.get(key) for key in expected} == expected


def test_every_listed_format_has_a_specimen():
    listed = {line.split()[0] for line in run("formats").stdout.splitlines()[1:] if line}
    elsewhere = {"text", "zygo-datx"}
    assert listed - elsewhere == {specimen.format for specimen in SPECIMENS.values()}


def patched(data, offset, layout, *values):
    data = bytearray(data)
    struct.pack_into(layout, data, offset, *values)
    return bytes(data)


def bomb():
    """An archive whose directory claims 4 GB for a few bytes."""
    data = make.archive({"main.xml": "<a/>"})
    return patched(data, data.rindex(b"PK\1\2") + 24, "<I", 0xFFFFFFF0)


ENTITY = '<!DOCTYPE a [<!ENTITY e SYSTEM "part.TXT">]><a><Record2>&e;</Record2></a>'
COLOUR = np.stack([SOLID] * 3, axis=-1)

REFUSED = {
    "empty": (b"", "empty"),
    "foreign": (bytes(range(256)) * 4, "not in a known format"),
    "no point": (make.gsf(NM * np.nan), "none of its 7 × 4 points"),
    "no units": (make.gsf(units=""), "give --z-unit and --spacing"),
    "no spacing": (make.gsf(units="ZUnits = m\n"), "give --spacing"),
    "volts": (
        make.gsf(units="XYUnits = m\nZUnits = V\n"),
        'not a height map: its values are in "V"',
    ),
    "tmd": (make.tmd(), "give --z-unit"),
    "tiff": (make.tiff(NM, "<f4"), "give --z-unit and --spacing"),
    "degrees": (
        make.tiff(NM, "<f4", {33550: ("d", 1, 1, 0), 34735: ("H", 1, 1, 0, 1, 1024, 0, 1, 2)}),
        "no spacing",
    ),
    "huge sdf": (patched(make.sdf_binary("bISO-2.0", 7), 42, "<II", 2**32 - 1, 2**32 - 1), "trunc"),
    "huge sur": (patched(make.sur_object(streams=1), 108, "<II", 30000, 30000), "truncated"),
    "huge tiff": (make.tiff(NM, "<f4", {256: ("I", 30000), 257: ("I", 30000)}), "truncated"),
    "huge x3p": (make.x3p(X3P_VALUES, size=(30000, 30000, 1)), "truncated"),
    "bomb": (bomb(), "beyond the limit"),
    "entity": (make.archive({"main.xml": ENTITY}), "DOCTYPE"),
    "nesting": (make.archive({"main.xml": "<a>" * 40 + "</a>" * 40}), "nest deeper"),
    "bad xml": (make.x3p(X3P_VALUES, edit=("</CZ>", "")), "main.xml: not well-formed"),
    "cloud": (make.x3p(X3P_VALUES, edit=(">SUR<", ">PCL<")), "point cloud"),
    "absolute": (make.x3p(X3P_VALUES, edit=("<CY><AxisType>I", "<CY><AxisType>A")), "y axis"),
    "wrong type": (make.x3p(X3P_VALUES, z_axis="<DataType>F</DataType>"), "too long"),
    "bad scale": (
        make.x3p(X3P_VALUES, z_axis="<DataType>D</DataType><Increment>1 µm</Increment>"),
        "height scale",
    ),
    "short list": (make.x3p_text(NM[1:]), "lists 21 heights, but describes 28"),
    "no member": (make.archive({"index.xml": make.PLUX_INDEX}), '"LAYER_0.raw" is missing'),
    "sdf word": (make.sdf_text(gap="1.2.3").encode(), '"1.2.3", is no number'),
    "sdf surplus": (make.sdf_text(gap="1 2").encode(), "more heights"),
    "sdf packed": (patched(make.sdf_binary("bBCR-1.0", 5), 78, "B", 1), "compressed"),
    "spectra": (make.sur_object(kind=21), "spectra"),
    "uneven": (make.opdx(make.opdx_profile(np.arange(7) ** 2 * DX)), "not evenly spaced"),
}

# Options cannot make these into heights.
IMAGES = {
    "sur": make.sur_object(kind=10),
    "zygo": make.zygo_dat(phase_bytes=0),
    "opd": make.opd("<f4", 0, b"Intensity"),
    "plu": make.plu(NM, content=0),
    "vk": make.vk4(heights=False),
    "png-8": make.png(SOLID, depth=8),
    "png-colour": make.png(COLOUR, colour=2),
    "tiff-palette": make.tiff(SOLID, "u1", {262: ("H", 3), 320: ("H", *range(768))}),
}


def refusal(path, data, *options):
    path.write_bytes(data)
    done = run("info", path, *options, status=2)
    assert done.stdout == "" and done.stderr.count("\n") == 1 and f"{path}: " in done.stderr
    return done.stderr.replace(str(path), "")


@pytest.mark.parametrize("name", REFUSED)
def test_refused_with_the_cause(name, path):
    data, cause = REFUSED[name]
    assert cause in refusal(path, data)


@pytest.mark.parametrize("name", IMAGES)
def test_an_image_is_no_height_map(name, path):
    assert "not a height map" in refusal(path, IMAGES[name], *SCALES)


def test_channels(path):
    assert 'has 1 "Phase", 2 "Topo"' in refusal(path, make.gwy(), "--channel", "3")
    assert '"deg"' in refusal(path, make.gwy(), "--channel", "phase")
    assert "intensity" in refusal(path, make.vk4(), "--channel", "Intensity", *SCALES)
    assert 'no channel "2"' in refusal(path, make.gsf(), "--channel", "2")


def test_overriding_a_scale_gives_both_values(path):
    path.write_bytes(make.gsf())
    result = run_json("info", path, "--spacing", "2um", "--z-unit", "mm")
    assert result["input"]["dy"] == 2e-6
    assert result["input"]["zmax"] == pytest.approx(np.nanmax(NM) * 1e-12, rel=1e-6, abs=0)
    spacing, unit = result["warnings"]
    assert "0.5 µm × 1.25 µm" in spacing and "2 µm × 2 µm" in spacing
    assert "1 m" in unit and "1 mm" in unit
    assert not run_json("info", path, "--spacing", f"{DX}m,{DY}m", "--z-unit", "m")["warnings"]


def test_doubtful_files_open_with_a_warning(path):
    stored = make.archive(
        {"index.xml": make.PLUX_INDEX, "LAYER_0.raw": b"XXXX" * 27 + bytes(4)}, zipfile.ZIP_STORED
    )
    rotation = ("</Axes>", "<Rotation><r11>0</r11></Rotation></Axes>")
    for data, doubt in (
        (stored.replace(b"XXXX", bytes(4)), "checksum of LAYER_0.raw"),
        (make.gsf(np.nan_to_num(NM * 1e-9, nan=-9999)), "implausible"),
        (make.x3p(X3P_VALUES, edit=rotation), "rotation"),
        (patched(make.sur_object(), 290, "<H", 1), "inverted"),
        (make.nms()[:3468] + bytes(100), "count 0"),
    ):
        path.write_bytes(data)
        assert doubt in " ".join(run_json("info", path)["warnings"])


def test_odd_descriptions_block_nothing(path):
    path.write_bytes(make.x3p(X3P_VALUES, comment="\x01" + "é" * 5000, edit=("02-29", "02-30")))
    described = run_json("info", path)["input"]
    assert "date" not in described and set(described["comment"]) == {"é"}


def test_standard_input():
    assert run_json("info", "-", stdin=make.x3p(X3P_VALUES))["input"]["missing"] == 3
    assert "standard input: " in run("info", "-", stdin=make.gsf()[:-1], status=2).stderr


def test_a_large_file_has_one_hash_however_it_is_read(path):
    data = make.gsf(np.tile(NM * 1e-9, (101, 67)))
    path.write_bytes(data)
    for arguments, stdin in (([path], None), ([path, "--threads", 1], None), (["-"], data)):
        described = run_json("info", *arguments, stdin=stdin)["input"]
        assert described["sha256"] == hashlib.sha256(data).hexdigest()
    assert "truncated" in refusal(path, data[:-1])
