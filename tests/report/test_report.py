"""`analyze --pdf`, read back with Poppler and checked with qpdf."""

import hashlib
import itertools
import json
import re

import numpy as np
import pytest
from harness import ROOT, SHARED, needs_shared, run, run_json, write_gsf
from pdf import noise, read_pages, tool

# From SI to the units that people see.
SHOWN = {"m": (1e6, "µm"), "m2": (1e12, "µm²"), "m3": (1e18, "µm³"), "1": (1, "")}
SHOWN |= {"1/m": (1e-3, "1/mm"), "1/m2": (1e-6, "1/mm²")}


SUMMARY = ("--layout", "summary")
EVERYTHING = ("--layout", "everything")


def report(tmp_path, source, *options, status=0):
    """The result, and the report's text with single spaces."""
    pdf = tmp_path / "report.pdf"
    result = run_json("analyze", source, "--pdf", pdf, *options, status=status)
    text = " ".join(read_pages(pdf))
    check_content(result, text)
    return result, text


def check_content(result, text):
    listed = None if "Definition" in text else 12
    for name, entry in list(result["parameters"].items())[:listed]:
        found = re.search(rf" {re.escape(name)} (undefined|-?\d\S*) (\S+)", text)
        assert found, name
        if entry["value"] is None:
            assert found[1] == "undefined" and entry["reason"].split(";")[0] in text, name
        elif entry["unit"] in SHOWN:
            factor, unit = SHOWN[entry["unit"]]
            assert float(found[1]) == pytest.approx(entry["value"] * factor, rel=5e-5, abs=0)
            assert unit in ("", found[2])
    for sentence in (result["processing"] if "Processing" in text else []) + result["warnings"]:
        if "Appendix" in text or "--" not in sentence:
            assert "".join(sentence.split()) in text.replace(" ", "")
    for name, value in result["settings"].items():
        if "The defaults, with" in text and name not in result["chosen"]:
            continue
        for each in value if isinstance(value, list) else [value]:
            assert f"{name}={each}".replace(" ", "") in text.replace(" ", "")
    assert result["input"]["sha256"] in text and "End of report" in text


@pytest.fixture(scope="module")
def crate(tmp_path_factory):
    """The result and the pages of an egg crate, whose Sq is 1 µm."""
    folder = tmp_path_factory.mktemp("crate")
    y, x = (np.mgrid[:60, :100] + 0.5) * 2 * np.pi / 20
    source = write_gsf(folder / "crate.gsf", 2e-6 * np.sin(x) * np.sin(y), dy=2e-6)
    options = ["--form=none", "--s-filter=none", "--timings", "--decision-rule=guard-band"]
    limits = ["Sq<=1.2um, U=0.1um", "Sku<=2.24999, U=2e-6", "3.5um<=Sz<=3.95um, U=0.2um"]
    options += [f"--limit={limit}" for limit in limits]
    facts = ["part=研削砥石 砂轮", "lot=<i>7</i>", "report=R-0815", "authorised-by=QA", "Oven=3"]
    options += [f"--meta={fact}" for fact in facts]
    result, _ = report(folder, source, *options, *EVERYTHING, status=1)
    assert result["input"]["sha256"] == hashlib.sha256(source.read_bytes()).hexdigest()
    return result, read_pages(folder / "report.pdf")


def test_the_first_page_has_the_answer(crate):
    first = crate[1][0]
    assert "Part 研削砥石 砂轮 Lot <i>7</i> Oven 3" in first
    assert "FAIL" in first and "Limits met: 1 of 3. Not met: 1. Undecided: 1." in first
    assert "guard bands of the expanded uncertainty with k = 2" in first and "U (k = 2)" in first
    assert "Sq 1.0000 µm 0.10 ≤ 1.2 µm PASS" in first
    assert "Sku 2.2500 2.0e-06 ≤ 2.24999 FAIL" in first
    assert "Sz 3.9021 µm 0.20 3.5 to 3.95 µm UNDECIDED" in first  # 4 cos²(9°)
    assert "Scale-limited surface" in first and "x (µm)" in first


def test_the_record_ties_the_pages_together(crate):
    result, pages = crate
    assert all("Report R-0815" in page for page in pages)
    assert "QA Authorised by" in " ".join(pages[-2:]) and "End of report" in pages[-1]
    assert result["software"].capitalize() in " ".join(pages)
    assert result["timings"]["report"] > 0


def test_the_layout_everything_has_every_figure(crate):
    result, text = crate[0], " ".join(crate[1])
    for side, when in itertools.product(["Hills", "Dales"], ["before", "after"]):
        assert f"{side} {when} pruning" in text
    titles = "Before processing|Shaded view|Surface network|Pruning curve|Change tree"
    titles += "|Height histogram"
    titles += "|Material ratio curve|Autocorrelation|Texture direction|Power spectral density"
    assert not [title for title in titles.split("|") if title not in text]
    assert f"hills that count ({result['parameters']['Shn']['value']})" in text
    assert "at the border, left out" in text
    assert "Colours span" not in text and "this is a detail" not in text


def test_figures_have_values_that_the_result_lacks(crate):
    result, text = crate[0], " ".join(crate[1])
    assert "Ssw" not in result["parameters"]
    wavelength = float(re.search(r"Ssw = (\S+) µm", text)[1])
    assert wavelength == pytest.approx(1 / np.hypot(1 / 20, 1 / 40), rel=0.01)
    assert re.search(r"place of each peak .*? 1 \S+ \S+ 1\.9511 ", text)  # 2 cos²(9°)


def test_a_value_is_not_rounded_onto_its_limit(tmp_path):
    source = write_gsf(tmp_path / "step.gsf", np.tile([1.000002e-6, -1.000002e-6], (4, 3)))
    options = ["--form=none", "--s-filter=none", "--parameters=Sq", "--limit=Sq<=1um", *SUMMARY]
    _, text = report(tmp_path, source, *options, status=1)
    assert text.count("Sq 1.000002 µm") == 2 and "Page 1 of 1" in text


def test_the_summary_of_a_usual_part_is_one_page(tmp_path):
    limits = ["--limit=Sa<=1um", "--limit=Sz<=5um", "--limit=0<=Spd<=1e6/mm2"]
    facts = ["--meta=part=1", "--meta=lot=2", "--meta=operator=3", "--meta=laboratory=4"]
    source = write_gsf(tmp_path / "map.gsf", noise(40, 50))
    result, text = report(tmp_path, source, *limits, *facts, "--border=inner", *SUMMARY)
    assert result["warnings"] and "PASS" in text and "Page 1 of 1" in text and "x (µm)" in text


def test_a_calibration_and_its_uncertainties_are_on_record(tmp_path):
    instrument = ROOT / "calibration_data" / "instruments" / "example.xml"
    layout = tmp_path / "own.xml"
    layout.write_text('<layout version="1"><part><parameters/><warnings/><record/></part></layout>')
    options = ["--instrument", instrument, "--uncertainty", "--parameters=Sq", "--layout", layout]
    result, text = report(tmp_path, write_gsf(tmp_path / "map.gsf", noise(9, 12)), *options)
    assert hashlib.sha256(instrument.read_bytes()).hexdigest() in text
    standard = result["parameters"]["Sq"]["uncertainty"]["standard"] * 1e6
    assert float(re.search(r" Sq \S+ µm (\S+)", text)[1]) == pytest.approx(2 * standard, rel=0.05)


def spiked():
    z = noise(50, 70)
    z[20, 30], z[5:9, 5:9] = 1e-4, np.nan
    return z


@pytest.mark.parametrize(
    "z, options, words",
    [
        (np.zeros((20, 30)), [], ["flat, so there is nothing to draw", "undefined"]),
        (np.zeros((1, 1)), [], ["Extent 0 µm"]),
        (noise(1, 4000), ["--l-filter=0.8mm"], ["profile P", "profile W", "profile R", "Rk ="]),
        (noise(300, 1), SUMMARY, ["without an L-filter is also R"]),
        (noise(30, 40), ["--section=row:7"], ["evaluated", "Primary profile P"]),
        (noise(259, 33), ["--border=virtual-pit"], ["drains to the virtual pit"]),
        (noise(2, 3000), ["--mesh=eight"], ["differ in scale", "has no network", "Too dense"]),
        (
            spiked(),
            ["--s-filter=none", "--parameters=Sq", "--crop=2um,2um,60um,40um"],
            ["Colours span", "missing points", "16 (0.457 %)", "own corner", "Dales after pruning"],
        ),
    ],
    ids=["flat", "point", "row", "column", "section", "strip", "thread", "spike"],
)
def test_unusual_maps_are_explained(tmp_path, z, options, words):
    _, text = report(tmp_path, write_gsf(tmp_path / "map.gsf", z), *EVERYTHING, *options)
    for expected in words:
        assert expected in text


def test_a_name_is_printed_as_typed_and_wraps(tmp_path):
    name = "<b>R&amp;D) 100%s \\ Шлиф δοκιμή " + "W" * 150 + ".gsf"
    _, text = report(tmp_path, write_gsf(tmp_path / name, noise(9, 12)), *SUMMARY)
    for expected in [f"Surface texture report {name}", f"File {tmp_path / name} (gsf"]:
        assert expected.replace(" ", "") in text.replace(" ", "")
    assert name in tool("pdfinfo", tmp_path / "report.pdf").decode()


def test_any_ascii_name_is_a_valid_title(tmp_path):
    report(tmp_path, write_gsf(tmp_path / "a)) >> (b\\.gsf", noise(9, 12)), *SUMMARY)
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
    pdf.write_text("%PDF-1.7 older")
    done = run("analyze", source, "--pdf", pdf, status=2, env={"SOURCE_DATE_EPOCH": "soon"})
    assert "SOURCE_DATE_EPOCH" in done.stderr and pdf.read_text() == "%PDF-1.7 older"
    done = run("analyze", source, "--pdf", tmp_path / "no" / "a.pdf", "--json", "-", status=2)
    assert "a.pdf" in done.stderr and "Sq" in json.loads(done.stdout)["parameters"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["map.gsf", "old.pdf"]


@needs_shared
@pytest.mark.parametrize("name", ["sur/sur-3.sur"])
def test_real_measurements(tmp_path, name):
    _, text = report(tmp_path, SHARED / "data" / "files" / name, *EVERYTHING)
    assert "Dales after pruning" in text
