"""Monte Carlo uncertainties against closed forms and against repeated measurements."""

import json

import numpy as np
import pytest
from harness import run, run_json, values, write_gsf
from pytest import approx

X, Y = np.meshgrid(np.arange(64), np.arange(48))
CRATE = 1e-6 * np.sin(X * np.pi / 8 + 0.3) * np.sin(Y * np.pi / 6 + 0.2)
RAW = ("--form", "none", "--s-filter", "none")


@pytest.fixture
def path(tmp_path):
    return write_gsf(tmp_path / "a.gsf", CRATE, dy=1.5e-6)


def propagate(path, parameters, *options):
    return run_json("analyze", path, "--parameters", parameters, "--uncertainty", *options)


def uncertainties(*arguments):
    return {key: p["uncertainty"] for key, p in propagate(*arguments)["parameters"].items()}


def test_noise_gives_spread_and_shift_apart(path):
    sq, noise = CRATE.std(), 1e-7
    u = uncertainties(path, "Sq", "--noise-sq", "100nm", "--trials", 1000, *RAW)["Sq"]
    assert u["standard"] == approx(noise / np.sqrt(CRATE.size), rel=0.08)
    assert u["shift"] == approx(np.hypot(sq, noise) - sq, rel=0.03)
    assert (np.array(u["interval"]) - sq) / u["standard"] == approx([-1.96, 1.96], abs=0.2)


def test_scales_act_by_dimension(path):
    options = ("--height-uncertainty", "1%", "--lateral-uncertainty", "0.5%", "--trials", 40)
    fc = "FC; H; Wolfprune:5%; All; Area; Mean"
    result = propagate(path, "Sq,Ssk,Sku,Spd", "--fc", fc, "--limit", "Sz<=1m", *options, *RAW)
    for key, share in {"Sq": 0.01, "Sz": 0.01, "Sku": 0, "Spd": 0.01, fc: 0.01}.items():
        u = result["parameters"][key]["uncertainty"]
        assert u["standard"] / values(result)[key] == approx(share, abs=2e-5) and u["shift"] == 0
    assert "leave out noise" in str(result["warnings"])


def test_an_instrument_supplies_the_sources(path, tmp_path):
    (tmp_path / "i.xml").write_text(
        """<instrument version="1"><noise date="2024-01-01" expires="9999-01-01"><method>m</method>
        <figure name="sq" value="20nm" uncertainty="0nm"/>
        <figure name="correlation-x" value="0.6" uncertainty="0"/></noise>
        <height-scale date="2024-01-01" expires="9999-01-01"><method>m</method>
        <figure name="amplification-z" value="2" uncertainty="0.04"/></height-scale></instrument>"""
    )
    call = (path, "Sq", "--instrument", tmp_path / "i.xml", *RAW)
    assert uncertainties(*call)["Sq"]["standard"] == approx(0.02 * CRATE.std() / 2, rel=0.01)
    # Sq feels the noise's power at the surface's own wavelength.
    power = (1 - 0.6**2) / (1 - 2 * 0.6 * np.cos(np.pi / 8) + 0.6**2)
    u = uncertainties(*call, "--height-uncertainty", "none", "--trials", 1000)["Sq"]
    assert u["standard"] == approx(10e-9 * np.sqrt(power / CRATE.size), rel=0.08)


def test_threads_change_nothing_and_the_seed_does(path):
    call = ("analyze", path, "--uncertainty", "--noise-sq", "50nm", "--trials", 40, "--json", "-")
    assert run(*call, "--threads", 1).stdout == run(*call, "--threads", 3).stdout
    first, second = (propagate(path, "Sq", "--noise-sq", "5nm", "--trial-seed", k) for k in (0, 1))
    assert values(first) == values(second) == values(run_json("analyze", path, "--parameters=Sq"))
    assert first["parameters"] != second["parameters"]


def test_a_section_to_the_corner_stays_within_the_map(path):
    call = ("--section", "0um,0um,63um,70.5um", "--lateral-uncertainty", "2%", *RAW)
    assert uncertainties(path, "Pq", *call)["Pq"]["undefined"] == 0


def test_a_direction_near_zero_does_not_wrap(tmp_path):
    path = write_gsf(tmp_path / "a.gsf", 1e-6 * np.sin(X * np.pi / 4))
    assert uncertainties(path, "Std", "--noise-sq", "1um", "--trials", 40)["Std"]["standard"] < 2


@pytest.mark.parametrize(("level", "least", "most"), [(1.022, 1, 10), (1.01, 11, 199)])
def test_undefined_trials(tmp_path, level, least, most):
    """Where the scale makes one of two peaks too low, it is pruned and there is no deviation."""
    z = np.zeros((21, 21))
    z[10, 10], z[2, 2] = 1e-6, 5e-6
    fc = f"FC; P; Wolfprune:{1 / level}um; All; Curvature; StdDev"
    call = ("--fc", fc, "--border", "keep", "--height-uncertainty", "1%", *RAW)
    result = propagate(write_gsf(tmp_path / "a.gsf", z), "Sq", *call)
    u = result["parameters"][fc]["uncertainty"]
    assert least <= u["undefined"] <= most
    assert (u["standard"] is None) == ("reason" in u) == (u["undefined"] > 10)
    assert f"undefined in {u['undefined']} of 200 trials" in str(result["warnings"])


def test_nothing_to_propagate(path):
    assert "--noise-sq" in run("analyze", path, "--uncertainty", status=2).stderr


def test_reported_uncertainty_matches_the_scatter(tmp_path):
    """A small version of bench/uncertainty.py, under noise alone."""
    random = np.random.default_rng(1)
    fy, fx = np.meshgrid(np.fft.fftfreq(64), np.fft.fftfreq(80), indexing="ij")
    truth = np.fft.ifft2(np.fft.fft2(random.normal(size=fx.shape)) * np.exp(-50 * (fx**2 + fy**2)))
    truth = 1e-6 * truth.real / truth.real.std()
    names = ("Sq", "Spd", "S10z")
    maps = [truth + random.normal(0, 2e-7, truth.shape) for _ in range(100)]
    paths = [write_gsf(tmp_path / f"{k}.gsf", z) for k, z in enumerate(maps)]

    def batch(out, *call):
        run("batch", *call, "--parameters", ",".join(names), "--out", tmp_path / out)
        lines = (tmp_path / out / "results.jsonl").read_text().splitlines()
        return [[json.loads(line)["parameters"][name] for name in names] for line in lines]

    scatter = np.std([[p["value"] for p in row] for row in batch("all", *paths)], axis=0, ddof=1)
    some = batch("some", *paths[:10], "--uncertainty", "--noise-sq", "200nm", "--trials", 40)
    reported = np.mean([[p["uncertainty"]["standard"] for p in row] for row in some], axis=0)
    assert reported / scatter == approx([1, 1, 1], abs=0.25)
