"""The noise's spectrum: found by calibrate, kept in the instrument file, and drawn in trials."""

import numpy as np
import pytest
from harness import run, run_json, write_gsf
from pytest import approx
from random_fields import rough_field

SHAPE, DX, DY, SQ = (150, 202), 1e-6, 1.5e-6, 1e-8
EDGES = np.arange(17) ** 2 / 512
RAW = ("--form", "none", "--s-filter", "none")


def white(seed):
    return np.random.default_rng(seed).normal(0, SQ, SHAPE)


def echoed(seed):
    """Neighbours are unrelated, yet points two apart in x have a correlation of 1/2."""
    return (white(seed) + np.roll(white(seed), 2, axis=1)) / np.sqrt(2)


def smooth(seed):
    return SQ * rough_field(SHAPE, (0.6, 1.2), seed)


def lined(seed):
    """Each scan line has an offset of its own."""
    return (white(seed) + white(seed + 100)[:, :1]) / np.sqrt(2)


def calibrate(folder, maps):
    flats = [write_gsf(folder / f"flat-{k}.gsf", z, DX, DY) for k, z in enumerate(maps)]
    found = run_json("calibrate", "noise", *flats, "--instrument", folder / "i.xml")
    return found["calibrations"][0]["spectrum"]


def with_spectrum(folder, text, element="noise", figure='name="sq" value="10nm"'):
    (folder / "i.xml").write_text(
        f'<instrument version="1"><{element} date="2024-01-01" expires="9999-01-01">\n'
        f'<method>m</method><figure {figure} uncertainty="0nm"/>\n'
        f"<spectrum>{text}</spectrum></{element}></instrument>"
    )
    return folder / "i.xml"


def added(folder, key, shape, *options):
    """A parameter of the trials' noise alone."""
    path = write_gsf(folder / "plane.gsf", np.zeros(shape), DX, DY)
    call = ("--instrument", folder / "i.xml", "--uncertainty", "--trials", 40, *options)
    result = run_json("analyze", path, "--parameters", key, *call)
    return result["parameters"][key]["uncertainty"]["shift"]


@pytest.mark.parametrize("missing", [0, 0.3])
def test_the_shares_are_the_integrals_of_the_density(tmp_path, missing):
    maps = [echoed(seed) for seed in range(4)]
    maps[0][np.random.default_rng(9).random(SHAPE) < missing] = np.nan
    spectrum = calibrate(tmp_path, maps)
    shares = np.array(spectrum["shares"])
    assert spectrum["edges"] == approx(EDGES)
    # The density is 1 + cos(4 pi fx).
    in_x = np.diff(2 * EDGES + np.sin(4 * np.pi * EDGES) / (2 * np.pi))
    assert shares.sum(axis=0) == approx(in_x, abs=0.007)
    assert shares.sum(axis=1) == approx(np.diff(2 * EDGES), abs=0.007)


@pytest.mark.parametrize("noise", [echoed, smooth, lined])
def test_trials_have_the_slopes_and_the_long_waves_of_the_real_noise(tmp_path, noise):
    calibrate(tmp_path, [noise(seed) for seed in range(8)])
    real = [write_gsf(tmp_path / f"{seed}.gsf", noise(seed), DX, DY) for seed in range(8)]
    for key, options in ("Sdq", RAW), ("Sq", ("--form", "none", "--s-filter", "15um")):
        found = [run_json("analyze", path, "--parameters", key, *options) for path in real]
        truth = np.mean([result["parameters"][key]["value"] for result in found])
        assert added(tmp_path, key, (110, 97), *options) == approx(truth, rel=0.06)


def test_a_band_acts_along_its_own_axis_in_a_map_and_in_a_profile(tmp_path):
    shares = np.zeros((16, 16))
    shares[0, 8] = 1
    with_spectrum(tmp_path, " ".join(map(str, shares.flat)))
    slope = 2 * np.pi * EDGES[8:10].mean() * SQ / DX
    assert added(tmp_path, "Pq", (1, 999), *RAW) == approx(SQ, rel=0.04)
    assert added(tmp_path, "Pdq", (1, 999), *RAW) == approx(slope, rel=0.06)
    assert added(tmp_path, "Sq", (9, 999), *RAW) == approx(SQ, rel=0.04)
    assert added(tmp_path, "Sdq", (9, 999), *RAW) == approx(slope, rel=0.06)


def test_threads_do_not_change_the_noise(tmp_path):
    calibrate(tmp_path, [smooth(1), smooth(2)])
    path = write_gsf(tmp_path / "a.gsf", 9 * smooth(3)[:40, :50], DX, DY)
    call = ("analyze", path, "--instrument", tmp_path / "i.xml", "--uncertainty", "--trials", 40)
    assert run_json(*call, "--threads", 1) == run_json(*call, "--threads", 3)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1" + " 0" * 254, "too few shares"),
        ("1" + " 0" * 256, "too many shares"),
        ("1 -0.1" + " 0" * 254, "share 2 of the spectrum is no number from 0 to 1"),
        ("1 0 0,5" + " 0" * 253, "share 3 of the spectrum is no number"),
        ("0.5.5" + " 0" * 254, "share 1 of the spectrum is no number"),
        ("0" + " 0" * 255, "add up to 0,"),
        ("1" + " 0" * 255 + "</spectrum><spectrum>1", "<spectrum> is given twice"),
    ],
    ids=lambda value: value[:12],
)
def test_a_faulty_spectrum_is_refused(tmp_path, text, words):
    message = run("calibrate", "show", with_spectrum(tmp_path, text), status=2).stderr
    assert words in message and "i.xml: line 3" in message


def test_only_noise_has_a_spectrum(tmp_path):
    path = with_spectrum(tmp_path, "1", "flatness", 'name="deviation" value="1nm"')
    assert "<flatness> has no <spectrum>" in run("calibrate", "show", path, status=2).stderr
