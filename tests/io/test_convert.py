"""The commands convert and info, and other programs on the files that we write."""

import hashlib
import struct
import subprocess
import xml.etree.ElementTree as ET
import zipfile

import numpy as np
import pytest
import specimens as make
from harness import needs_gwyddion, read_gsf, run, run_json, write_gsf
from reading import load, read_sdf
from specimens import DX, DY, NM, NX, NY, X3P_VALUES

WRITTEN = ["x3p", "sdf", "gsf", "sur"]
ODD = 'a < b & "c" = µ'


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "source"
    path.write_bytes(make.x3p(X3P_VALUES, comment='a &lt; b &amp; "c" = µ'))
    return path


@pytest.mark.parametrize("extension", WRITTEN)
def test_nothing_is_lost(extension, source):
    copy = source.with_suffix("." + extension.upper())
    run("convert", source, copy)
    z, dx, dy = load(copy, source.parent)
    tolerance = 0 if extension in ("x3p", "sdf") else 1e-7
    np.testing.assert_allclose(z, NM * 1e-9, rtol=tolerance)
    np.testing.assert_allclose((dx, dy), (DX, DY), rtol=tolerance)
    result = run_json("info", copy)
    described = [result["input"][key] for key in ("format", "instrument", "operator", "date")]
    assert described == [extension, "Maker µ1", "Prüfung", "2024-02-29T13:58:02+02:00"]
    assert result["input"]["comment"] == ODD and not result["warnings"]

    again = source.with_name("again")
    run("convert", source, again, "--format", extension, env={"TZ": "Asia/Tokyo"})
    assert again.read_bytes() == copy.read_bytes()


def test_x3p_follows_the_standard(source):
    run("convert", source, source.with_suffix(".x3p"))
    with zipfile.ZipFile(source.with_suffix(".x3p")) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
        assert {entry.date_time for entry in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}
    root = ET.fromstring(members["main.xml"])
    assert root.tag == "{http://www.opengps.eu/2008/ISO5436_2}ISO5436_2"
    assert root.findtext("Record2/Comment") == ODD
    assert members["bindata/data.bin"] == X3P_VALUES
    assert root.findtext(".//MD5ChecksumPointData") == hashlib.md5(X3P_VALUES).hexdigest()
    assert members["md5checksum.hex"][:32].decode() == hashlib.md5(members["main.xml"]).hexdigest()


def gwyddion_field(data, key):
    """The values and the width and height of a data field in a GWY file."""
    at = data.index(key + b"\0oGwyDataField\0")
    size = [struct.unpack_from("<d", data, data.index(k, at) + 7)[0] for k in (b"xreal", b"yreal")]
    values = np.frombuffer(data, "<f8", NX * NY, data.index(b"data\0D", at) + 10)
    return values.reshape(NY, NX), size


@needs_gwyddion
@pytest.mark.parametrize("extension", WRITTEN)
def test_gwyddion_reads_the_same_heights(extension, source):
    ours, theirs = source.with_suffix("." + extension), source.with_suffix(".gwy")
    run("convert", source, ours)
    command = ["gwyddion", f"--convert-to-gwy={theirs}", ours]
    subprocess.run(command, check=True, capture_output=True, env={"HOME": source.parent})
    z, size = gwyddion_field(theirs.read_bytes(), b"/0/data")
    # Gwyddion shows the first stored row at the top, where the ISO formats mean the bottom.
    z = z[::-1] if extension in ("x3p", "sdf") else z
    measured = ~np.isnan(NM)
    np.testing.assert_allclose(z[measured], NM[measured] * 1e-9, rtol=1e-6)
    np.testing.assert_allclose(size, (NX * DX, NY * DY), rtol=1e-6)


@pytest.mark.parametrize("extension", WRITTEN)
def test_long_flat_profile(extension, tmp_path):
    """More points than SDF 1.0 can count, and no range of heights for SUR to scale."""
    source = write_gsf(tmp_path / "a.gsf", np.full((1, 70000), -(2.0**-20)))
    run("convert", source, tmp_path / f"b.{extension}")
    run("convert", tmp_path / f"b.{extension}", tmp_path / "c.gsf")
    np.testing.assert_array_equal(read_gsf(tmp_path / "c.gsf")[0], read_gsf(source)[0])


def test_lost_precision_is_reported(tmp_path):
    (tmp_path / "far").write_bytes(make.x3p(make.pack(0.076 + NM * 1e-9, "<f8")))
    assert "single precision" in run("convert", tmp_path / "far", tmp_path / "a.gsf").stderr
    assert run("convert", tmp_path / "far", tmp_path / "a.sur").stderr == ""
    np.testing.assert_allclose(
        load(tmp_path / "a.sur", tmp_path)[0][::-1] - 0.076, NM * 1e-9, rtol=0, atol=1e-15
    )


def test_form_is_removed_only_on_request(source):
    out = source.with_suffix(".sdf")
    run("convert", source, out, "--form", "plane")
    y, x = np.nonzero(~np.isnan(NM))
    plane = np.stack([np.ones_like(x), x, y], axis=1)
    residue = NM[y, x] - plane @ np.linalg.lstsq(plane, NM[y, x], rcond=None)[0]
    np.testing.assert_allclose(read_sdf(out)[0][y, x], residue * 1e-9, atol=1e-18)
    assert np.array_equal(np.isnan(read_sdf(out)[0]), np.isnan(NM))
    assert "plane" in run_json("info", out)["input"]["comment"]


def test_a_filter_alone_halves_its_cut_off_and_leaves_the_tilt(tmp_path):
    wave = np.cos(2 * np.pi * np.arange(200) / 20) * np.ones((60, 1))
    tilt = np.arange(200) / 50
    source = write_gsf(tmp_path / "a.gsf", (tilt + wave) * 1e-6)
    run("convert", source, tmp_path / "b.gsf", "--s-filter", "20um")
    z = read_gsf(tmp_path / "b.gsf")[0]
    assert np.ptp((z - (tilt + wave / 2) * 1e-6)[30, 50:150]) < 1e-10


def test_a_failure_loses_nothing(source):
    older = source.with_suffix(".x3p")
    older.write_bytes(b"older")
    assert "cannot write" in run("convert", source, source.with_suffix(".doc"), status=2).stderr
    run("convert", source.with_name("absent"), older, status=2)
    run("convert", source, source, "--format", "gsf", status=2)
    assert older.read_bytes() == b"older" and source.read_bytes()[:2] == b"PK"
    assert sorted(source.parent.iterdir()) == [source, older]


def test_info_for_people_and_beside_analyze(source):
    text = run("info", source).stdout
    assert "7 × 4 points at 0.5 µm × 1.25 µm" in text and "Prüfung" in text
    assert run_json("info", source)["input"] == run_json("analyze", source)["input"]
