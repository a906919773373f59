"""The readers of instruments' text formats, beyond what test_readers.py asks of every reader."""

import csv
import re

import numpy as np
import pytest
import stylus_files as make
from harness import SHARED, run, run_json
from reading import damage, load

DX = 0.5e-6
AREA = np.random.default_rng(5).integers(-3000, 3000, (3, 400)).astype(float)
NM = AREA[0]
FILES = {
    "mahr": make.mahr(NM, DX),
    "surfcom": make.surfcom(NM, DX),
    "trace": make.tencor_trace(NM, DX),
    "map": make.tencor_map(AREA, DX, 2 * DX),
    "prf": make.prf(NM, DX),
    "smd": make.smd(NM, DX),
    "nist": make.nist(NM, DX),
    "zygo": make.zygo_ascii(AREA, DX),
}
SCALES = ("--spacing", "1um", "--z-unit", "um")


@pytest.fixture
def save(tmp_path):
    def saved(text, name="part.tx1", encoding="latin-1"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return saved


def check_heights(path, nm, *options):
    z, dx, _ = load(path, path.parent, *options)
    np.testing.assert_allclose(z, np.atleast_2d(nm) * 1e-9, rtol=1e-12)
    assert dx == pytest.approx(DX, rel=1e-12, abs=0)


def warnings_of(path, *options):
    return " ".join(run_json("info", path, *options)["warnings"])


SPELLINGS = {
    "UTF-8 with a mark": (lambda text: text.replace("\r", "") + "\n \n", "utf-8-sig"),
    "UTF-16": (lambda text: re.sub("\r?\n", "\r\n", text), "utf-16"),
    "commas": (lambda text: re.sub(r"(\d)\.(\d)", r"\1,\2", text), "latin-1"),
    "no last line end": (str.rstrip, "latin-1"),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("name", FILES)
def test_spellings(name, spelling, save):
    respell, encoding = SPELLINGS[spelling]
    path = save(respell(FILES[name]), encoding=encoding)
    check_heights(path, AREA if name in ("map", "zygo") else NM)


REFUSED = [
    ("mahr", "NO_POINTS=400", "NO_POINTS=401", "states 401 points, but has 400"),
    ("mahr", "NO_POINTS=400", "NO_POINTS=399", "states 399 points, but has 400"),
    ("mahr", "\n7=", "\n8=", 'is not the point "7='),
    ("mahr", "\n7=0.003500", "\n7=0.003800", "not evenly spaced"),
    ("mahr", "PRETRAV_LIN=0.0", "PRETRAV_LIN=0.4", "leave nothing"),
    ("mahr", "PRETRAV_LIN=0", "PRETRAV_LIN=-0", "PRETRAV_LIN"),
    ("surfcom", "\n400\r", "\n399\r", "states 399 points, but has 400"),
    ("surfcom", "\n400\r", "\n999999999\r", "states 999999999 points"),
    ("trace", "Points\t400", "Points\t401", "states 401 points, but has 400"),
    ("trace", "\n7\t", "\n7\t1\t", "line 12 should be row 7 with 5 heights"),
    ("trace", "\n7\t ", "\n7\t x", "line 12: "),
    ("map", "Points\t400", "Points\tmany", "number of points is missing"),
    ("map", "Traces\t3", "Traces\t2", "states 2 traces, but has 3"),
    ("map", "Points\t400", "Points\t399", "399 heights"),
    ("map", "\n2\t", "\n3\t", "should be row 2"),
    ("prf", "4.000000e+002", "4.010000e+002", "states 401 points, but has 400"),
    ("prf", "CX M 4.00", "CX M 4.01", "401 points for CX, but 400 for CZ"),
    ("prf", "MM 2.5", "VOLT 2.5", '"VOLT"'),
    ("prf", "SPACING", "OTHER", "give --spacing"),
    ("smd", " 400 ", " 399 ", "states 399 points, but has 400"),
    ("smd", "CX\0 I", "CX\0 A", "evenly spaced"),
    ("smd", "CZ\0", "CY\0 I\0 2 mm\0 1 D\0 1\r\nCZ\0", "only profiles"),
    ("nist", ">400<", ">401<", "states 401 points, but has 400"),
    ("nist", ">2D<", ">3D<", "only profiles"),
    ("nist", "<UNITS>um</UNITS>", "", "give --z-unit"),
    ("nist", ">0.5<", ">0,5<", "decimal point and others a comma"),
    ("zygo", "3 2 400 3", "3 2 400 4", "states 1600 points, but has 1200"),
    ("zygo", "3 2 400 3", "3 2 4000000000 4000000000", "beyond the limit"),
    ("zygo", "Format 2", "Format 3", "only format 2"),
    ("zygo", "\n1 0 20", "\n3 0 20", "phase resolution"),
    ("zygo", f" {DX} ", " 0 ", "give --spacing"),
]


@pytest.mark.parametrize(("name", "old", "new", "cause"), REFUSED)
def test_refused_with_the_cause(name, old, new, cause, save):
    assert cause in run("info", save(FILES[name].replace(old, new)), status=2).stderr


@pytest.mark.parametrize(
    ("name", "kind"),
    [("a.tx1", "primary"), ("a.tx1.TX2", "roughness"), ("a.Tx2.GZ", "roughness"), ("tx2", None)],
)
def test_surfcom_has_its_kind_from_its_name(name, kind, save):
    result = run_json("info", save(FILES["surfcom"], name))
    assert result["input"].get("profile", {}).get("kind") == kind
    assert ("is unknown" in " ".join(result["warnings"])) == (kind is None)


def test_a_cut_surfcom_file_is_never_plain_heights(save):
    """The options would let the reader of tables accept it."""
    text = FILES["surfcom"]
    for kept in (14, 22, 100, len(text) // 2, len(text) - 3):
        assert "truncated" in run("info", save(text[:kept]), *SCALES, status=2).stderr
    damage(save(text), len(text), 0)


def test_a_step_and_a_count_do_not_get_the_units_of_surfcom(save):
    path = save("0.5\n40\n" + "".join(f"{k % 7 / 10:.3f}\n" for k in range(40)), "trace.txt")
    assert "--z-unit" in run("info", path, status=2).stderr
    read = run_json("info", path, "--spacing=0.5um", "--z-unit=nm")["input"]
    assert (read["format"], read["nx"]) == ("text", 40)


def test_surfcom_after_a_spreadsheet_has_dropped_its_zeros(save):
    check_heights(save(make.lines(0.1995, 400, *(f"{z / 1e3:g}" for z in NM)), "a.tx1"), NM)


@pytest.mark.parametrize(
    "head", [(400, "1.000"), (400, 1), (400, 400), ("0.1234", "400.0000"), (0.25, 2), (0.5, 9999)]
)
def test_other_columns_are_not_surfcom(head, save):
    path = save(make.lines(*head, *(f"{z / 1e3:g}" for z in NM)))
    done = run("info", path, *SCALES, status=None)
    assert "surfcom" not in done.stdout.replace(str(path), "") and "truncated" not in done.stderr


def test_tencor_versions_are_channels(save):
    trace = save(FILES["trace"])
    check_heights(trace, 3 * NM, "--channel", "normal")
    check_heights(trace, 5 * NM, "--channel", "5")
    assert "filtered already" in warnings_of(trace, "--channel", "Rough")
    assert not warnings_of(trace, "--channel", "Raw", "--z-unit", "0.1nm")
    assert not warnings_of(save(FILES["map"]), "--z-unit", "0.1nm")
    differing = save(make.tencor_map(AREA, DX, DX, raw=AREA + 7))
    assert "2 height channels" in warnings_of(differing)
    check_heights(differing, AREA)
    check_heights(differing, AREA + 7, "--channel", "Raw")
    assert "last number" in run("info", save(FILES["trace"][:-3]), "--channel", 5, status=2).stderr


def test_tencor_with_other_statements_and_names(save):
    text = FILES["trace"].replace("Recipe", "Stylus Force\t2 mg\r\nRecipe")
    path = save(text.replace("RawLevel", "Raw, levelled"))
    check_heights(path, 2 * NM, "--channel", "Raw, levelled")
    check_heights(save(FILES["map"].replace("\r\n\r\n", "\r\nSpeed\t50\r\n")), AREA)


@pytest.mark.parametrize(
    "text",
    [
        make.smd(NM, DX, revision=" - 1999", gap="\0"),
        make.smd(NM, DX, revision="-2:2012", gap=" ", modulus=65536),
        make.smd(NM, DX, description=None),
        make.smd(NM, DX, description=()) + "\r\n",
        make.smd(NM, DX, description=["PROFILE_FILTER none\0"]).replace("\r", ""),
    ],
    ids=range(5),
)
def test_smd_variants(text, save):
    check_heights(save(text), NM)
    assert not warnings_of(save(text))


def test_what_is_doubtful_gives_a_warning(save):
    for text, doubt in (
        (FILES["smd"].replace("Smith", "Smyth"), "checksum is wrong"),
        (FILES["smd"].rsplit("\3", 2)[0] + "\3", "checksum is missing"),
        (make.smd(NM, DX, description=["PROFILE_FILTER\0 Gaussian\0 Lc0.8"]), "filtered already"),
        (FILES["mahr"].replace(" 0\n", " 1\n", 2), "not 0 at 2 points"),
    ):
        assert doubt in warnings_of(save(text))


def test_nist_expands_no_entity(save):
    text = make.nist(NM, DX, '<!DOCTYPE DATA [<!ENTITY n "400">]>')
    check_heights(save(text), NM)
    assert "number of points" in run("info", save(text.replace(">400<", ">&n;<")), status=2).stderr


def test_zygo_resolutions(save):
    check_heights(save(make.zygo_ascii(AREA, DX, resolution=0, frames=())), AREA * 8)
    check_heights(save(make.zygo_ascii(AREA, DX, resolution=2)), AREA / 4)


def stated(path, *options):
    profile = run_json("info", path, *options)["input"].get("profile", {})
    return {key: value for key, value in profile.items() if value is not None}


def test_travels_are_shown_and_keep_their_points(save):
    path = save(make.mahr(NM, DX, 20e-6, 30e-6))
    assert stated(path) == pytest.approx({"pre_travel": 20e-6, "post_travel": 30e-6})
    assert stated(path, "--spacing", "1um")["pre_travel"] == pytest.approx(40e-6)
    assert re.search("Profile +pre-travel 20 µm, post-travel 30 µm\n", run("info", path).stdout)
    result = run_json("analyze", path, "--parameters", "Pa")
    assert result["input"]["profile"]["post_travel"] == pytest.approx(30e-6)


def commented(comment):
    return f'# Comment,"{comment}"\n# X spacing,1,um\n# Z unit,nm\n' + make.lines(*NM)


@pytest.mark.parametrize("extension", ["csv", "gsf", "sdf", "sur", "x3p"])
def test_convert_keeps_what_is_stated(extension, save, tmp_path):
    comment = (
        "Stated profile: waviness, S-filter 2.5um, L-filter 0.08mm, pre-travel 40um, "
        "post-travel 0.05mm, sampling lengths 3; lot 7, left"
    )
    lengths = {"s_filter": 2.5e-6, "l_filter": 8e-5, "pre_travel": 4e-5, "post_travel": 5e-5}
    copy = tmp_path / f"copy.{extension}"
    run("convert", save(commented(comment)), copy)
    assert stated(copy) == {"kind": "waviness", "sections": 3} | lengths
    assert run_json("info", copy)["input"]["comment"].endswith("; lot 7, left")
    run("convert", save(FILES["surfcom"], "part.tx2"), copy)
    assert stated(copy) == {"kind": "roughness"}


@pytest.mark.parametrize("claim", ["roughness, polished", "pre-travel 1mm", "L-filter -1mm", ""])
def test_other_comments_state_nothing(claim, save):
    described = run_json("info", save(commented(f"Stated profile: {claim}; x")))["input"]
    assert "profile" not in described and described["comment"] == f"Stated profile: {claim}; x"


LAYOUTS = SHARED / "cases" / "layouts"
FORMATS = {
    "length-count-heights.tx2": "surfcom",
    "ini-sections-indexed.txt": "mahr",
    "stylus-index-five-traces.txt": "tencor",
    "stylus-map-two-blocks.txt": "tencor",
    "phase-counts-ten-a-line.asc": "zygo-ascii",
    "xml-profile.xml": "nist-xml",
    "desc-taylor-hobson.prf": "prf",
    "desc-iso5436-2.smd": "smd",
}


@pytest.mark.skipif(not LAYOUTS.is_dir(), reason="the folder of layouts is absent")
@pytest.mark.parametrize("name", FORMATS)
def test_layouts_give_their_known_values(name, tmp_path):
    with (LAYOUTS / "values.tsv").open(encoding="utf-8") as table:
        row = next(row for row in csv.DictReader(table, delimiter="\t") if row["file"] == name)
    for options in ([], row["options"].split()):
        z, dx, dy = load(LAYOUTS / name, tmp_path, *options)
        assert z.shape == (int(row["ny"]), int(row["nx"]))
        assert np.isnan(z).sum() == int(row["non_measured"])
        known = [float(row[key] or row["dx_m"]) for key in ("dx_m", "dy_m", "zmin_m", "zmax_m")]
        np.testing.assert_allclose([dx, dy, np.nanmin(z), np.nanmax(z)], known, rtol=1e-8)
        np.testing.assert_allclose(np.nanstd(z), float(row["Sq_m"]), rtol=1e-8)
        result = run_json("info", LAYOUTS / name, *options)
        assert result["input"]["format"] == FORMATS[name]
        assert {doubt["code"] for doubt in result["doubts"]} <= {"channel", "scale-assumed"}
