"""One report for several measurements of a part."""

import hashlib
import re

import numpy as np
import pytest
from harness import run, write_gsf
from pdf import noise, read_pages
from pytest import approx

RAW = ("--form=none", "--s-filter=none")


def squares(folder, amplitudes, rows=4):
    """Square waves, whose Sq or Rq is their amplitude in µm."""
    return [
        write_gsf(folder / f"spot-{i}.gsf", np.tile([a * 1e-6, -a * 1e-6], (rows, 150)))
        for i, a in enumerate(amplitudes)
    ]


@pytest.mark.parametrize("rule, verdict, status", [("max", "FAIL", 1), ("16%", "PASS", 0)])
def test_each_value_their_mean_and_spread_and_the_verdict(tmp_path, rule, verdict, status):
    amplitudes = [1, 1.25, 3, 1.5, 1.75, 1.125]
    files, pdf = squares(tmp_path, amplitudes), tmp_path / "part.pdf"
    options = ["--parameters=Sq,Sz", "--limit=Sq<=2um", f"--acceptance-rule={rule}"]
    run("analyze", *files, *RAW, *options, "--meta=part=4711", "--pdf", pdf, status=status)
    pages = read_pages(pdf)
    assert f"≤ 2 µm {verdict} Measurements beyond the limit: 1 of 6." in pages[0]
    assert "Part 4711" in pages[0] and "Standard ISO 25178-2" in pages[0]
    found = list(map(float, re.search(r"Sq µm 6 (\S+) (\S+) (\S+) (\S+)", pages[0]).groups()))
    assert found == approx([np.mean(amplitudes), np.std(amplitudes, ddof=1), 1, 3], rel=1e-3)
    text = " ".join(pages)
    assert "Sq µm 1.0000 1.2500 * 3.0000 1.5000 1.7500" in text and "Sq µm 1.1250" in text
    for number, file in enumerate(files, 1):
        assert f"No. {number}: {file.name}" in text
        assert hashlib.sha256(file.read_bytes()).hexdigest() in text


def test_profiles_and_their_warnings(tmp_path):
    files, pdf = squares(tmp_path, [1, 2], rows=1), tmp_path / "part.pdf"
    run("analyze", *files, files[0], *RAW, "--parameters=Rq", "--pdf", pdf)
    text, appendix = " ".join(read_pages(pdf)).split("Appendix", 1)
    assert "Heights run from −2.000 µm to 2.000 µm" in text and "--" not in text
    assert "One measurement was given twice" in text and "No cut-off was applied" in text
    assert "no-cutoff Measurement 1:" in appendix


def test_directions_scatter_across_their_wrap(tmp_path):
    y, x = np.mgrid[:120, :150]
    files = [
        write_gsf(tmp_path / f"{k}.gsf", 1e-6 * np.sin(np.cos(turn) * x + np.sin(turn) * y))
        for k, turn in enumerate(np.radians([4, -4]))
    ]
    run("analyze", *files, *RAW, "--parameters=Std", "--pdf", tmp_path / "a.pdf")
    mean, deviation = re.search(r"Std ° 2 (\S+) (\S+)", read_pages(tmp_path / "a.pdf")[0]).groups()
    assert abs((float(mean) + 90) % 180 - 90) < 0.5
    assert float(deviation) == approx(4 * 2**0.5, abs=1)


def test_only_the_first_hundred_have_a_picture(tmp_path):
    source, pdf = write_gsf(tmp_path / "a.gsf", noise(4, 6)), tmp_path / "a.pdf"
    run("analyze", *[source] * 101, *RAW, "--parameters=Sq", "--pdf", pdf)
    text = " ".join(read_pages(pdf))
    assert "No. 100: a.gsf" in text and "No. 101:" not in text and "first 100 of 101" in text


def test_a_forgotten_name_costs_no_measurement(tmp_path):
    files = squares(tmp_path, [1, 2, 3])
    before = files[0].read_bytes()
    assert files[0].name in run("analyze", "--pdf", *files, status=2).stderr
    assert files[0].read_bytes() == before


def banded(folder):
    """Two maps whose rows have a Pa of 1 µm, but for one of 2.2 µm and one of 3.4 µm."""
    wave = np.tile([1e-6, -1e-6], 50)
    return [write_gsf(folder / f"{a}.gsf", np.outer([1] * 11 + [a], wave)) for a in (2.2, 3.4)]


ROWS = (*RAW, "--section=rows", "--parameters=Pa", "--limit=Pa<1.5um")


def test_parallel_profiles_show_the_values_that_decide(tmp_path):
    run("analyze", *banded(tmp_path), *ROWS, "--pdf", tmp_path / "a.pdf", status=1)
    first, *others = read_pages(tmp_path / "a.pdf")
    assert "report 2.2.gsf, 3.4.gsf" in first and "run from 2.2000 µm to 3.4000 µm" in first
    assert "Pa µm 1.1000 1.2000 deciding for < 1.5 µm µm * 2.2000 * 3.4000" in first
    assert not any("(continued) Each is shown" in page for page in others)


def test_a_lot_holds_only_the_deciding_values_against_the_limit(tmp_path):
    out = tmp_path / "out"
    run("batch", *banded(tmp_path), *ROWS, "--standard=asme", "--out", out, "--pdf", status=1)
    first = read_pages(next(out.glob("*.pdf")))[0]
    assert "Standard ASME B46.1" in first and "which is not judged" in first
    assert "Pa (upper max) µm 2 2.8000" in first and "1.1000 1.2000 – – –" in first
    assert "Pa (upper max) = 2.2000 µm (upper limit < 1.5 µm)." in first and "Pa = " not in first
