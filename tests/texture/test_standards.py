"""Profiles under ISO 4287, ASME B46.1 and JIS B 0601, beside a slow twin and real instruments."""

import json
from itertools import pairwise

import numpy as np
import pytest
from doubting import analyze, codes, doubts
from harness import SHARED, needs_shared, read_gsf, run, values
from parts import save

UM = 1e-6
ISO = ("--standard", "iso4287")


def near(expected, relative):
    return pytest.approx(expected, rel=relative, abs=0)


def ask(path, names, *options):
    """The values, in the order of their names."""
    result = analyze(path, "--parameters", ",".join(names), *options)
    return dict(zip(names, values(result).values(), strict=True))


def sine(length, period, dx=0.5):
    return np.sin(2 * np.pi * np.arange(round(length / dx)) * dx / period)


def low_pass(z, cutoff):
    """The Gaussian of ISO 16610-21, with the cut-off in points."""
    lags = np.arange(-round(1.5 * cutoff), round(1.5 * cutoff) + 1)
    weights = np.exp(-(np.pi**2) / np.log(2) * (lags / cutoff) ** 2)
    known = ~np.isnan(z)
    middle = slice(len(lags) // 2, len(lags) // 2 + len(z))
    line = np.convolve(np.where(known, z, 0), weights) / np.convolve(known, weights).clip(1e-300)
    return np.where(known, line[middle], np.nan)


def random_trace(seed, points, grain):
    z = low_pass(np.random.default_rng(seed).normal(size=points), grain)
    return z / z.std()


def excursions(z):
    """Side, height, start and number of points of each stretch between two crossings."""
    edges = np.flatnonzero(np.diff(z > 0)) + 1
    starts = [np.nan, *(edges - 1 + z[edges - 1] / (z[edges - 1] - z[edges]))]
    parts = zip(np.split(z, edges), starts, strict=True)
    return [(part[0] > 0, np.abs(part).max(), start, len(part)) for part, start in parts]


def elements(z, height, width):
    """Mean width in points, and mean height."""
    kept = []
    for side, top, start, points in excursions(z):
        if top > height and points > width:
            if kept and kept[-1][0] == side:
                kept[-1][1] = max(kept[-1][1], top)
            else:
                kept.append([side, top, start])
    kept = [each for each in kept if not np.isnan(each[2])]
    triples = zip(kept[::2], kept[1::2], kept[2::2], strict=False)
    return np.mean([(c[2] - a[2], a[1] + b[1]) for a, b, c in triples], axis=0)


def ten_points(z):
    peaks = [sorted(e[1] for e in excursions(z) if e[0] == side)[-5:] for side in (True, False)]
    return np.mean(peaks[0]) + np.mean(peaks[1])


def amplitudes(z, dx):
    rms = np.sqrt(np.nanmean(z**2))
    slopes = np.convolve(z, [1, -9, 45, 0, -45, 9, -1], "valid") / (60 * dx)
    return {
        "Ra": np.nanmean(np.abs(z)), "Rq": rms, "Rsk": np.nanmean(z**3) / rms**3,
        "Rku": np.nanmean(z**4) / rms**4, "Rp": np.nanmax(z), "Rv": -np.nanmin(z),
        "Rdq": np.sqrt(np.nanmean(slopes**2)),
    }  # fmt: skip


def twin(roughness, cutoff, dx, standard):
    z = roughness[cutoff // 2 : -cutoff // 2]
    parts = [z[a:b] for a, b in pairwise(range(0, len(z) + 1, cutoff))]
    each = [amplitudes(part, dx) for part in parts]
    means = {name: np.mean([one[name] for one in each]) for name in each[0]}
    heights = [one["Rp"] + one["Rv"] for one in each]
    found = amplitudes(z, dx) if standard == "asme" else dict(means)
    found |= {"Rz": np.mean(heights), "Rz1max": max(heights), "Rpm": means["Rp"]}
    found |= {"Rvm": means["Rv"], "Rt": np.nanmax(z) - np.nanmin(z)}
    if np.isnan(z).any():
        return found
    if standard == "asme":
        width, height = elements(z, found["Rz"] / 10, cutoff / 100)
    else:
        width, height = np.mean([elements(p, np.ptp(p) / 10, cutoff / 100) for p in parts], axis=0)
    return found | {"Rsm": width * dx, "Rc": height, "RzJIS": np.mean([*map(ten_points, parts)])}


def uneven_trace(tmp_path, seed, gaps=False):
    """6.6 cut-offs of 400 points, bowed and ever rougher. Returns the file and its heights."""
    x = np.linspace(-1, 1, 2640)
    z = random_trace(seed, len(x), 25) * (1.2 + x) + 3 * x**2
    if gaps:
        z[900:930] = z[1700] = np.nan
    path = save(tmp_path / "trace.gsf", z, 2.0)
    return path, read_gsf(path)[0][0]


BARE = ("--form", "none", "--s-filter", "none", "--l-filter", "0.8mm")


@pytest.mark.parametrize("standard", ["iso4287", "asme", "jis"])
@pytest.mark.parametrize("seed", range(4))
def test_values_are_those_of_the_slow_twin(tmp_path, standard, seed):
    path, z = uneven_trace(tmp_path, seed, gaps=seed == 3)
    expected = twin(z - low_pass(z, 400), 400, 2 * UM, standard)
    assert ask(path, list(expected), "--standard", standard, *BARE) == near(expected, 1e-4)


def test_the_rk_family_has_its_own_filter_and_ends(tmp_path):
    path, z = uneven_trace(tmp_path, 5)
    line = low_pass(np.maximum(z, low_pass(z, 400)), 400)
    by_hand = save(tmp_path / "by-hand.gsf", (z - line)[400:-400] / UM, 2.0)
    names = ["Rk", "Rpk", "Rvk", "Rpkx", "Rak2"]
    expected = ask(by_hand, names, "--form", "none", "--s-filter", "none")
    assert ask(path, names, *ISO, *BARE) == near(expected, 1e-4)
    double = ("--l-filter-type", "double-gaussian", "--end-effects", "discard")
    assert ask(path, names, *BARE, *double) == near(expected, 1e-4)
    assert "not valid" in run("analyze", path, "--s-filter-type", double[1], status=2).stderr


def test_a_number_of_lengths_is_laid_from_the_left(tmp_path):
    path, z = uneven_trace(tmp_path, 6)
    part = (z - low_pass(z, 400))[200:1400]
    expected = {"Rt": np.ptp(part), "Rz": np.ptp(part.reshape(3, -1), axis=1).mean()}
    assert ask(path, ["Rt", "Rz"], *ISO, *BARE, "--sections", "3") == near(expected, 1e-5)


def test_the_element_rule_can_be_set(tmp_path):
    path, z = uneven_trace(tmp_path, 7)
    parts = (z - low_pass(z, 400))[200:2200].reshape(5, -1)
    width = np.mean([elements(part, 0.05 * np.ptp(part), 10)[0] for part in parts])
    got = ask(path, ["Rsm"], *ISO, *BARE, "--element-rule", "5%,2.5%")
    assert got["Rsm"] == near(width * 2 * UM, 1e-4)
    for bad in ("10%", "10,1", "100%,1%", "10%,-1%"):
        assert "not valid" in run("analyze", path, "--element-rule", bad, status=2).stderr


def test_peaks_are_counted_between_levels(tmp_path):
    """Every other wave is 0.4 µm high, the rest 1 µm."""
    z = sine(4000, 100) * np.tile(np.repeat([1, 0.4], 200), 20)
    path = save(tmp_path / "a.gsf", z, 0.5)
    raw = ("--form", "none", "--s-filter", "none", "--l-filter", "none")
    expected = {"RPc": 1e4, "RPc(0.5um)": 5e3, "RPc(0.3um)": 1e4, "RPc(-0.3um,0.5um)": 5e3}
    expected |= {"RPc(2um)": 0, "HSC(0.5um)": 20}
    assert ask(path, list(expected), *ISO, *raw) == near(expected, 1e-3)
    assert ask(path, ["RPc"], "--standard", "asme", *raw)["RPc"] == near(5e3, 1e-9)


def filters_of(result):
    return result["settings"]["s-filter"], result["settings"]["l-filter"]


@pytest.mark.parametrize(
    ("ra", "filters"),
    [(0.01, ("2.5um", "80um")), (0.05, ("2.5um", "250um")), (0.5, ("2.5um", "800um")),
     (5, ("8um", "2.5mm"))],
)  # fmt: skip
def test_the_measured_ra_chooses_the_cut_off(tmp_path, ra, filters):
    path = save(tmp_path / "a.gsf", 1.25 * ra * random_trace(1, 30000, 12), 0.5)
    result = analyze(path, *ISO, "--parameters", "Ra", "--limit", "Ra<=12um")
    assert filters_of(result) == filters and "cutoff-choice" not in codes(result)
    assert result["settings"]["acceptance-rule"] == "16%"
    (tmp_path / "result.json").write_text(json.dumps(result))
    again = analyze(path, "--recipe", tmp_path / "result.json")
    assert [again[key] for key in ("parameters", "processing", "doubts")] == [
        result[key] for key in ("parameters", "processing", "doubts")
    ]


def test_a_limit_on_rz_alone_goes_by_the_table_of_rz(tmp_path):
    """Ra is 1.6 µm, in the row of 0.8 mm; Rz is about 12 µm, in that of 2.5 mm."""
    path = save(tmp_path / "a.gsf", 2 * random_trace(2, 30000, 20), 0.5)
    assert filters_of(analyze(path, *ISO))[1] == "800um"
    assert filters_of(analyze(path, *ISO, "--limit", "Rz<=25um"))[1] == "2.5mm"


@pytest.mark.parametrize(("period", "cutoff"), [(100, "250um"), (200, "800um"), (900, "2.5mm")])
def test_the_spacing_chooses_it_on_a_periodic_profile(tmp_path, period, cutoff):
    z = sine(15000, period) + 0.03 * random_trace(3, 30000, 12)
    result = analyze(save(tmp_path / "a.gsf", z, 0.5), *ISO, "--parameters", "Ra")
    assert filters_of(result)[1] == cutoff and "cutoff-choice" not in codes(result)


def test_two_cut_offs_that_fit_block_a_limit_between_their_values(tmp_path):
    z = 0.08 * random_trace(4, 20000, 12) + 0.3 * random_trace(5, 20000, 1200)
    path = save(tmp_path / "a.gsf", z, 0.5)
    call = (path, *ISO, "--parameters", "Ra", "--limit")
    result = analyze(*call, "Ra<=0.1um")
    assert filters_of(result)[1] == "250um" and result["verdict"] == "undecided"
    assert doubts(result, "cutoff-choice")[0]["remedy"] == "--l-filter 800um"
    assert analyze(*call, "Ra<=0.1um", "--l-filter", "0.8mm")["verdict"] == "fail"
    assert analyze(*call, "Ra<=1um")["verdict"] == "pass"


def test_a_short_profile_is_doubted(tmp_path):
    path = save(tmp_path / "a.gsf", 5 * random_trace(6, 8000, 12), 0.5)
    result = analyze(path, *ISO, "--parameters", "Ra")
    assert "too short" in doubts(result, "cutoff-choice")[0]["text"]
    (few,) = doubts(result, "sampling-lengths")
    assert "only 4 of 5" in few["text"]
    assert "sampling-lengths" not in codes(analyze(path, *ISO, *few["remedy"].split()))
    limited = analyze(path, *ISO, "--l-filter", "8mm", "--limit", "Ra<=10um")
    assert limited["verdict"] == "undecided" and doubts(limited, "sampling-lengths")[0]["blocks"]


def test_measurements_of_a_part_with_different_cut_offs_are_doubted(tmp_path):
    z = random_trace(1, 12000, 12)
    paths = [save(tmp_path / f"{rq}.gsf", rq * z, 0.5) for rq in (0.06, 0.6)]
    assert "different cut-offs" in run("analyze", *paths, *ISO, "--json", "-").stdout


def test_the_standard_leaves_a_map_alone(tmp_path):
    path = save(tmp_path / "a.gsf", random_trace(7, 1200, 5).reshape(30, 40), 1.0, 2.0)
    usual, result = analyze(path), analyze(path, *ISO)
    assert values(result) == values(usual) and result["settings"]["acceptance-rule"] == "max"
    assert "--standard has no effect" in doubts(result, "no-effect")[0]["text"]
    assert list(values(analyze(path, "--parameters", "RMS,St,Ssc"))) == ["Sq", "Sz", "Spc"]


def test_older_names_are_understood_or_refused_by_name(tmp_path):
    path, _ = uneven_trace(tmp_path, 8)
    names = "Ry,RMS,RΔq,Sm,Mr1,Rmr2,Rpk*,A2,tp(1um),Rmax,Rz1max"
    keys = "Rz Rq Rdq Rsm Rmrk1 Rmrk2 Rpkx Rak2 Rmr(-1um,0%) Rmax Rz1max"
    assert list(values(analyze(path, "--parameters", names))) == keys.split()
    for name, meaning in {"AR": "ISO 12085", "R3z": "third peak", "Rzmax": "max rule"}.items():
        assert meaning in run("analyze", path, "--parameters", name, status=2).stderr
    assert "Rq of a profile" in run("analyze", path, "--limit", "RMS<=1um", status=2).stderr
    result = analyze(path, "--standard", "jis", *BARE, "--parameters", "Ra,Rz,Rmax")
    assert doubts(result, "older-meaning")[0]["parameters"] == ["Rz"]
    assert "1982" in result["parameters"]["Rmax"]["reason"]


def test_a_material_ratio_must_say_where_it_counts_from(tmp_path):
    call = (save(tmp_path / "a.gsf", sine(4800, 100), 0.5), *ISO, *BARE, "--limit")
    assert analyze(*call, "Rmr(0.5um)>=30%")["verdict"] == "undecided"
    assert analyze(*call, "Rmr(0.5um,mean)>=30%")["verdict"] == "pass"
    assert analyze(*call, "tp(0.25um)>=30%")["limits"][0]["value"] == near(23, 0.03)


def in_si(micrometres, others):
    return {name: value * UM for name, value in micrometres.items()} | others


@needs_shared
def test_talyprofile_agrees():
    call = (*ISO, "--l-filter", "0.8mm", "--s-filter", "none")
    path = SHARED / "data/reference/WS_8-4.pro"
    amplitude = in_si(
        {"Ra": 0.260, "Rq": 0.341, "Rp": 0.521, "Rv": 1.66, "Rz": 2.19, "Rt": 2.70},
        {"Rsk": -1.35, "Rmr(-0.5475um,5%)": 71.0},
    )
    assert ask(path, list(amplitude), *call) == near(amplitude, 0.005)
    core = in_si(
        {"Rk": 0.689, "Rpk": 0.111, "Rvk": 0.601, "Rpk*": 0.152, "Rvk*": 1.80},
        {"Mr1": 5.58, "Mr2": 82.3, "A1": 3.10e-9, "A2": 53.2e-9},
    )
    assert ask(path, list(core), *call) == near(core, 0.02)


@needs_shared
def test_mitutoyo_agrees_to_its_printed_digits():
    path = SHARED / "data/new/xlsx/mitutoyo_2_mock.xlsx"
    lengths = {"Ra": 3.308, "Rq": 3.959, "Rp": 8.244, "Rv": 10.240, "Rz": 18.485}
    lengths |= {"Rz1max": 22.062, "Rt": 22.233, "Rc": 13.306, "RSm": 419.9}
    expected = in_si(lengths, {"Rku": 2.463})
    assert ask(path, list(expected), *ISO) == near(expected, 2e-4)
    assert ask(path, ["Rsk", "RDq"], *ISO) == pytest.approx({"Rsk": -0.144, "RDq": 0.157}, abs=5e-4)
    assert analyze(path, *ISO)["warnings"] == []
    assert ask(path, ["Ra", "Rt"]) == near({"Ra": 3.308 * UM, "Rt": 22.233 * UM}, 2e-4)
