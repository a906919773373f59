"""Layouts, single figures, and the reports of lots, validations and calibrations."""

import re
import struct
import zlib

import pytest
from harness import ROOT, run, run_json, write_gsf
from pdf import noise, read_pages, tool


@pytest.fixture
def source(tmp_path):
    return write_gsf(tmp_path / "map.gsf", noise(12, 16))


def write_png(path, width, height):
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    head = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress((b"\0" + b"\x40" * width) * height))
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + head + pixels + chunk(b"IEND", b""))
    return path


def image_sizes(pdf):
    return [line.split()[3:5] for line in tool("pdfimages", "-list", pdf).decode().splitlines()]


def test_a_layout_chooses_blocks_paper_logo_and_labels(tmp_path, source):
    write_png(tmp_path / "logo.png", 37, 11)
    (tmp_path / "de.xml").write_text(
        """<labels version="1"><label name="part-report">Bericht</label>
        <label name="page-number">{2} Seiten, Blatt {1}</label></labels>"""
    )
    layout, pdf = tmp_path / "own.xml", tmp_path / "own.pdf"
    layout.write_text(
        """<layout version="1" paper="Letter" language="de">
        <logo file="logo.png"/> <labels file="de.xml"/>
        <label name="part-report">Prüfbericht %s</label>
        <label name="Height parameters">Höhen</label> <label name="Smc">Schnitthöhe</label>
        <part><text heading="Vorab">R&amp;D &lt;b&gt;</text> <parameters/> <new-page/>
        <title/> <warnings/></part></layout>"""
    )
    run("analyze", source, "--pdf", pdf, "--layout", layout, "--parameters", "Sq,Smc(20%)")
    first, second = read_pages(pdf, "{1} Seiten, Blatt {0}")
    assert re.match(r"Vorab R&D <b> Höhen .* Schnitthöhe, p = 20", first)
    assert second.startswith("Prüfbericht %s") and "Record" not in second
    assert b"612 x 792" in tool("pdfinfo", pdf) and ["37", "11"] in image_sizes(pdf)

    other = write_png(tmp_path / "other.png", 5, 9)
    run("analyze", source, "--pdf", pdf, "--layout", layout, "--logo", other)
    assert image_sizes(pdf)[2:] == [["5", "9"]]


def test_every_label_can_be_translated(tmp_path, source):
    """With each label in Greek letters, no English is left but what the analysis wrote."""
    greek = str.maketrans(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", "αβψδεφγηιξκλινοπφρστυνωχυζ" * 2
    )
    english = (ROOT / "reports" / "labels.xml").read_text()
    (tmp_path / "el.xml").write_text(
        re.sub(r'(?<=">)[^<]*(?=</label>)', lambda text: text[0].translate(greek), english)
    )
    layout, pdf = tmp_path / "own.xml", tmp_path / "own.pdf"
    layout.write_text('<layout version="1"><labels file="el.xml"/></layout>')
    options = ["--layout", layout, "--limit", "Sq<=1um", "--border", "keep"]
    result = run_json("analyze", source, "--pdf", pdf, *options)
    known = str(result) + str(run("parameters").stdout) + "Hilldale"
    words = set(re.findall("[A-Za-z]{4,}", tool("pdftotext", "-raw", pdf, "-").decode()))
    # The report's identifier is hexadecimal, and now and then has four letters in a row.
    assert not [word for word in words if word not in known and not re.fullmatch("[a-f]{4}", word)]
    assert "ψηανγε τρεε" in tool("pdftotext", pdf, "-").decode()


@pytest.mark.parametrize(
    "inside, message",
    [
        ("<part><warnings/><verdikt/></part>", "within <part>; the nearest is verdict"),
        ("<lot><warnings/><figure name='network'/></lot>", "<figure> is unknown within <lot>"),
        ("<part><figure name='netwrok'/></part>", "the nearest is 'network'"),
        ("<part><figure name='network' hight='9cm'/></part>", "'hight'; the nearest is height"),
        ("<part><figure name='network' height='1m'/></part>", "from 45mm to 220mm"),
        ("<part><values most='0'/></part>", "whole number"),
        ("<part><parameters if='map hils'/></part>", "the nearest is 'hills'"),
        ("<part><parameters if-named=' '/></part>", "if-named needs a subject"),
        ("<part><warnings if='hills'/></part>", "'if'"),
        ("<part><title>Mine</title></part>", "takes no text"),
        ("<part><title/></part>", "must hold <warnings/>"),
        ("<lot><warnings/></lot><lot/>", "<lot> stands twice"),
        ("<label name='page-numbr'>x</label>", "the nearest is 'page-number'"),
        ("<label name='page-number'>Seite {1}</label>", "lacks {2}"),
        ("<label name='lot'>Los {1}</label>", "has no value for {1}"),
        ("<label name='lot'>a</label><label name='lot'>b</label>", "stands twice"),
        ("<logo file='map.gsf'/>", "must be a PNG"),
        ("<logo file='cut.png'/>", "damaged"),
        ("<labels file='absent.xml'/>", "absent.xml"),
    ],
)
def test_a_faulty_layout_is_refused_with_its_line(tmp_path, source, inside, message):
    (tmp_path / "cut.png").write_bytes(write_png(tmp_path / "cut.png", 9, 9).read_bytes()[:45])
    layout = tmp_path / "own.xml"
    layout.write_text(f'<layout version="1">\n\n{inside}</layout>')
    done = run("analyze", source, "--pdf", tmp_path / "a.pdf", "--layout", layout, status=2)
    assert f"{layout}: line 3: " in done.stderr and message in done.stderr
    assert not (tmp_path / "a.pdf").exists()


def test_an_unknown_name_lists_the_supplied_layouts(tmp_path, source):
    done = run("analyze", source, "--pdf", tmp_path / "a.pdf", "--layout", "sumary", status=2)
    assert "full, everything, summary and lot" in done.stderr


def test_plot_writes_each_figure(tmp_path, source):
    names = run("plot", "--help").stdout.split("FIGURE")[-1].replace(",", " ").split()
    assert len(names) >= 16
    # test_figures.py draws these on surfaces that have what they show.
    names = [name for name in names if name not in ("step", "groove", "cross-hatch")]
    for name in names:
        options = ["--section=row:3"] if name.startswith(("profile", "section")) else []
        options += ["--imperfection-height=1nm"] if name == "worst-imperfections" else []
        run("plot", name, source, tmp_path / f"{name}.svg", *options)
    assert len({(tmp_path / f"{name}.svg").read_bytes() for name in names}) == len(names)
    run("plot", "surface", source, tmp_path / "a.png")
    assert struct.unpack(">4s12xI", (tmp_path / "a.png").read_bytes()[:20]) == (b"\x89PNG", 1680)


def test_plot_says_why_it_cannot(tmp_path, source):
    for arguments, message in [
        (["netwrk"], "did you mean 'network'"),
        (["network", "--mesh=eight"], "has no network"),
        (["hills", "--section=row:3"], "needs an areal map"),
    ]:
        assert message in run("plot", *arguments, source, tmp_path / "a.png", status=2).stderr
    assert not (tmp_path / "a.png").exists()


def test_a_dense_network_is_drawn_from_a_sample(tmp_path):
    source, pdf = write_gsf(tmp_path / "dense.gsf", noise(500, 560)), tmp_path / "tree.pdf"
    run("plot", "change-tree", source, pdf, "--s-filter=none", "--prune=1%")
    text = " ".join(tool("pdftotext", pdf, "-").decode().split())
    nx, ny, extrema = map(
        int, re.search(r"of (\d+) × (\d+) points.* of (\d+) peaks", text).groups()
    )
    assert nx < 200 and extrema == pytest.approx(2000, rel=0.1)
    assert extrema / (nx * ny) == pytest.approx(2 / 7, rel=0.1)  # six neighbours on average


def test_the_validation_report_shows_a_failed_check(tmp_path):
    gauges = (ROOT / "calibration_data" / "softgauges" / "profiles.xml").read_text()
    own, pdf = tmp_path / "gauges.xml", tmp_path / "validation.pdf"
    own.write_text(re.sub(r'(<expect [^>]*?value=")[^"]*', r"\g<1>123", gauges, count=1))
    outcome = run_json("verify", own, "--pdf", pdf, "--meta", "laboratory=Cell 4", status=1)
    pages = read_pages(pdf)
    assert f"tolerance: {outcome['checks'] - 1} of {outcome['checks']}." in pages[0]
    assert "Laboratory Cell 4" in pages[0]
    text = " ".join(pages)
    assert text.count("FAIL") == 3  # the whole, its softgauge and the check
    assert text.count("PASS") == outcome["checks"] + len(outcome["softgauges"]) - 2
