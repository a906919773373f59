"""Profile parameters, sections and setting classes."""

import math

import numpy as np
import pytest
from harness import SHARED, needs_shared, run, run_json, values, write_gsf

RAW = ("--form", "none", "--s-filter", "none")
UM = 1e-6


def near(expected, relative):
    return pytest.approx(expected, rel=relative, abs=0)


def sine(points, period):
    return np.sin(2 * math.pi * np.arange(points) / period)


def write_profile(tmp_path, z, spacing=0.5 * UM):
    return write_gsf(tmp_path / "profile.gsf", [z * UM], spacing, spacing)


def test_a_sinusoid_has_its_closed_forms(tmp_path):
    path = write_profile(tmp_path, 2 * sine(8000, 200))
    got = values(run_json("analyze", path, *RAW, "--parameters", "all"))
    lengths = {
        "Ra": 4 / math.pi, "Rq": math.sqrt(2), "Rp": 2, "Rv": 2, "Rz": 4, "Rt": 4, "Rzx": 4,
        "Rpt": 2, "Rvt": 2, "Rc": 4, "Rsm": 100, "Rsw": 100,
    }  # fmt: skip
    assert {key: got[key] / UM for key in lengths} == near(lengths, 2e-4)
    slope = 2 * 2 * math.pi / 100
    slopes = [slope / math.sqrt(2), 2 * slope / math.pi, slope]
    assert [got["Rdq"], got["Rda"], got["Rdt"]] == near(slopes, 1e-3)
    assert got["Rdr"] == near(100 * (slope**2 / 4 - 3 * slope**4 / 64), 1e-3)
    assert got["Rdl"] == near(7999 * 0.5 * UM * (1 + got["Rdr"] / 100), 1e-9)
    assert got["Ral"] == near(100 * UM * math.acos(0.2) / (2 * math.pi), 0.005)
    assert got["Pa"] == got["Ra"] and got["Wa"] is None and "Sa" not in got


def test_sections_average_their_own_peaks_and_skip_gaps(tmp_path):
    z = sine(5000, 100) * np.repeat([1, 2, 3, 4, 10], 1000)
    for sections, expected in (("auto", 8), ("1", 20), ("2", 13)):
        got = values(run_json("analyze", write_profile(tmp_path, z), *RAW, "--sections", sections))
        assert got["Rz"] == near(expected * UM, 1e-6)
    z[1000:2000] = z[3333] = np.nan
    got = values(run_json("analyze", write_profile(tmp_path, z), *RAW))
    assert [got["Rz"], got["Rsm"]] == near([9 * UM, 50 * UM], 2e-3)


def test_small_ripples_make_no_elements(tmp_path):
    z = sine(8000, 400) + 0.06 * sine(8000, 8)
    got = values(run_json("analyze", write_profile(tmp_path, z), *RAW))
    assert got["Rsm"] == near(200 * UM, 1e-3)


@pytest.mark.parametrize("sign", [1, -1], ids=["ribs", "grooves"])
def test_hills_and_dales_count_by_their_own_heights(tmp_path, sign):
    """About their mean, the ribs are 19 times as high as the floor between them is deep."""
    z = sign * np.where(np.arange(8000) % 400 < 20, 19, -1)
    path = write_profile(tmp_path, z)
    got = values(run_json("analyze", path, *RAW, "--parameters", "Rsm,Rc"))
    assert got == near({"Rsm": 200 * UM, "Rc": 20 * UM}, 1e-6)


def test_a_setting_class_parts_roughness_from_waviness(tmp_path):
    """At the cut-off, the filter gives half of a wave to each."""
    path = write_profile(tmp_path, 2 * sine(11200, 1600) + sine(11200, 80))
    options = ("--form", "none", "--setting-class", "Sc3", "--parameters", "Pq,Rq,Wq,Wsm")
    result = run_json("analyze", path, *options)
    assert (result["settings"]["s-filter"], result["settings"]["l-filter"]) == ("2.5um", "800um")
    assert "Evaluation length: the middle 4 mm, in 5 sections of 800 µm" in result["processing"]
    expected = np.array([math.sqrt(2.5), 1, math.sqrt(0.5), 800]) * UM
    assert list(values(result).values()) == near(expected, 3e-3)
    assert result["warnings"] == []


def test_departures_from_a_setting_class_are_told(tmp_path):
    path = write_profile(tmp_path, sine(2500, 50), UM)
    options = ("--setting-class", "Sc3", "--s-filter", "8um")
    warnings = " ".join(run_json("analyze", path, *options)["warnings"])
    for words in ("only 3 of the 5 sections", "spacing of 1 µm", "--s-filter overrides"):
        assert words in warnings
    assert "no section of 8 mm" in run("analyze", path, "--setting-class", "Sc5", status=2).stderr


def test_rows_columns_and_files_of_one_line_agree(tmp_path):
    z = np.random.default_rng(4).normal(0, UM, (70, 90))
    path = write_gsf(tmp_path / "map.gsf", z, UM, 2 * UM)
    row = values(run_json("analyze", write_gsf(tmp_path / "row.gsf", z[9:10], UM, 2 * UM)))
    column = values(run_json("analyze", write_gsf(tmp_path / "column.gsf", z[:, 5:6], UM, 2 * UM)))
    for section, expected in (
        ("row:9", row),
        ("0,120um,89um,120um", row),
        ("column:5", column),
        ("5um,138um,5um,0", column),
    ):
        assert values(run_json("analyze", path, "--section", section)) == near(expected, 1e-9)


def test_masks_and_crops_reach_profiles_in_the_coordinates_of_the_map(tmp_path):
    z = np.random.default_rng(4).normal(0, UM, (70, 90)).astype("f4").astype(float)
    path = write_gsf(tmp_path / "map.gsf", z, UM, 2 * UM)
    gap = np.r_[10:20, 31:61]
    for options, heights, spacing in (
        ("--section row:9 --crop 10um,0,60um,130um --mask circle:25um,120um,5um", z[9, gap], UM),
        ("--crop 10um,120um,60um,120um --mask circle:25um,120um,5um", z[9, gap], UM),
        ("--section column:5 --mask rectangle:0,0,9um,19um", z[:60, 5], 2 * UM),
        ("--crop 5um,20um,5um,138um", z[:60, 5], 2 * UM),
    ):
        call = ("--form", "none", "--parameters", "Pq,Pdl", *options.split())
        got = values(run_json("analyze", path, *call, "--s-filter", "none"))
        assert got["Pq"] == near(heights.std(), 1e-9)
        if spacing > UM:
            assert got["Pdl"] == near(np.hypot(np.diff(heights), spacing).sum(), 1e-9)
    assert run_json("analyze", path, "--crop", "0,0,80um,0")["settings"]["s-filter"] == "5um"


def test_an_oblique_section_has_the_slope_of_its_direction(tmp_path):
    x, y = np.meshgrid(np.arange(90) * UM, np.arange(70)[::-1] * 2 * UM)
    path = write_gsf(tmp_path / "plane.gsf", 0.1 * x + 0.3 * y, UM, 2 * UM)
    for section, slope in (("10.3um,5um,70.3um,85um", 0.3), ("40um,7um,10um,47um", 0.18)):
        got = values(run_json("analyze", path, *RAW, "--section", section, "--parameters", "Pdq"))
        assert got["Pdq"] == near(slope, 1e-5)


def test_the_wrong_kind_of_parameter_gives_the_remedy(tmp_path):
    path = write_gsf(tmp_path / "map.gsf", np.random.default_rng(5).normal(0, UM, (20, 30)))
    for options, name, words in (
        ((), "Ra", "--section"),
        (("--section", "row:3"), "Sa", "such as Ra"),
        (("--section", "row:3"), "Wa", "--l-filter"),
    ):
        result = run_json("analyze", path, *options, "--parameters", name)
        assert words in result["parameters"][name]["reason"]
    for options, words in (
        (("--section", "row:20"), "rows 0 to 19"),
        (("--section", "0,0,1mm,0"), "leaves the map"),
        (("--section", "1um,1um,1um,1um"), "fewer than two points"),
        (("--section", "1um,1um,2um"), "not valid"),
        (("--section", "row:3", "--crop", "0,0,9um,9um"), "under two measured points"),
        (("--crop", "0,0,20um,8um", "--l-filter", "8um", "--end-effects", "discard"), "nothing"),
        (("--setting-class", "Sc3"), "--section"),
    ):
        assert words in run("analyze", path, *options, status=2).stderr


@needs_shared
def test_the_mean_height_equals_that_of_the_reference_implementation():
    got = values(run_json("analyze", SHARED / "data" / "reference" / "profile-bu.sdf", *RAW))
    assert got["Rz"] == near(29.411216685 * UM, 1e-10)


@needs_shared
def test_heights_equal_those_that_the_instrument_wrote():
    path = SHARED / "data" / "files" / "text" / "dektak-1.csv"
    got = values(run_json("analyze", path, "--section", "468um,0,733um,0", "--s-filter", "none"))
    assert [got["Ra"], got["Rq"], got["Rsk"]] == near([0.00525 * UM, 0.01143 * UM, 6.96], 2e-3)
