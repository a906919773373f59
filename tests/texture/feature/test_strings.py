"""Feature strings from the command line, against closed forms and published values."""

import csv

import numpy as np
import pytest
from harness import SHARED, needs_shared, run, run_json, values, write_gsf

RAW = ("--form", "none", "--s-filter", "none")
UM = 1e-6


def analyze(path, strings, *options):
    given = [word for string in strings for word in ("--fc", string)]
    return run_json("analyze", path, *RAW, "--parameters", "default", *given, *options)


def evaluate(path, strings, *options):
    found = values(analyze(path, strings, *options))
    return [found[string] for string in strings]


def grid(width, height, dx, dy):
    """Coordinates in µm, about a centre that is no grid point."""
    return np.meshgrid(
        np.arange(-width / 2, width / 2, dx) + 0.23, np.arange(-height / 2, height / 2, dy) + 0.11
    )


def crater(path, radius, dx, dy):
    """A dale that ends where `radius` is 1, with the same slope down beyond."""
    z = 1 - np.abs(radius - 1)
    return write_gsf(path, z * UM, dx * UM, dy * UM)


@pytest.mark.parametrize(("dx", "dy"), [(1, 1), (0.7, 1.1), (1.5, 0.4)])
@pytest.mark.parametrize(("a", "b", "turn"), [(70, 70, 0), (90, 45, 0), (90, 45, 0.6)])
def test_shapes_of_discs_and_ellipses(tmp_path, dx, dy, a, b, turn):
    x, y = grid(230, 200, dx, dy)
    u, v = x * np.cos(turn) + y * np.sin(turn), y * np.cos(turn) - x * np.sin(turn)
    path = crater(tmp_path / "a.gsf", np.hypot(u / a, v / b), dx, dy)
    perimeter = np.pi * (3 * (a + b) - np.sqrt((3 * a + b) * (a + 3 * b)))  # Ramanujan
    options = ("--prune=0.1um", "--parameters=Sdn,Sded,Sdff,Sdrn,Sdar")
    got = values(analyze(path, ["FC;D;Wolfprune;All;Circ;Mean"], *options))
    assert got["Sdn"] == 1
    assert got["FC;D;Wolfprune;All;Circ;Mean"] == pytest.approx(perimeter * UM, rel=0.01)
    assert got["Sded"] == pytest.approx(2 * np.sqrt(a * b) * UM, rel=0.01)
    assert got["Sdff"] == pytest.approx(4 * np.pi**2 * a * b / perimeter**2, rel=0.02)
    assert got["Sdrn"] == pytest.approx(b / a, rel=0.025)
    assert got["Sdar"] == pytest.approx(a / b, rel=0.02)


@pytest.mark.parametrize(("power", "share"), [(1, 1 / 3), (2, 1 / 2)])
def test_volumes_of_cones_and_paraboloids(tmp_path, power, share):
    x, y = grid(200, 180, 0.5, 0.8)
    z = (np.hypot(x, y) / 70) ** power
    path = crater(tmp_path / "a.gsf", z, 0.5, 0.8)
    strings = [f"FC;D;Wolfprune:0.1um;All;{name};Max" for name in ("VolS", "VolE", "Lpvh")]
    strings.append("FC;V;Wolfprune:0.1um;All;Curvature;Mean")
    *volumes, depth, curvature = evaluate(path, strings)
    assert depth == pytest.approx(UM, rel=0.02)  # the sharp rim falls between points
    level = depth / UM + z.min()
    volume = share * np.pi * 70**2 * level ** (2 / power + 1) * UM**3
    assert volumes == pytest.approx([volume, volume], rel=1e-4, abs=0)
    if power == 2:
        assert curvature == pytest.approx(-2 / 70**2 / UM, rel=1e-3)


@pytest.fixture
def ponds(tmp_path):
    """Pits 1 µm² wide in a plateau at 9 µm, which drains to the left over a sill at 6 µm.
    The first two join at 4 µm and reach the sill; the third, of 2 µm², spills only at 8 µm."""
    z = np.full((5, 10), 9.0)
    z[2] = [6, 6, 0, 4, 1, 8, 3, 3, 9, 9]
    return write_gsf(tmp_path / "ponds.gsf", z * UM, 2 * UM, 0.5 * UM), z.mean()


def test_open_closed_and_the_edge_volume(ponds):
    path, mean = ponds
    counts = {
        f"FC;D;None;{rule}:{level - mean}um;Count;Sum": 3 - count if rule == "Closed" else count
        for level, count in ((5, 0), (7, 2), (8.5, 3))
        for rule in ("Open", "Closed", "Edge")
    }
    assert evaluate(path, counts, "--border", "keep") == list(counts.values())
    strings = [f"FC;D;None;All;{name};Sum" for name in ("VolS", "VolE")]
    strings += ["FC;D;None;Closed:100%;Count;Sum", "FC;D;None;Open:0%;Count;Sum"]
    expected = [(4 + 3 + 10) * UM**3, (6 + 2 + 5 + 10) * UM**3, 3, 3]
    assert evaluate(path, strings, "--border", "keep") == pytest.approx(expected, rel=1e-6, abs=0)
    warnings = analyze(path, ["FC;D;None;Open:0%;Count;Sum"])["warnings"]
    assert any(warning.startswith("Open leaves out") for warning in warnings)


def test_statistics_and_their_units(ponds):
    depths = np.array([4, 3, 5]) * UM
    expected = {
        "Mean": (depths.mean(), "m"),
        "Max": (5 * UM, "m"),
        "Min": (3 * UM, "m"),
        "Sum": (12 * UM, "m"),
        "RMS": (np.sqrt(np.mean(depths**2)), "m"),
        "StdDev": (UM, "m"),
        "Perc:3500nm": (200 / 3, "%"),
        "Density": (12 * UM / (18 * 2 * UM**2), "1/m"),
    }
    strings = [f"FC;D;None;All;Lpvh;{name}" for name in [*expected, "Hist:2"]]
    found = analyze(ponds[0], strings, "--border", "keep")["parameters"]
    for string, (value, unit) in zip(strings, expected.values(), strict=False):
        assert found[string] == {"value": pytest.approx(value, rel=1e-6, abs=0), "unit": unit}
    strings = ["FC;D;None;All;VolS;Hist:4"]
    [histogram] = evaluate(ponds[0], strings, "--border", "keep")
    assert histogram["counts"] == [2, 0, 0, 1]
    assert histogram["edges"] == pytest.approx(np.linspace(3, 10, 5) * UM**3, rel=1e-6, abs=0)


def test_bot_ranks_by_the_chosen_height(ponds):
    path, mean = ponds
    strings = ["FC;V;None;Bot:2;Lpvh;Sum", "S5v"]
    for choice, expected in (("mean-plane", [7, mean - 4 / 3]), ("local", [9, 4])):
        got = values(analyze(path, strings[:1], "--border", "keep", "--peak-height", choice))
        assert [got[key] / UM for key in strings] == pytest.approx(expected, rel=1e-6)


def test_pruning_by_volume_joins_across_the_lowest_pass(ponds):
    strings = [f"FC;D;VolS:{least};All;Count;Sum" for least in ("2.9um3", "3.1 µm³", "1.1e-8mm^3")]
    assert evaluate(ponds[0], strings, "--border", "keep") == [3, 2, 1]


@pytest.fixture
def noise(tmp_path):
    z = np.random.default_rng(1).normal(size=(50, 70))
    return write_gsf(tmp_path / "noise.gsf", z * UM, UM, 1.5 * UM)


@pytest.mark.parametrize("border", ["drop", "keep", "virtual-pit"])
def test_named_parameters_equal_their_strings(noise, border):
    named = {
        "Spd": "FC; H; Wolfprune:12%; All; Count; Density",
        "Svc": "fc;v;wolfprune 12 %;all;curvature;mean",
        "S5p": "P; Wolfprune : 12% ; Top 5; PVh; Mean;",
        "Shvx": "FC; H; Wolfprune:12%; All; VolS; Max",
        "Sdarq": "FC; D; Wolfprune:12%; All; AspectRatio; StdDev",
    }
    got = values(
        analyze(noise, [], "--border", border, "--prune=12%", "--parameters", ",".join(named))
    )
    assert evaluate(noise, list(named.values()), "--border", border) == [got[key] for key in named]
    assert all(got[key] for key in named)


def test_what_pruning_leaves_is_large_enough(noise):
    least = {"Area:1%;All;Area": 0.01 * 69 * 49 * 1.5 * UM**2, "Circ:30um;All;Circ": 30 * UM}
    least |= {"VolS:4um3;All;VolS": 4 * UM**3, "Area:20um2;All;Area": 20 * UM**2}
    got = evaluate(noise, [f"FC;H;{middle};Min" for middle in least], "--border", "keep")
    for value, threshold in zip(got, least.values(), strict=True):
        assert threshold <= value < 1.3 * threshold


def test_passes_and_lines_of_an_egg_crate(tmp_path):
    """cos x + cos y / 2, with pits at the corners. Of the 17 passes inside, 8 lie between pits
    along x; the lines through them are a period long."""
    x, y = np.meshgrid(np.arange(4 * 40 + 1) / 40, np.arange(3 * 30 + 1) / 30)
    z = -np.cos(2 * np.pi * x) - np.cos(2 * np.pi * y) / 2
    path = write_gsf(tmp_path / "eggs.gsf", z * UM, UM, 2 * UM)
    bends = (2 * np.pi / 40) ** 2 / UM, (2 * np.pi / 60) ** 2 / 2 / UM
    expected = {
        "S;Wolfprune;All;Count;Sum": 17,
        "S;Wolfprune;All;PVh;Max": (0.5 - z.mean()) * UM,
        "S;Wolfprune;All;Curvature;Max": (bends[0] - bends[1]) / 2,
        "R;Wolfprune;All;Leng;Sum": (8 * 60 + 9 * 40) * UM,
        "C;Wolfprune;All;Leng;Sum": (4 * 40 + 3 * 60) * UM,
        "C;Area:1%;All;Count;Sum": 7,
    }
    assert evaluate(path, list(expected)) == pytest.approx(list(expected.values()), rel=0.01, abs=0)
    assert evaluate(path, list(expected), "--mesh", "eight") == [None] * len(expected)


def test_an_oblique_ridge_is_measured_without_its_staircase(tmp_path):
    x, y = grid(200, 160, 1, 0.8)
    z = sum(np.exp(-((x - 40 * s) ** 2 + (y - 17 * s) ** 2) / 15**2 / 2) for s in (-1, 1))
    z = 1 - np.hypot((x * 17 - y * 40) / np.hypot(40, 17), 1) / 20 + z  # a sharp crest
    path = write_gsf(tmp_path / "ridge.gsf", z * UM, UM, 0.8 * UM)
    [length] = evaluate(path, ["FC;R;Wolfprune:5%;All;Leng;Max"])
    assert length == pytest.approx(2 * np.hypot(40, 17) * UM, rel=0.02)


@pytest.mark.parametrize(
    "options", [(), ("--mesh", "guilbert", "--prune", "count:60"), ("--prune", "none")]
)
def test_what_pruning_leaves_obeys_eulers_formula(noise, options):
    prunings = ["Wolfprune", "None", "Area:12um2", "VolS:2um3", "Circ:20um"]
    strings = [f"FC;{kind};{pruning};All;Count;Sum" for kind in "PVSR" for pruning in prunings]
    counts = evaluate(noise, strings, "--border", "virtual-pit", *options)
    peaks, pits, passes, ridges = np.reshape(counts, (4, -1))
    assert all(peaks + (pits + 1) - passes == 2) and all(ridges == passes) and all(passes > 50)
    assert evaluate(noise, strings[10:15], "--border", "keep", *options) == list(passes)


def test_a_flat_map_gives_zero_or_a_reason(tmp_path):
    path = write_gsf(tmp_path / "flat.gsf", np.zeros((6, 9)))
    strings = ["FC;H;Circ:3um;All;Count;Sum", "FC;D;Area:1%;Open;VolE;Hist"]
    found = analyze(path, strings, "--border", "keep")["parameters"]
    assert found[strings[0]]["value"] == 0
    assert found[strings[1]]["value"] is None and "flat" in found[strings[1]]["reason"]


@pytest.mark.parametrize(
    ("marked", "words"),
    [
        ("FC; ^X; Wolfprune:5%; All; Area; Mean", "'X' is no feature type"),
        ("FC; D; ^Wolfprun:5%; All; Area; Mean", "'Wolfprun' is no pruning criterion"),
        ("FC; D; Wolfprune:^105%; All; Area; Mean", "'105%' is not from 0 to 100"),
        ("FC; D; Wolfprune:^-1µm; All; Area; Mean", "negative"),
        ("FC; D; Wolfprune:^nan%; All; Area; Mean", "no number"),
        ("FC; D; Area:^5; All; Area; Mean", "needs % or a unit"),
        ("FC; D; VolS:^5um2; All; Area; Mean", "wrong unit"),
        ("FC; D; ^Circ; All; Area; Mean", "needs a value"),
        ("FC; D; Circ:1µm; ^Top:5; Area; Mean", "'Top' does not apply to a dale"),
        ("FC; H; None; Top:^2.5; Area; Mean", "whole number"),
        ("FC; H; None; All:^3; Area; Mean", "takes no value"),
        ("FC; H; None; Closed:^; Area; Mean", "no value follows"),
        ("FC; H; None; ^; Area; Mean", "significance is missing"),
        ("FC; P; None; All; ^Area; Mean", "'Area' does not apply to a peak"),
        ("FC; H; None; All; ^Leng; Mean", "'Leng' does not apply to a hill"),
        ("FC; P; None; All; Curvature; ^Density", "does not apply to a curvature"),
        ("FC; H; Width:1mm; All; HDw; ^Median", "'Median' is no statistic"),
        ("FC; H; None; All; Area^", "statistic is missing"),
        ("FC; H; None; All; Area; Mean; ^Max", "'Max' follows the statistic"),
        ("FC; ^" + "H" * 200, "too long"),
    ],
)
def test_an_error_points_at_the_token_before_any_file_is_read(marked, words):
    message = run("analyze", "absent.gsf", "--fc", marked.replace("^", ""), status=2).stderr
    assert f"at character {marked.index('^') + 1} of" in message and words in message


def test_a_string_for_profiles_is_refused_on_a_map(noise):
    message = run("analyze", noise, "--fc", "FC;D;None;All;HDw;Mean", status=2).stderr
    assert "'HDw' does not apply to a map" in message


def test_a_triangular_profile(tmp_path):
    """Teeth 3 µm high and 8 µm apart; the gap on a flank changes nothing."""
    z = np.abs(np.arange(-4, 85) % 16 - 8) * 3 / 8
    z[23] = np.nan
    path = write_gsf(tmp_path / "teeth.gsf", [z * UM], 0.5 * UM, 0.5 * UM)
    expected = {
        "HDh;Mean": 3 * UM,
        "HDw;Mean": 8 * UM,
        "HDl;Max": 10 * UM,
        "HDv;Min": 12 * UM / 44.5,
        "Count;Density": 5 / (44.5 * UM),
    }
    got = evaluate(path, [f"FC;D;Wolfprune:5%;All;{end}" for end in expected])
    assert got == pytest.approx(list(expected.values()), rel=1e-6, abs=0)


def test_a_sinusoidal_profile(tmp_path):
    z = 2 * np.sin(np.arange(320) * 2 * np.pi / 32)
    path = write_gsf(tmp_path / "sine.gsf", [z * UM], UM, UM)
    bend = 2 * (2 * np.pi / 32) ** 2 / UM
    expected = {"Rpd": 9 / (320 * UM), "Rmpc": -bend, "Rmvc": bend, "R5v": 2 * UM, "P10z": 4 * UM}
    got = values(analyze(path, [], "--parameters", ",".join(expected)))
    assert got == pytest.approx(expected, rel=1e-4, abs=0)


@needs_shared
def test_the_values_of_the_rptu_reference_implementation():
    folder = SHARED / "data" / "reference"
    with (folder / "profile-bu-features.csv").open() as file:
        rows = list(csv.reader(file))[1:]
    named = {"Rpd": 202.47469066e2, "Rvd": 199.97500312e2, "Rmpc": -0.31772788999e6}
    named |= {"Rmvc": 0.71352178734e6, "R5p": 19.319404839e-6, "R5v": 10.249338032e-6}
    strings = ["FC; " + "; ".join(row[:5]) for row in rows]
    got = values(analyze(folder / "profile-bu.sdf", strings, "--parameters", ",".join(named)))
    assert {key: got[key] for key in named} == pytest.approx(named, rel=1e-10, abs=0)
    assert len(rows) == 23
    units = {"HDw": 1e-3, "HDl": 1e-3, "Curvature": 1e6, "Count": 100}
    for string, row in zip(strings, rows, strict=True):
        expected = float(row[5]) * (100 if row[4].startswith("Perc") else units.get(row[3], UM))
        assert got[string] == (
            None if np.isnan(expected) else pytest.approx(expected, rel=1e-12, abs=0)
        ), string
