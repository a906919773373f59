"""Limits, verdicts and meta data, on square waves whose Sa is their amplitude."""

import numpy as np
import pytest
from harness import run, run_json, write_gsf

RAW = ("--form", "none", "--s-filter", "none", "--parameters", "Sq")
STATUS = {"pass": 0, "fail": 1, "undecided": 3}
GUARDED = ("--decision-rule", "guard-band")


def square_wave(path, micrometres=1.0, missing_rows=0):
    z = np.tile(np.repeat([1e-6, -1e-6], 5), (20, 4)) * micrometres
    z[:missing_rows] = np.nan
    return write_gsf(path, z, 1e-6, 2e-6)


@pytest.fixture
def wave(tmp_path):
    return square_wave(tmp_path / "wave.gsf")


def judge(path, verdict, *limits, options=()):
    words = [word for limit in limits for word in ("--limit", limit)]
    result = run_json("analyze", path, *RAW, *words, *options, status=STATUS[verdict])
    assert result["verdict"] == verdict
    return result


def test_a_toleranced_parameter_is_computed_and_recorded(wave):
    result = judge(wave, "pass", "900 nm <= sa <= 1.1um", "Smr(500nm)>49%")
    assert list(result["parameters"]) == ["Sq", "Sa", "Smr(0.5um)"]
    assert result["limits"][0] == {
        "limit": "900 nm <= sa <= 1.1um",
        "parameter": "Sa",
        "unit": "m",
        "lower": pytest.approx(0.9e-6),
        "upper": pytest.approx(1.1e-6),
        "value": pytest.approx(1e-6),
        "guard_band": 0,
        "verdict": "pass",
    }
    assert run_json("analyze", wave)["verdict"] is None


def test_a_failure_outweighs_an_undefined_value(wave):
    result = judge(wave, "undecided", "Sa<=2um", "Ra<=2um")
    assert "needs a profile" in result["limits"][1]["reason"]
    judge(wave, "fail", "Sa<=0.9um", "Ra<=2um")


def test_a_feature_string_takes_a_limit_in_its_own_unit(tmp_path):
    z = np.zeros((21, 41))
    z[10, [10, 20, 30]] = 1e-6
    path = write_gsf(tmp_path / "three.gsf", z)
    density = "FC; P; Wolfprune:5%; All; Count; Density"  # 3 in 800 µm²
    keep = ("--border", "keep")
    judge(path, "pass", f"3749/mm2<={density}<=3751/mm2", options=keep)
    judge(path, "fail", f"{density}<=3749/mm2", options=keep)
    assert "for a profile" in run("analyze", path, "--limit", f"{density}<9/mm", status=2).stderr


@pytest.mark.parametrize(
    "limit, verdict",
    [
        ("Sa<=1.11um, U=0.1um", "pass"),
        ("Sa<=1.09um, U=0.1um", "undecided"),
        ("Sa<=0.91um, u=0.05um", "undecided"),
        ("Sa<=0.89um, u=0.05um", "fail"),
        ("Sa>=0.91um, U=0.1um", "undecided"),
        ("Sa<=100um", "undecided"),
    ],
)
def test_guard_bands(wave, limit, verdict):
    judge(wave, verdict, limit, options=GUARDED)


@pytest.mark.parametrize("key, sign", [("Sq", 1), ("Sal", -1)])
def test_a_shift_of_either_sign_widens_the_guard_band(tmp_path, key, sign):
    """Noise adds to Sq, and shortens the autocorrelation length."""
    y, x = np.mgrid[:30, :48]
    path = write_gsf(tmp_path / "smooth.gsf", 1e-6 * np.sin(x / 4) * np.cos(y / 3), 1e-6, 2e-6)
    trials = ("--uncertainty", "--trials", "40", "--noise-sq", "0.25um")
    options = (*trials, "--decision-rule", "guard-band:3")
    result = judge(path, "pass", f"{key}<=1mm", options=options)
    entry = result["parameters"][key]
    standard, shift = (entry["uncertainty"][name] for name in ("standard", "shift"))
    assert sign * shift > standard
    bias, doubt = (entry["uncertainty"][name] for name in ("bias", "bias_uncertainty"))
    band = 3 * np.hypot(standard, doubt) + max(sign * shift, sign * bias)
    assert result["limits"][0]["guard_band"] == pytest.approx(band, rel=1e-9, abs=0)
    judge(path, "undecided", f"{key}<={entry['value'] + 0.99 * band:.9g}m", options=options)
    judge(path, "pass", f"{key}<={entry['value'] + 1.01 * band:.9g}m", options=options)


def test_the_wider_of_two_uncertainties_makes_the_guard_band(wave):
    options = (*GUARDED, "--uncertainty", "--trials", "40", "--height-uncertainty", "1%")
    result = judge(wave, "pass", "Sa<=2um, u=1nm", "Sa<=2um, u=100nm", options=options)
    bands = [limit["guard_band"] for limit in result["limits"]]
    assert bands == [pytest.approx(20e-9, rel=0.1), pytest.approx(200e-9)]


def test_feature_strings_in_other_letter_case_are_other_keys(wave):
    string = "FC; P; Wolfprune:5%; All; Count; Sum"
    result = judge(wave, "pass", f"{string.lower()}>=0", options=("--fc", string))
    assert list(result["parameters"]) == ["Sq", string, string.lower()]


def test_a_fact_given_directly_replaces_only_its_own_in_a_recipe(wave, tmp_path):
    run("recipe", "write", tmp_path / "r.xml", "--meta", "part=1", "--meta", "line=3")
    result = run_json("analyze", wave, "--recipe", tmp_path / "r.xml", "--meta", "Part=2")
    assert result["settings"]["meta"] == ["line=3", "Part=2"]


def test_the_rule_decides_what_an_uncertainty_does(wave):
    limit = "Sa<=1.09um, U=0.1um"
    judge(wave, "pass", limit, options=("--decision-rule", "guard-band:1.645"))
    assert "ignores the uncertainty" in judge(wave, "pass", limit)["warnings"][0]


@pytest.mark.parametrize(
    "options, verdict",
    [
        ("--max-missing 25%", "pass"),
        ("--max-missing 24.9%", "undecided"),
        ("--max-missing 0 --crop 0,0,39um,28um", "pass"),
        ("--max-missing 49% --crop 0,20um,39um,38um", "undecided"),
        ("--max-missing 0 --mask rectangle:0,29um,39um,38um", "pass"),
        ("--max-missing 50% --mask rectangle:0,0,39um,19um", "pass"),
        ("--max-missing 49% --mask rectangle:0,0,39um,19um", "undecided"),
    ],
)
def test_missing_points_count_within_the_evaluated_region(tmp_path, options, verdict):
    path = square_wave(tmp_path / "holes.gsf", missing_rows=5)
    judge(path, verdict, "Sa<=2um", options=options.split())


def test_missing_points_count_along_a_cropped_section(tmp_path):
    path = square_wave(tmp_path / "holes.gsf", missing_rows=5)
    options = ("--max-missing", "10%", "--crop", "0,20um,39um,38um", "--section")
    judge(path, "pass", "Ra<=2um", options=(*options, "row:7"))
    judge(path, "undecided", "Ra<=2um", options=(*options, "column:7"))


@pytest.mark.parametrize(
    "limit, words",
    [
        ("Sqq<=1um", "the nearest is Sq"),
        ("Sa<=0.8", "a length"),
        ("Sa<=5%", "a length"),
        ("Spd>=5um", "per area"),
        ("Sku<=3um", "without a unit"),
        ("2um<=Sa<=1um", "lower limit is above"),
        ("1um<Sa<=1um", "no value"),
        ("1um<=Sa>=2um", "reads like"),
        ("Sa=1um", "reads like"),
        ("Sa<=", "reads like"),
        ("Sa<=1,000um", "comma"),
        ("Sa<=1um,Sq<=1um", "reads like"),
        ("Sa<=1um, U=0", "above zero"),
        ("Sa<=1um, rule=20%", "max, 16% or median"),
        ("FC;D;Wolfprune:5%;All;Area;Hist<=1um2", "histogram"),
    ],
)
def test_a_wrong_limit_is_a_bad_call(wave, limit, words):
    assert words in run("analyze", wave, "--limit", limit, status=2).stderr


def test_the_terminal_never_rounds_a_value_onto_its_limit(tmp_path):
    path = square_wave(tmp_path / "close.gsf", 1.000002)
    lines = run("analyze", path, *RAW, "--limit", "Sa<=1um", status=1).stdout.splitlines()
    assert [line.count("1.000002 ") for line in lines if " Sa " in line] == [1, 1]
    assert lines[-1] == "Verdict: fail"


def test_several_measurements_of_a_part(tmp_path):
    files = [square_wave(tmp_path / f"{k}.gsf", 1 + k / 10) for k in range(6)]
    call = ("analyze", *files, *RAW, "--limit")
    part = run_json(*call, "Sa<=1.45um", "--acceptance-rule", "16%")
    assert [part["limits"][0][key] for key in ("above", "allowed", "verdict")] == [1, 1, "pass"]
    assert [each["verdict"] for each in part["measurements"]] == 5 * ["pass"] + ["fail"]
    assert "1 above, 0 allowed by the maximum rule" in run(*call, "Sa<=1.45um", status=1).stdout
    run(*call, "Sa<=1.45um, rule=16%")
    run(*call, "Sa<=1.35um, rule=16%", status=1)
    assert "copy" in run_json("analyze", files[0], files[0], *RAW)["warnings"][0]
    assert not run("analyze", files[0], tmp_path / "absent", "--json", "-", status=2).stdout
    curve = ("--material-ratio", tmp_path / "a.csv")
    assert "single FILE" in run("analyze", *files, *curve, status=2).stderr


def test_meta_data(wave):
    pairs = ("part=1", "Prüfer = 李 <a=b>", "part=4711")
    result = run_json("analyze", wave, *(word for pair in pairs for word in ("--meta", pair)))
    assert result["meta"] == {"part": "4711", "Prüfer": "李 <a=b>"}
    for wrong in ("4711", "=4711"):
        assert "KEY=VALUE" in run("analyze", wave, "--meta", wrong, status=2).stderr
