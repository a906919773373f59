"""Doubts about filters, sections and missing points."""

import re

import numpy as np
import pytest
from doubting import ROUGH, SHAPE, analyze, codes, doubts, remedied, the_value, wavy_trace
from harness import run, values
from parts import bow, save, texture


@pytest.mark.parametrize("dx, dy, period", [(0.5, 20, 25), (6, 1, 20)])
def test_the_automatic_s_filter_does_not_pass_a_raster_scan(tmp_path, dx, dy, period):
    z = np.tile(np.sin(2 * np.pi * np.arange(500) * min(dx, dy) / period), (40, 1))
    path = save(tmp_path / "a.gsf", z if dx < dy else z.T, dx, dy)
    assert the_value(remedied(path, "raster", "Sa<=0.5um")) == pytest.approx(2e-6 / np.pi, 0.05)
    assert codes(analyze(path, "--parameters", "Sa")) == {"raster"}


@pytest.mark.parametrize("dy, period", [(1.9, 10), (1, 7)])
def test_the_automatic_s_filter_does_not_pass_a_fine_texture(tmp_path, dy, period):
    path = save(tmp_path / "a.gsf", np.sin(2 * np.pi * np.indices(SHAPE)[1] / period), 1, dy)
    cured = remedied(path, "fine-texture", "Sq<=0.58um")
    assert the_value(cured) == pytest.approx(1e-6 / np.sqrt(2), 0.07)


@pytest.mark.parametrize("option", ["--setting-class=Sc3", "--l-filter=0.8mm"])
def test_a_bow_without_run_in_does_not_scrap_a_trace(tmp_path, option):
    x = np.arange(11200) * 0.5
    z = 0.05 * np.sin(2 * np.pi * x / 40) + bow((1, 11200), 12)[0]
    short = save(tmp_path / "short.gsf", z[1600:9600], 0.5)
    assert the_value(remedied(short, "end-effects", "Rz<=0.2um", option)) == pytest.approx(
        1e-7, 0.05
    )
    whole = analyze(
        save(tmp_path / "whole.gsf", z, 0.5), "--setting-class=Sc3", "--limit=Rz<=0.2um"
    )
    assert (whole["verdict"], whole["doubts"]) == ("pass", [])


def test_a_bow_at_the_edges_does_not_scrap_a_map(tmp_path):
    path = save(tmp_path / "a.gsf", ROUGH + bow(SHAPE, 8))
    cured = remedied(path, "end-effects", "Sz<=0.9um", "--l-filter=60um", "--form=plane")
    assert cured["verdict"] == "pass"


def test_roughness_without_a_cut_off_is_not_judged_on_the_waviness(tmp_path):
    assert remedied(wavy_trace(tmp_path), "no-cutoff", "Ra<=0.5um")["verdict"] == "pass"
    assert not analyze(wavy_trace(tmp_path), "--parameters", "Pdq")["doubts"]


@pytest.mark.parametrize(
    "line, turned", [("0,410um,255um,410um", False), ("45um,0,45um,200um", True)]
)
def test_a_section_between_unrelated_rows_is_doubted(tmp_path, line, turned):
    z = texture(8, (40, 512), (0, 3))
    path = (
        save(tmp_path / "a.gsf", z.T, 10, 0.5) if turned else save(tmp_path / "a.gsf", z, 0.5, 20)
    )
    result = analyze(path, "--parameters", "Pq", "--section", line)
    (doubt,) = doubts(result, "section")
    assert float(re.search(r"([\d.]+) times", doubt["text"])[1]) == pytest.approx(np.sqrt(2), 0.15)
    limit = f"Pq<={1.1 * values(result)['Pq']}m"
    assert remedied(path, "section", limit, "--section", line)["verdict"] == "fail"


def test_a_slanting_section_is_doubted_only_where_it_smooths(tmp_path):
    call = ("--section", "0,20um,250um,700um", "--parameters", "Pq", "--s-filter", "none")
    rough = save(tmp_path / "rough.gsf", texture(9, (40, 512), (0, 3)), 0.5, 20)
    limit = f"Pq<={1.08 * values(analyze(rough, *call))['Pq']}m"
    assert analyze(rough, *call, "--limit", limit)["verdict"] == "undecided"
    smooth = texture(9, (40, 512), (4, 12)) + 3 * np.arange(40)[:, None]
    assert not doubts(analyze(save(tmp_path / "smooth.gsf", smooth, 0.5, 20), *call), "section")


def missing_percent(path, *options):
    name = "Rq" if "--setting-class=Sc3" in options else "Sq"
    result = analyze(path, *options, "--max-missing=0.01%", f"--limit={name}<=9um")
    (doubt,) = doubts(result, "max-missing")
    assert doubt["blocks"] and result["verdict"] == "undecided"
    return float(doubt["text"].split()[0])


@pytest.mark.parametrize(
    "rows, options", [(1, []), (3, ["--section=row:1", "--mask=circle:0,0,3um"])]
)
def test_missing_points_are_counted_on_the_evaluation_length(tmp_path, rows, options):
    z = np.tile(texture(10, (30000,), 10, 0.3), (rows, 1))
    z[:, 13000:17000] = np.nan
    assert missing_percent(save(tmp_path / "a.gsf", z, 0.5), "--setting-class=Sc3", *options) == 50


def test_missing_points_are_counted_without_the_discarded_ends(tmp_path):
    z = ROUGH.copy()
    z[70:90, 90:120] = z[:5] = np.nan
    call = (save(tmp_path / "a.gsf", z), "--l-filter=100um", "--end-effects=discard")
    assert missing_percent(*call) == pytest.approx(100 * 20 * 30 / (60 * 110), abs=1e-3)
    lifted = analyze(*call, "--max-missing=1%", "--limit=Sq<=9um", "--accept=max-missing")
    assert lifted["verdict"] == "pass" and doubts(lifted, "max-missing")


def test_missing_points_are_counted_in_the_crop_of_the_corrected_map(tmp_path):
    instrument = tmp_path / "i.xml"
    grating = tmp_path / "grating.gsf"
    y, x = np.indices((200, 200))
    save(
        grating,
        -0.2 * (np.cos(np.pi * x / 10) > 0.1) * (np.cos(np.pi * y / 10) > 0.1)
        + texture(1, (200, 200), 1, 0.002),
    )
    run("calibrate", "grating", grating, "--certified=21um", "--instrument", instrument)
    z = ROUGH.copy()
    z[:, 96:100] = np.nan  # at 100.8 µm to 104 µm, once the spacing is 1.05 µm
    call = ("--instrument", instrument, "--crop=100.2um,0,120.2um,100um")
    assert missing_percent(save(tmp_path / "a.gsf", z), *call) == pytest.approx(400 / 19, abs=1e-3)
