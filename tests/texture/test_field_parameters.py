"""Field parameters and curves on surfaces whose answers are known."""

import math
from statistics import NormalDist

import numpy as np
import pytest
from harness import SHARED, needs_shared, run, run_json, values, write_gsf

RAW = ("--form", "none", "--s-filter", "none")
UM = 1e-6


def analyze(tmp_path, z, parameters, *options, dx=UM, dy=UM):
    path = write_gsf(tmp_path / "map.gsf", z, dx, dy)
    return run_json("analyze", path, *RAW, "--parameters", parameters, *options)


def near(expected, relative):
    return pytest.approx(expected, rel=relative, abs=0)


def wave(degrees, wavelength, nx=250, ny=130, dy=1.5):
    """A sinusoid of amplitude 1 µm, top row first; lengths in µm."""
    x, y = np.meshgrid(np.arange(nx), np.arange(ny)[::-1] * dy)
    angle = math.radians(degrees)
    return UM * np.sin(2 * math.pi * (x * math.cos(angle) + y * math.sin(angle)) / wavelength)


def shuffled(heights, nx=400):
    return np.random.default_rng(0).permutation(heights).reshape(-1, nx)


@pytest.mark.parametrize("degrees", [0, 7, 30, 90, 133, 178])
def test_a_sinusoid_in_any_direction(tmp_path, degrees):
    result = analyze(tmp_path, wave(degrees, 23), "Sal,Sal(0.5),Str,Std,Ssw,Sdq", dy=1.5 * UM)
    got, k = values(result), 2 * math.pi / (23 * UM)
    assert got["Std"] == pytest.approx(degrees, abs=0.2)
    assert got["Ssw"] == near(23 * UM, 0.003)
    assert [got["Sal"], got["Sal(0.5)"]] == near([math.acos(0.2) / k, math.acos(0.5) / k], 0.02)
    assert got["Sdq"] == near(UM * k / math.sqrt(2), 0.015)
    assert "along the lay" in result["parameters"]["Str"]["reason"]


def test_the_aspect_ratio_of_crossed_sinusoids(tmp_path):
    """The function is (cos ax + cos by) / 2, and falls to 0.8 first along x and last along y."""
    z = wave(0, 40, 400, 400) + wave(90, 100, 400, 400)
    got = values(analyze(tmp_path, z, "Str(0.8)", dy=1.5 * UM))
    assert got["Str(0.8)"] == near(0.4, 0.04)


def test_slopes_of_a_plane_with_holes(tmp_path):
    x, y = np.meshgrid(np.arange(40) * UM, np.arange(30) * 2 * UM)
    z = 0.75 * x - y
    z[5:9, 7:20] = z[0, 0] = np.nan
    got = values(analyze(tmp_path, z, "Sdq,Sdr", dy=2 * UM))
    assert [got["Sdq"], got["Sdr"]] == near([1.25, 100 * (math.hypot(1, 1.25) - 1)], 1e-6)


def test_a_material_curve_of_three_straight_parts(tmp_path):
    """The core falls from 1 at 0 % to -1 at 100 %; hills end at 10 % and dales start at 80 %."""
    ratio = (np.arange(120000) + 0.5) / 1200
    heights = np.interp(ratio, [0, 10, 80, 100], [3.8, 0.8, -0.6, -6.6])
    mean, hills, dales = heights.mean(), 2.8 / 0.3, 5.6 / 0.3
    expected = {
        "Sk": 2, "Spk": 2.8, "Svk": 5.6, "Spkx": 2.8, "Svkx": 5.6,
        "Sak1": 2.8 * hills / 200, "Sak2": 5.6 * dales / 200,
        "Smc": 0.8 - mean, "Sdc": 4.4, "Sxp": 3.05,
        "Vmp": 0.15, "Vvv": 0.6, "Vmc": 1.4 * 0.45, "Vvc": 1.4 * 0.55,
    }  # fmt: skip
    names = ",".join(expected) + ",Smr1,Smr2,Smrk1,Smrk2,Smr(-3um,0%),Smr(1um)"
    got = values(analyze(tmp_path, shuffled(heights * UM), names))
    assert {key: got[key] / UM for key in expected} == near(expected, 2e-4)
    assert [got["Smr1"], got["Smr2"]] == [got["Smrk1"], got["Smrk2"]]
    assert [got["Smr1"], got["Smr2"], got["Smr(-3um,0%)"]] == near([hills, 100 - dales, 10], 1e-3)
    assert got["Smr(1um)"] == near(50 * (1 - (1 + mean)), 1e-3)


def test_two_processes_are_told_apart_and_one_is_refused(tmp_path):
    u = np.array([NormalDist().inv_cdf((i + 0.5) / 40000) for i in range(40000)])
    knee = NormalDist().inv_cdf(0.75)
    heights = -(u - knee) * np.where(u < knee, 0.2, 1.5)
    got = values(analyze(tmp_path, shuffled(heights * UM), "Spq,Svq,Smq"))
    assert list(got.values()) == near([0.2 * UM, 1.5 * UM, 75], 1e-3)
    for z in (shuffled(u * UM), shuffled(-heights * UM), wave(30, 23)):
        assert "two-process" in analyze(tmp_path, z, "Spq")["parameters"]["Spq"]["reason"]


@pytest.mark.parametrize(("debris", "pores"), [(0.002, 0), (0.03, 0), (0, 0.005), (0.01, 0.004)])
def test_debris_and_pores_lie_beyond_the_two_processes(tmp_path, debris, pores):
    ratio = (np.arange(20000) + 0.5) / 20000
    u, knee = np.vectorize(NormalDist().inv_cdf)(ratio), NormalDist().inv_cdf(0.75)
    heights = -(u - knee) * np.where(u < knee, 0.2, 1.5)
    heights += np.where(ratio < debris, 3 * (u[ratio >= debris][0] - u), 0)
    heights -= np.where(ratio > 1 - pores, 20 * (u - u[ratio <= 1 - pores][-1]), 0)
    result = analyze(tmp_path, shuffled(heights * UM), "Spq,Svq,Smq")
    assert list(values(result).values()) == near([0.2 * UM, 1.5 * UM, 75], 2e-3)
    assert any(step.startswith("Spq, Svq, Smq: lines fitted") for step in result["processing"])


def test_arguments_are_reported(tmp_path):
    result = analyze(tmp_path, wave(0, 25), "Sdc, sdc(20 %), Smr(500nm),Sq")
    assert {key: entry.get("arguments") for key, entry in result["parameters"].items()} == {
        "Sdc": {"p": "10%", "q": "90%"},
        "Sdc(20%)": {"p": "20%", "q": "90%"},
        "Smr(0.5um)": {"c": "0.5um", "from": "mean"},
        "Sq": None,
    }
    table = run("analyze", tmp_path / "map.gsf", "--parameters", "Sdc(20%)").stdout
    assert "p = 20%, q = 90%" in table


def test_curves_of_a_sinusoid(tmp_path):
    result = analyze(tmp_path, wave(90, 30, 240, 160), "Sq", "--curve", "all", dy=1.5 * UM)
    curves = {
        name: {key: np.array(column["values"], float) for key, column in curve.items()}
        for name, curve in result["curves"].items()
    }
    material = curves["material-ratio"]
    assert material["height"] == pytest.approx(
        UM * np.cos(material["ratio"] * math.pi / 100), abs=0.17 * UM
    )
    lags = curves["autocorrelation"]
    assert lags["x"] == pytest.approx(1) and lags["slowest"][:100] == pytest.approx(1, abs=0.01)
    for key in ("y", "fastest"):
        assert lags[key] == pytest.approx(np.cos(2 * math.pi * lags["lag"] / (30 * UM)), abs=0.05)
    frequency, density = curves["power-spectrum"].values()
    assert frequency[density.argmax()] == near(1 / (30 * UM), 1e-9)
    angle, amplitude = curves["angular-spectrum"].values()
    assert angle[amplitude.argmax()] == 90 and amplitude.max() == 1


def test_the_whole_autocorrelation_equals_its_direct_sums(tmp_path):
    z = np.random.default_rng(2).normal(0, UM, (9, 13)).cumsum(1).astype("f4").astype(float)
    z[3, 4:6] = np.nan
    analyze(tmp_path, z, "Sq", "--autocorrelation-2d", tmp_path / "acf.csv", dy=2 * UM)
    table = np.genfromtxt(tmp_path / "acf.csv", delimiter=",")
    assert table[0, 1:] == near(np.arange(-6, 7) * UM, 1e-9)
    assert table[1:, 0] == near(np.arange(4, -5, -1) * 2 * UM, 1e-9)
    z -= np.nanmean(z)
    wide = np.pad(z, ((4, 4), (6, 6)), constant_values=np.nan)
    sums = [[np.nanmean(z * wide[j : j + 9, i : i + 13]) for i in range(13)] for j in range(9)]
    assert table[1:, 1:] == pytest.approx(sums / np.nanvar(z), abs=1e-9)


@pytest.mark.parametrize(
    "shape, density", [((500, 800), 4 * UM**2 * UM * 2 * UM), ((1, 60000), 8 * UM**3)]
)
def test_white_noise_has_the_density_of_its_variance(tmp_path, shape, density):
    z = np.random.default_rng(3).normal(0, 2 * UM, shape)
    result = analyze(tmp_path, z, "Sq", "--curve", "power-spectrum", dy=2 * UM)
    assert np.mean(result["curves"]["power-spectrum"]["density"]["values"][20:]) == near(
        density, 0.05
    )


def test_threads_give_the_same_bytes(tmp_path):
    """The map has just enough points for threads to be used."""
    z = wave(40, 17, 223, 163) + np.random.default_rng(1).normal(0, UM, (163, 223))
    z[50:70, 100:140] = z[:20, :30] = np.nan
    path = write_gsf(tmp_path / "map.gsf", z, UM, 1.5 * UM)
    call = ("analyze", path, "--parameters", "all", "--curve", "all", "--json", "-")
    assert len({run(*call, "--threads", threads).stdout for threads in (1, 2, 5)}) == 1


@needs_shared
def test_the_developed_area_equals_that_of_mountains():
    path = SHARED / "data" / "reference" / "mountains-2.x3p"
    got = values(run_json("analyze", path, "--s-filter", "none", "--parameters", "Sdr"))
    assert f"{got['Sdr']:.4g}" == "0.2546"
