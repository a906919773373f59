"""Each synthetic surface has the truth that it claims."""

import re
from statistics import NormalDist

import numpy as np
import pytest
from harness import read_gsf, run, run_json, values


@pytest.fixture
def path(tmp_path):
    return tmp_path / "surface.gsf"


def heights(path, kind, *options):
    run("synth", kind, path, *options)
    return read_gsf(path)[0]


def count(path, name, *options):
    return values(run_json("analyze", path, "--border", "keep", "--parameters", name, *options))[
        name
    ]


def kinds():
    return re.findall(r"^  ([a-z-]+)  ", run("synth", "--help").stdout.split("\nKinds")[1], re.M)


LAYOUTS = [(1, "40", "2um"), (7, "150x220", "1um,1.5um")]


@pytest.mark.parametrize(("n", "size", "spacing"), LAYOUTS)
@pytest.mark.parametrize(
    ("kind", "name", "prune"), [("grinding-wheel", "Shn", "5%"), ("anodised", "Sdn", "15%")]
)
def test_pruning_leaves_the_count(path, kind, name, prune, n, size, spacing):
    options = "--count", n, "--size", size, "--spacing", spacing, "--seed", n
    assert f"{name} is {n} with" in run("synth", kind, path, *options).stdout
    assert count(path, name, "--prune", prune) == n


def test_default_wheel_has_many_raw_peaks_and_unequal_grains(path):
    run("synth", "grinding-wheel", path)
    result = values(run_json("analyze", path, "--border", "keep", "--parameters", "Shn,Shh,Sz"))
    assert result["Shn"] == 60
    assert 0.3 < result["Shh"] / result["Sz"] < 0.7
    assert count(path, "Shn", "--prune", "0") > 10 * 60


def test_crystal_boundaries_are_shallow_and_connected(path):
    z = heights(path, "anodised", "--noise", "none", "--size", "256", "--count", "6")
    assert -5.5e-6 < z.min() < -4.5e-6
    low = z < -0.25e-6
    reached = low & (np.arange(256) == 0)
    for _ in range(600):
        padded = np.pad(reached, 1)
        rows = padded[:-2] | padded[1:-1] | padded[2:]
        reached = low & (rows[:, :-2] | rows[:, 1:-1] | rows[:, 2:])
    assert reached[:, -1].any() and low.mean() < 0.2


@pytest.mark.parametrize("angle", [15, 25, 60])
def test_honed_grooves_lie_at_the_angle(path, angle):
    options = "--angle", angle, "--spacing", "2um,3um", "--size", "400x300", "--noise", "none"
    told = run("synth", "honed", path, *options).stdout
    z = read_gsf(path)[0][::-1]
    assert z.max() == 0 and -3e-6 <= z.min() < -1e-6
    assert f"over {100 * np.mean(z == 0):.1f} %" in told
    window = np.outer(np.hanning(300), np.hanning(400))
    power = abs(np.fft.fft2((z - z.mean()) * window)) ** 2
    fy, fx = np.meshgrid(np.fft.fftfreq(300, 3), np.fft.fftfreq(400, 2), indexing="ij")
    lay = np.round(np.degrees(np.arctan2(fy, fx)) + 90).astype(int) % 180
    rose = np.bincount(lay.ravel(), (power * np.hypot(fx, fy)).ravel())
    assert abs(rose[:90].argmax() - angle) <= 1
    assert abs(rose[90:].argmax() + 90 - (180 - angle)) <= 1


def test_gaussian_has_its_sq_and_correlation_lengths(path):
    options = "--sq", "0.3um", "--correlation-length", "4um,12um", "--spacing", "1um,2um"
    z = heights(path, "gaussian", *options, "--size", "700x600")
    assert z.std() == pytest.approx(0.3e-6, rel=1e-6)
    z /= z.std()
    assert np.mean(z[:, 4:] * z[:, :-4]) == pytest.approx(0.2, abs=0.02)
    assert np.mean(z[6:] * z[:-6]) == pytest.approx(0.2, abs=0.02)
    assert np.mean(z[3:] * z[:-3]) == pytest.approx(0.2**0.25, abs=0.02)
    assert np.mean(z**3) == pytest.approx(0, abs=0.05)
    assert np.mean(z**4) == pytest.approx(3, abs=0.1)


def test_white_noise_is_white_and_independent_of_added_noise(path):
    z = heights(path, "white-noise", "--sq", "3nm")
    assert z.std() == pytest.approx(3e-9, rel=1e-6)
    z /= z.std()
    assert abs(np.mean(z[1:] * z[:-1])) < 0.01 and abs(np.mean(z[:, 1:] * z[:, :-1])) < 0.01
    assert np.mean(z**4) == pytest.approx(3, abs=0.05)
    both = heights(path, "white-noise", "--sq", "3nm", "--noise", "4nm")
    assert both.std() == pytest.approx(5e-9, rel=0.01)


def test_egg_crate_is_its_formula(path):
    options = "--size", "60x40", "--spacing", "1um,2um", "--wavelength", "20um,16um"
    z = heights(path, "egg-crate", *options, "--amplitude", "2um")
    y, x = np.mgrid[78:-1:-2, 0:60]
    expected = 2e-6 * np.sin(2 * np.pi * x / 20) * np.sin(2 * np.pi * y / 16)
    assert z == pytest.approx(expected, abs=1e-12)


def test_bytes_follow_the_seed_and_not_the_threads(tmp_path):
    assert {"egg-crate", "gaussian", "grinding-wheel", "anodised", "honed"} <= set(kinds())
    path = tmp_path / "surface.sdf"
    for kind in "grinding-wheel", "anodised", "honed", "gaussian", "sine":
        files = []
        for options in (("--threads", 1), ("--threads", 3), ("--seed", 2, "--threads", 1)):
            run("synth", kind, path, "--size", "200x180", "--noise", "5nm", *options)
            files.append(path.read_bytes())
        assert files[0] == files[1] and files[0][200:2000] != files[2][200:2000], kind


def test_much_noise_withdraws_the_claim(path):
    told = run("synth", "grinding-wheel", path, "--noise", "10um").stdout
    assert "Shn is" not in told and "may add features" in told


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("xyz", "the kinds are grinding-wheel"),
        ("grinding-wheel --count 5000", "holds 1 to 1020 grains"),
        ("grinding-wheel --size 8", "too few"),
        ("anodised --size 500x1", "too few"),
        ("grinding-wheel --count 0", "--count"),
        ("grinding-wheel --angle 5", "has no angle"),
        ("honed --angle 90", "do not cross"),
        ("honed --count 999", "at most"),
        ("gaussian --correlation-length 1um", "two spacings"),
        ("gaussian --sq -1um", "--sq"),
        ("egg-crate --wavelength 2um", "four spacings"),
        ("white-noise --size 1", "single point"),
        ("sphere --radius 1um", "does not cover"),
        ("domes --wavelength 40um", "odd number"),
        ("spikes --count 999", "at most"),
        ("white-noise --size 99999", "limit"),
    ],
)
def test_impossible_requests_are_refused(path, call, words):
    kind, *options = call.split()
    assert words in run("synth", kind, path, *options, status=2).stderr
    assert not path.exists()


def arches(widths, spacing):
    halves = [(w - 1) // 2 for w in widths]
    return np.concatenate([h * h - np.arange(-h, h + 1) ** 2 for h in halves]) * spacing**2


Y, X = np.mgrid[46:-1:-2, 0:39]
R2 = (X - 19) ** 2 + (Y - 23) ** 2
ALONG, ACROSS = (X * 3**0.5 + Y) / 2, ((Y - 23) * 3**0.5 - (X - 19)) / 2
DOMES = (arches([5, 13, 21], 1) + arches([3, 11, 19], 2)[23::-1, None]) / 100


@pytest.mark.parametrize(
    ("call", "micrometres"),
    [
        ("sine --amplitude 2um --wavelength 11um --angle 30", 2 * np.sin(2 * np.pi * ALONG / 11)),
        ("ramp --amplitude 19um --angle 30", ALONG / 2),
        ("paraboloid --radius 50um", -R2 / 100),
        ("sphere --radius 50um", np.sqrt(2500 - R2) - 50),
        ("cylinder --radius 50um --angle 30", np.sqrt(2500 - ACROSS**2) - 50),
        ("domes --radius 50um --wavelength 5um,6um", DOMES),
        ("dimples --radius 50um --wavelength 5um,6um", -DOMES),
        ("spikes --count 1 --amplitude 3um", 3 * ((X == 19) & (Y == 22))),
    ],
    ids=lambda value: value.split()[0] if isinstance(value, str) else "",
)
def test_closed_forms(path, call, micrometres):
    z = heights(path, *call.split(), "--size", "39x24", "--spacing", "1um,2um")
    assert z * 1e6 == pytest.approx(micrometres, abs=1e-5)


def test_two_process_is_two_lines_on_probability_paper(path):
    z = heights(path, "two-process", "--size", "50x20", "--sq", "1um", "--amplitude", "4um")
    u = [NormalDist().inv_cdf((i + 0.5) / 1000) for i in range(1000)]
    slopes = -1e6 * np.diff(z.ravel()) / np.diff(u)
    assert slopes[:799] == pytest.approx(1, rel=1e-3) and slopes[800:] == pytest.approx(4, rel=1e-3)
