"""`analyze --pdf`, read back with Poppler and checked with qpdf."""

import hashlib
import itertools
import json
import re
import subprocess

import numpy as np
import pytest
from harness import SHARED, needs_shared, run, run_json, write_gsf

# From SI to the units that people see.
SHOWN = {"m": (1e6, "µm"), "m2": (1e12, "µm²"), "m3": (1e18, "µm³"), "1": (1, "")}
SHOWN |= {"1/m": (1e-3, "1/mm"), "1/m2": (1e-6, "1/mm²")}


def tool(*arguments):
    return subprocess.run(list(map(str, arguments)), check=True, capture_output=True).stdout


def noise(ny, nx):
    return np.random.default_rng(1).normal(size=(ny, nx)) * 1e-7


def check_layout(pdf):
    """No word leaves the margins or overlaps another."""
    for page in tool("pdftotext", "-bbox", pdf, "-").decode().split("<page ")[1:]:
        words = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', page)
        boxes = [(*map(float, word[:4]), word[4]) for word in words]
        for left, top, right, bottom, word in boxes:
            assert left > 40 and right < 550 and top > 40 and bottom < 815, word
        for a, b in itertools.combinations(boxes, 2):
            across, down = min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1])
            assert across < 1 or down < 3, (a, b)


def report(tmp_path, source, *options):
    """The result, and the report's text with single spaces."""
    pdf = tmp_path / "report.pdf"
    result = run_json("analyze", source, "--pdf", pdf, *options)
    tool("qpdf", "--check", pdf)
    check_layout(pdf)
    *pages, _ = tool("pdftotext", "-layout", pdf, "-").decode().split("\f")
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
    text = " ".join(" ".join(pages).split())
    check_content(result, text)
    return result, text


def check_content(result, text):
    for name, entry in result["parameters"].items():
        found = re.search(rf" {re.escape(name)} (undefined|-?\d\S*) (\S+)", text)
        assert found, name
        if entry["value"] is None:
            assert found[1] == "undefined" and entry["reason"] in text
        elif entry["unit"] in SHOWN:
            factor, unit = SHOWN[entry["unit"]]
            assert float(found[1]) == pytest.approx(entry["value"] * factor, rel=5e-5, abs=0)
            assert unit in ("", found[2])
    for sentence in result["processing"] + result["warnings"]:
        assert "".join(sentence.split()) in text.replace(" ", "")
    for name, value in result["settings"].items():
        for each in value if isinstance(value, list) else [value]:
            assert f"{name}={each}".replace(" ", "") in text.replace(" ", "")
    assert result["input"]["sha256"] in text and "End of report" in text


def test_an_egg_crate_has_its_known_values(tmp_path):
    y, x = (np.mgrid[:60, :100] + 0.5) * 2 * np.pi / 20
    source = write_gsf(tmp_path / "crate.gsf", 2e-6 * np.sin(x) * np.sin(y), dy=2e-6)
    result, text = report(tmp_path, source, "--form", "none", "--s-filter", "none", "--timings")
    assert "Sq 1.0000 µm" in text and "Sku 2.2500" in text
    assert hashlib.sha256(source.read_bytes()).hexdigest() in text
    assert result["software"].capitalize() in text
    assert result["timings"]["report"] > 0
    for side, when in itertools.product(["Hills", "Dales"], ["before", "after"]):
        assert f"{side} {when} pruning" in text
    assert f"of which {result['parameters']['Shn']['value']} count" in text
    assert "at the border, left out" in text and "x (µm)" in text
    assert "Colours span" not in text and "Too dense" not in text


def spiked():
    z = noise(50, 70)
    z[20, 30], z[5:9, 5:9] = 1e-4, np.nan
    return z


@pytest.mark.parametrize(
    "z, options, words",
    [
        (np.zeros((20, 30)), [], ["flat, so it has no hills", "undefined"]),
        (np.zeros((1, 1)), [], ["1 × 1 points"]),
        (noise(1, 4000), [], ["drawn as a profile"]),
        (noise(300, 1), [], ["drawn as a profile"]),
        (noise(259, 33), ["--border", "virtual-pit"], ["drains to the virtual pit"]),
        (noise(2, 3000), [], ["differ in scale"]),
        (noise(400, 400), ["--s-filter", "none"], ["Too dense"]),
        (noise(20, 30), ["--parameters", "Sq"], ["was not segmented"]),
        (spiked(), ["--s-filter", "none"], ["Colours span", "missing points", "16 (0.457 %)"]),
    ],
    ids=["flat", "point", "row", "column", "strip", "thread", "dense", "Sq", "spike"],
)
def test_unusual_maps_are_explained(tmp_path, z, options, words):
    _, text = report(tmp_path, write_gsf(tmp_path / "map.gsf", z), *options)
    for expected in words:
        assert expected in text


def test_a_name_is_printed_as_typed_and_wraps(tmp_path):
    name = "<b>R&amp;D) 100%s \\ Шлиф δοκιμή " + "W" * 150 + ".gsf"
    _, text = report(tmp_path, write_gsf(tmp_path / name, noise(9, 12)))
    for expected in [f"Surface texture report {name}", f"File {tmp_path / name} Format"]:
        assert expected.replace(" ", "") in text.replace(" ", "")
    assert name in tool("pdfinfo", tmp_path / "report.pdf").decode()


def test_any_ascii_name_is_a_valid_title(tmp_path):
    report(tmp_path, write_gsf(tmp_path / "a)) >> (b\\.gsf", noise(9, 12)), "--parameters", "Sq")
    assert b"a)) >> (b\\.gsf" in tool("pdfinfo", tmp_path / "report.pdf")


def test_source_date_epoch_gives_the_same_bytes(tmp_path):
    source = write_gsf(tmp_path / "map.gsf", noise(200, 220))
    for threads, zone in [(1, "UTC"), (3, "Asia/Tokyo")]:
        env = {"SOURCE_DATE_EPOCH": "1700000000", "TZ": zone}
        run("analyze", source, "--pdf", tmp_path / f"{threads}.pdf", "--threads", threads, env=env)
    assert (tmp_path / "1.pdf").read_bytes() == (tmp_path / "3.pdf").read_bytes()
    assert b"2023-11-14T22:13:20Z" in tool("pdftotext", tmp_path / "1.pdf", "-")
    assert b"2023-11-14T22:13:20" in tool("pdfinfo", "-isodates", tmp_path / "1.pdf")


def test_a_failure_names_its_cause_and_loses_nothing(tmp_path):
    source, pdf = write_gsf(tmp_path / "map.gsf", noise(9, 12)), tmp_path / "old.pdf"
    pdf.write_text("older")
    done = run("analyze", source, "--pdf", pdf, status=2, env={"SOURCE_DATE_EPOCH": "soon"})
    assert "SOURCE_DATE_EPOCH" in done.stderr and pdf.read_text() == "older"
    done = run("analyze", source, "--pdf", tmp_path / "no" / "a.pdf", "--json", "-", status=2)
    assert "a.pdf" in done.stderr and "Sq" in json.loads(done.stdout)["parameters"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["map.gsf", "old.pdf"]


@needs_shared
@pytest.mark.parametrize("name", ["x3p/KautschukInfiniteFocus.x3p", "sur/sur-3.sur"])
def test_real_measurements(tmp_path, name):
    _, text = report(tmp_path, SHARED / "data" / "files" / name)
    assert "Dales after pruning" in text
