"""The bias from a measurement's own noise, and the guard bands that cover it."""

import itertools

import numpy as np
import pytest
from harness import run_json, values, write_gsf
from pytest import approx
from random_fields import rough_field

RAW = ("--form", "none", "--s-filter", "none")
GUARDED = ("--decision-rule", "guard-band")
Y, X = np.mgrid[:60, :80]
CRATE = np.sin(X * np.pi / 8 + 0.3) * np.sin(Y * np.pi / 6 + 0.2)


def rough(grain, seed, shape=CRATE.shape):
    return rough_field(shape, grain, seed)


@pytest.fixture
def save(tmp_path):
    """Takes micrometres."""
    return lambda name, z, dy=1.5e-6: write_gsf(tmp_path / f"{name}.gsf", 1e-6 * z, dy=dy)


def analyse(path, *options, limits=()):
    words = [f"--limit={limit}" for limit in limits]
    call = ("--parameters", "Sq", "--uncertainty", "--trials", 40, *options, *words)
    return run_json("analyze", path, *call, status=None)


def verdicts(result):
    return [limit["verdict"] for limit in result["limits"]]


def doubted(result, blocks):
    doubts = [d for d in result["doubts"] if (d["code"], d["blocks"]) == ("noise-bias", blocks)]
    return {key for doubt in doubts for key in doubt["parameters"]}


def test_the_bias_is_what_the_noise_has_added(save):
    noise = 0.2 * rough(0, 1)
    z = CRATE + noise
    call = ("--noise-sq", "20nm", "--trials", 200, "--parameters", "Sq,Sdq,Sdr", *RAW)
    result = analyse(save("noisy", 0.1 * z), *call)
    clean = values(run_json("analyze", save("clean", 0.1 * CRATE), "--parameters=Sdq,Sdr", *RAW))
    for key, truth in {"Sq": 1e-7 * CRATE.std(), **clean}.items():
        entry = result["parameters"][key]
        u = entry["uncertainty"]
        assert u["bias"] == approx(entry["value"] - truth, abs=2.5 * u["standard"])
    sdq = result["parameters"]["Sdq"]["uncertainty"]
    assert sdq["bias"] - sdq["shift"] > 5 * sdq["standard"]
    assert result["parameters"]["Sq"]["value"] == approx(1e-7 * z.std(), rel=1e-6)
    assert doubted(result, blocks=False) == {"Sq", "Sdq", "Sdr"}


def test_smooth_noise_on_a_gentle_surface_passes_no_slope_or_curvature(save, tmp_path):
    truth = 0.02 * rough(5, 9, (96, 96))
    noise = [0.01 * rough(1, seed, (96, 96)) for seed in (1, 2, 3)]
    instrument = ("--instrument", tmp_path / "i.xml")
    run_json("calibrate", "noise", *(save(k, noise[k], 1e-6) for k in (0, 1)), *instrument)
    clean = values(run_json("analyze", save("clean", truth, 1e-6), "--parameters=Sdq,Spc"))
    assert clean["Sdq"] < 0.005 and clean["Spc"] < 4000
    path, limits = save("noisy", truth + noise[2], 1e-6), ("Sdq>=0.005", "Spc>=4/mm", "Sq<=1um")
    result = analyse(path, *instrument, *GUARDED, limits=limits)
    assert verdicts(result) == ["undecided", "undecided", "pass"]
    assert doubted(result, blocks=True) == {"Sdq", "Spc"}
    sdq = result["parameters"]["Sdq"]
    assert sdq["uncertainty"]["bias"] == approx(sdq["value"] - clean["Sdq"], rel=0.1)


def test_what_noise_rules_is_undecided_however_far_the_limit(save):
    path = save("noisy", 0.1 * (CRATE + 0.4 * rough(0, 2)))
    call, limits = ("--noise-sq", "40nm", *RAW), ("Sdr<=50%", "Sdq>=5", "Sa<=1um")
    result = analyse(path, *call, *GUARDED, limits=limits)
    assert verdicts(result) == ["undecided", "undecided", "pass"]
    assert doubted(result, blocks=True) == {"Sdr", "Sdq"}
    ruled = {key: p["uncertainty"]["ruled_by_noise"] for key, p in result["parameters"].items()}
    assert ruled == {"Sq": False, "Sdr": True, "Sdq": True, "Sa": False}
    for lifting in (*GUARDED, "--accept", "noise-bias"), ("--decision-rule", "simple"):
        assert verdicts(analyse(path, *call, *lifting, limits=limits)) == ["pass", "fail", "pass"]


@pytest.mark.parametrize(
    ("signal", "limit", "options"),
    [(0, "Sku<=9", ()), (5, "Spd>=1/mm2", ("--prune", "1pm", "--border", "keep"))],
)
def test_noise_rules_what_more_noise_no_longer_changes(save, signal, limit, options):
    path = save("noisy", 0.01 * (signal * np.sin(X / 30) + rough(0, 3)))
    result = analyse(path, "--noise-sq", "10nm", *RAW, *GUARDED, *options, limits=[limit])
    entry = result["parameters"][limit[:3]]
    assert abs(entry["uncertainty"]["bias"]) < 0.1 * entry["value"]
    assert verdicts(result) == ["undecided"] and limit[:3] in doubted(result, blocks=True)


def test_noise_rules_a_profile_too(save):
    path = save("trace", 0.01 * rough(0, 4, (1, 2000)))
    call = ("--parameters", "Rq", "--noise-sq", "10nm", "--l-filter", "80um", *GUARDED)
    assert "Rku" in doubted(analyse(path, *call, limits=["Rku<=9"]), blocks=True)


@pytest.mark.parametrize(
    ("z", "limit", "source"),
    [
        (rough(2, 5), "Sku<=9", "--height-uncertainty"),
        (np.sin(X * np.pi / 8), "Ssk<=1", "--height-uncertainty"),
        (rough(2, 5), "Sal<=1mm", "--height-uncertainty"),
        (rough(2, 5), "Sa<=5um", "--lateral-uncertainty"),
    ],
    ids=["Sku", "Ssk", "Sal", "Sa"],
)
def test_rounding_makes_no_guard_band(save, z, limit, source):
    call = (save("a", z), source, "1%", *RAW, *GUARDED)
    result = analyse(*call, limits=[limit, "Sdq<=9"])
    assert verdicts(result) == ["undecided", "pass"]
    assert result["limits"][0]["guard_band"] is None


def test_a_count_that_no_trial_changes_is_known_to_its_step(save):
    call = ("--noise-sq", "1nm", "--border", "inner", *RAW, *GUARDED)
    result = analyse(save("a", CRATE), *call, limits=["Spd>=1/mm2"])
    assert result["parameters"]["Spd"]["uncertainty"]["standard"] == 0
    assert verdicts(result) == ["pass"]
    step = 1 / (CRATE.size * 1.5e-12)
    assert result["limits"][0]["guard_band"] == approx(2 * step / np.sqrt(12))


def test_verdicts_on_noisy_maps_are_rarely_wrong_and_mostly_given(save, tmp_path):
    """A small version of bench/guard_bands.py."""
    units = {"Sa": "m", "Sz": "m", "Sdq": "", "Sdr": "%", "Spc": "/m", "Spd": "/m2"}
    cases = list(itertools.product(units, (-0.2, -0.02, 0.02, 0.2)))
    surfaces = (rough(1.5, 11), rough(2.5, 12), 2 * CRATE + 0.1 * rough(3, 13))
    wrong, decided = [], []
    for k, (z, level) in enumerate(itertools.product(surfaces, (0.02, 0.2, 0.5))):
        grain, source = k % 2, ("--noise-sq", f"{0.1 * level}um")
        noise = [0.1 * level * rough(grain, 100 + 3 * k + i) for i in range(3)]
        if grain:
            source = ("--instrument", tmp_path / f"{k}.xml")
            run_json("calibrate", "noise", save(1, noise[1]), save(2, noise[2]), *source)
        options = ("--parameters", ",".join(units), "--border", "inner")
        truth = values(run_json("analyze", save("clean", 0.1 * z), *options))
        limits = [f"{key}<={truth[key] * (1 + by):.9g}{units[key]}" for key, by in cases]
        path = save("noisy", 0.1 * z + noise[0])
        result = analyse(path, *options, *source, *GUARDED, limits=limits)
        for (_, by), verdict in zip(cases, verdicts(result), strict=True):
            wrong.append(verdict == ("pass" if by < 0 else "fail"))
            if level == 0.02 and abs(by) == 0.2:
                decided.append(verdict != "undecided")
    assert np.mean(wrong) <= 0.025 and np.mean(decided) >= 0.9
