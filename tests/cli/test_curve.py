"""Choosing the threshold: `hilldale curve`, and the warnings of `analyze`."""

import csv

import numpy as np
import pytest
from harness import run, run_json, values, write_gsf

RAW = ("--form", "none", "--s-filter", "none")


def synth(tmp_path, kind, *options):
    run("synth", kind, tmp_path / "map.x3p", *options)
    return tmp_path / "map.x3p"


def warnings(*arguments):
    return " ".join(run_json("analyze", *arguments)["warnings"])


@pytest.mark.parametrize("border", ["drop", "inner", "keep", "virtual-pit"])
def test_the_curve_equals_one_analysis_for_each_threshold(tmp_path, border):
    z = np.random.default_rng(1).normal(0, 3, (50, 70)).round() * 1e-6
    z[:10, :10] = z[30, 30] = np.nan
    call = (write_gsf(tmp_path / "map.gsf", z, 1e-6, 2e-6), *RAW, "--border", border)
    curve = run_json("curve", *call, "--csv", tmp_path / "curve.csv")["curve"]
    table = list(csv.DictReader((tmp_path / "curve.csv").open()))
    assert [int(row["hills"]) for row in table] == [row["hills"] for row in curve]
    for row in (row for row in curve if row["percent_of_sz"] in (0, 5, 12, 30, 45)):
        got = values(run_json("analyze", *call, "--prune", f"{row['percent_of_sz']}%"))
        assert (got["Shn"], got["Sdn"]) == (row["hills"], row["dales"])


def test_the_diagram_pairs_each_pit_with_its_pass(tmp_path):
    z = np.array([[9, 9, 9, 9, 9], [1, 7, 4, 6, 2]]) * 2.0**-20
    path = write_gsf(tmp_path / "map.gsf", z)
    diagram = run_json("curve", path, *RAW, "--plot", tmp_path / "curve.svg")["diagram"]
    pits = [(p["x"], p["y"], p["wolf_height"] * 2**20) for p in diagram if p["kind"] == "pit"]
    assert pits == [(4e-6, 0, 5), (2e-6, 0, 2)]
    assert b"<svg" in (tmp_path / "curve.svg").read_bytes()


def test_a_plateau_gives_the_number_of_grains(tmp_path):
    wheel = synth(tmp_path, "grinding-wheel", "--count", "45")
    suggestion = run_json("curve", wheel, "--border", "keep")["suggestion"]["hills"]
    assert suggestion["count"] == 45
    call = (wheel, "--border", "keep", "--prune", suggestion["prune"])
    assert values(run_json("analyze", *call))["Shn"] == 45
    assert "hills" not in warnings(*call)


def test_a_plateau_tells_pores_from_crystal_boundaries(tmp_path):
    curve = run_json("curve", synth(tmp_path, "anodised", "--count", "30"), "--border", "keep")
    low, high = curve["suggestion"]["dales"]["plateau"]
    assert curve["suggestion"]["dales"]["count"] == 30 and low < 0.15 * curve["sz"] < high


def test_a_random_surface_has_no_plateau(tmp_path):
    for seed in (1, 2, 3):
        path = synth(tmp_path, "gaussian", "--seed", seed, "--size", "256x256")
        assert run("curve", path).stdout.count("no clear plateau") == 2


def test_warnings_name_what_decides_the_count(tmp_path):
    x, y = np.meshgrid(np.arange(200), np.arange(160))
    z = 1e-6 * (np.cos(np.pi * x / 10) + np.cos(np.pi * y / 10))
    clean = write_gsf(tmp_path / "clean.gsf", z)
    assert warnings(clean, *RAW, "--border", "inner") == ""
    assert "depends strongly on the threshold" in warnings(clean, *RAW, "--prune", "48%")

    noisy = write_gsf(tmp_path / "noisy.gsf", z + np.random.default_rng(1).normal(0, 3e-7, z.shape))
    assert "noise may decide" in warnings(noisy, *RAW)
    assert "noise may decide" not in warnings(noisy, "--s-filter", "10um")

    z[50, 70] = -100e-6
    spiked = write_gsf(tmp_path / "spiked.gsf", z)
    assert "spike at x = 70 µm, y = 109 µm" in warnings(spiked, *RAW)
    z[90, 30] = z[12, 150] = -98e-6
    assert "sets the threshold" in warnings(write_gsf(spiked, z), *RAW, "--border", "virtual-pit")
    assert "sets the threshold" not in warnings(spiked, *RAW, "--prune", "0.2um")


def test_the_active_grains_are_the_same_in_the_table_and_by_a_string(tmp_path):
    wheel, active = synth(tmp_path, "grinding-wheel"), "FC; P; Wolfprune:5%; All; PVh; Perc:80um"
    run("network", wheel, "--csv", tmp_path / "grains.csv")
    rows = csv.DictReader((tmp_path / "grains.csv").open())
    heights = np.array([float(row["z [m]"]) for row in rows if row["kind"] == "hill"])
    share = values(run_json("analyze", wheel, "--border", "keep", "--fc", active))[active]
    assert len(heights) == 60 and 0 < share < 100
    assert share == pytest.approx(100 * np.mean(heights > 80e-6))


def test_stray_points_and_ties_are_not_counted_silently(tmp_path):
    x, y = np.meshgrid(np.arange(60), np.arange(41))
    z = 1e-6 * (np.cos(np.pi * (x % 20) / 10) + np.cos(np.pi * (y % 20) / 10))
    z[(x > 40) & ((x % 8 > 0) | (y % 10 > 0))] = np.nan
    path = write_gsf(tmp_path / "stray.gsf", z)
    assert "11 islands" in warnings(path, *RAW, "--border", "keep")
    assert "islands" not in warnings(path, *RAW)
    assert "their order in the map" in run(
        "network", path, *RAW, "--prune", "count:2"
    ).stdout.replace("\n   ", "")
