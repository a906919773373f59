"""--units, and limits as they were typed. The surface is a wave of known Sa and Sal."""

import csv
import re

import numpy as np
import pytest
from harness import run, run_json, write_gsf
from pdf import noise, read_pages, tool
from pytest import approx

INCH = 0.0254
HEIGHT = 2.0**-27  # 7.45 nm, exact in single precision
PLAIN = ["--form=none", "--s-filter=none"]


def square_wave(path, height=HEIGHT):
    """Sa and Sq are `height`."""
    row = np.where(np.arange(96) // 8 % 2, height, -height)
    return write_gsf(path, np.tile(row, (40, 1)), dx=2e-6, dy=3e-6)


@pytest.fixture
def wave(tmp_path):
    return square_wave(tmp_path / "wave.gsf")


def table(text):
    return {
        key: (float(v), unit) for key, v, unit in re.findall(r"  (\w+) +([\d.e-]+) (\S+)", text)
    }


@pytest.mark.parametrize(
    "units, symbol, metres",
    [("um", "µm", 1e-6), ("nm", "nm", 1e-9), ("auto", "nm", 1e-9), ("µin", "µin", INCH / 1e6)],
)
def test_the_terminal_has_heights_in_the_unit(wave, units, symbol, metres):
    shown = table(run("analyze", wave, *PLAIN, "--parameters=Sa,Sz", "--units", units).stdout)
    assert shown["Sa"] == (approx(HEIGHT / metres, rel=1e-4), symbol)
    assert shown["Sz"] == (approx(2 * HEIGHT / metres, rel=1e-4), symbol)


def test_auto_keeps_micrometres_for_a_rough_surface(tmp_path):
    rough = square_wave(tmp_path / "rough.gsf", 1e-6)
    assert table(run("analyze", rough, *PLAIN, "--units=auto").stdout)["Sa"] == (1, "µm")


def test_lateral_lengths_and_densities_have_units_of_their_own(wave):
    options = [wave, *PLAIN, "--section=row:3", "--parameters=Psm,RPc,Pa"]
    inch = table(run("analyze", *options, "--units=uin").stdout)
    assert inch["Psm"] == (approx(32e-6 / INCH, rel=1e-4), "in")
    assert inch["RPc"] == (approx(INCH / 32e-6, rel=1e-4), "1/in")
    assert table(run("analyze", *options, "--units=nm").stdout)["Psm"] == (32, "µm")


def test_json_does_not_depend_on_the_units(wave):
    options = ["analyze", wave, "--limit=Sa<=32uin"]
    assert run_json(*options, "--units=uin") == run_json(*options)


def test_another_unit_is_refused(wave):
    assert "auto, um, nm or uin" in run("analyze", wave, "--units=mm", status=2).stderr


@pytest.mark.parametrize(
    "limit, line",
    [
        ("Sa<=32uin", "0.29333 µin limit ≤ 32 µin"),
        ("Sa<=800nm", "7.4506 nm limit ≤ 800 nm"),
        ("Sa<=0.8 micron", "0.0074506 limit ≤ 0.8 µm"),
        ("0<=Sa<=7.4506nm", "7.45058 nm limit 0 to 7.4506 nm"),
        ("Vmc<=1ml/m2", "ml/m² limit ≤ 1 ml/m²"),
    ],
)
def test_a_limit_is_shown_as_typed_with_the_value_in_its_unit(wave, limit, line):
    assert line in " ".join(run("analyze", wave, *PLAIN, "--limit", limit).stdout.split())


def test_a_callout_is_shown_as_typed(tmp_path):
    x = np.arange(9601) * 0.5e-6
    profile = write_gsf(tmp_path / "p.gsf", [np.pi / 2 * 20e-6 * INCH * np.sin(x / 1e-5)], 0.5e-6)
    text = run("analyze", profile, "--standard=asme", "--callout=-0.8/Ra 32 µin").stdout
    value = re.search(r"([\d.]+) µin +limit ≤ 32 µin", text)
    assert value and float(value[1]) == approx(20, rel=0.01)


def test_a_report_in_microinches_has_no_metric_unit(wave, tmp_path):
    pdf = tmp_path / "a.pdf"
    options = ["--layout=everything", "--l-filter=80um", "--limit=Sa<=32uin", "--units=uin"]
    run("analyze", wave, *options, "--pdf", pdf, status=None)
    text = " ".join(read_pages(pdf))
    assert "≤ 32 µin" in text and "z (µin)" in text and "x (in)" in text
    assert "0.00315 in" in text and not re.findall(r".{9}[ (/](?:µm|nm|mm)\b", text)


def test_the_axes_of_a_plot_follow_the_units(tmp_path):
    rough, pdf = square_wave(tmp_path / "rough.gsf", 1e-6), tmp_path / "a.pdf"
    run("plot", "surface", rough, pdf, *PLAIN, "--units=nm")
    text = tool("pdftotext", pdf, "-").decode()
    assert "z (nm)" in text and "x (µm)" in text
    assert re.search(r"from −1000\.? nm to 1000\.? nm", text)


def test_a_lot_has_a_column_in_the_unit_of_its_limit_and_is_redone_for_other_units(tmp_path):
    files = [square_wave(tmp_path / f"{k}.gsf", k * HEIGHT) for k in (1, 2, 3)]
    out = tmp_path / "out"
    options = [*files, *PLAIN, "--parameters=Sa,Sq", "--limit=Sa<=32uin", "--out", out, "--pdf"]
    for units, row in ("um", "Sq µm 3 0.014901"), ("auto", "Sq nm 3 14.901"):
        run("batch", *options, "--units", units)
        (lot,) = out.glob("*.pdf")
        text = " ".join(read_pages(lot))
        assert row in text and "Sa µin 3 0.58666" in text and "upper limit 32 µin" in text
    assert "Sq 7.4506 nm" in read_pages(min(out.glob("*/*.pdf")))[0]


def test_the_table_of_features_is_in_the_unit_that_is_named(tmp_path):
    source, areas = write_gsf(tmp_path / "map.gsf", noise(40, 90)), {}
    for units in "auto", "nm":
        run("analyze", source, "--features", tmp_path / "f.csv", "--units", units)
        areas |= next(csv.DictReader((tmp_path / "f.csv").read_text().splitlines()))
    assert float(areas["area [nm²]"]) == approx(1e6 * float(areas["area [µm²]"]))
