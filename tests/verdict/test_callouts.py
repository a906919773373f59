"""Callouts: how a drawing's text is read, and the values and verdicts that it gets."""

import csv
import json

import numpy as np
import pytest
from doubting import analyze, codes, doubts
from harness import SHARED, needs_shared, run, values
from parts import save, texture

OLD = ("--standard", "iso4287")
NEW = ("--standard", "iso21920")
INCH = 0.0254


def gain(wavelength, cutoff):
    """Of the Gaussian low-pass."""
    return 0.5 ** ((cutoff / wavelength) ** 2)


def sine(path, wavelength, length, dx, amplitude=1.0):
    """Lengths in micrometres."""
    x = np.arange(round(length / dx)) * dx
    return save(path, amplitude * np.cos(2 * np.pi * x / wavelength), dx)


@pytest.fixture(scope="module")
def trace(tmp_path_factory):
    """26 mm of roughness with Ra 0.4 µm, which holds nine cut-offs of 2.5 mm with their run-in."""
    return save(tmp_path_factory.mktemp("trace") / "a.gsf", texture(1, (26000,), 8, 0.5))


@pytest.fixture(scope="module")
def ground(tmp_path_factory):
    """A map of 5 mm by 0.2 mm with its lay along y, and Ra 0.4 µm across that."""
    z = texture(2, (40, 2500), (60, 4), 0.5)
    return save(tmp_path_factory.mktemp("ground") / "a.gsf", z, 2, 5)


# The text; then the parameter, its bounds in µm, the band in mm, the lengths and the rule.
READINGS = {
    "Ra 0,8": ("Ra", None, 0.8, 0.0025, 0.8, 5, "16%"),
    "Ra0.8": ("Ra", None, 0.8, 0.0025, 0.8, 5, "16%"),
    "√ Ra\u00a0≤ 0,8 µm": ("Ra", None, 0.8, 0.0025, 0.8, 5, "16%"),
    "Ra 3,2": ("Ra", None, 3.2, 0.008, 2.5, 5, "16%"),
    "Ra 0,05": ("Ra", None, 0.05, 0.0025, 0.25, 5, "16%"),
    "Ra 32 µin": ("Ra", None, 32 * INCH, 0.0025, 0.8, 5, "16%"),
    "Ra 0,4-0,8": ("Ra", 0.4, 0.8, 0.0025, 0.8, 5, "16%"),
    "N7": ("Ra", None, 1.6, 0.0025, 0.8, 5, "16%"),
    "N9": ("Ra", None, 6.3, 0.008, 2.5, 5, "16%"),
    "0,008-0,8/Ra 3,2": ("Ra", None, 3.2, 0.008, 0.8, 5, "16%"),
    "0,008\u20130,8 / Ra 3,2": ("Ra", None, 3.2, 0.008, 0.8, 5, "16%"),
    "-0,8/Ra3 3,2": ("Ra", None, 3.2, 0.0025, 0.8, 3, "16%"),
    "-0,8/Rz3 6,3": ("Rz", None, 6.3, 0.0025, 0.8, 3, "16%"),
    "U Ramax 3,2": ("Ra", None, 3.2, 0.008, 2.5, 5, "max"),
    "Ra max 3,2": ("Ra", None, 3.2, 0.008, 2.5, 5, "max"),
    "L Ra 0,8": ("Ra", 0.8, None, 0.008, 2.5, 5, "16%"),
    "Rz1 max 6,3": ("Rz1max", None, 6.3, 0.0025, 0.8, 5, "max"),
    "L Ra 0,2": ("Ra", 0.2, None, 0.0025, 0.8, 5, "16%"),
    "Rq 0,4 M": ("Rq", None, 0.4, 0.0025, 0.8, 5, "16%"),
    'Ra 16µ" ⊥': ("Ra", None, 16 * INCH, 0.0025, 0.8, 5, "16%"),
    'U "G" 0,08-0,8/Rz8max 3,3': ("Rz", None, 3.3, 0.08, 0.8, 8, "max"),
    "Rzmax 6,3": ("Rz", None, 6.3, 0.0025, 0.8, 5, "max"),
    "Rz1max 6,3": ("Rz1max", None, 6.3, 0.0025, 0.8, 5, "max"),
    "Rz3 10": ("Rz", None, 10, 0.0025, 0.8, 3, "16%"),
    "MRR Ra 0,7": ("Ra", None, 0.7, 0.0025, 0.8, 5, "16%"),
    "Rz1 3,3": ("Rz", None, 3.3, 0.0025, 0.8, 1, "16%"),
    "-0,8/Rk8 2": ("Rk", None, 2, 0.0025, 0.8, 8, "16%"),
    "-0,8/Rpq8 1": ("Rpq", None, 1, 0.0025, 0.8, 8, "16%"),
    "0,8-2,5/Wz3 10": ("Wz", None, 10, 0.8, 2.5, 3, "16%"),
    "0,008-/Ptmax 25": ("Pt", None, 25, 0.008, None, None, "max"),
}
READINGS_OF_ISO_21920 = {
    "Rz 10": ("Rz", None, 10, 0.0025, 0.8, 5, "max"),
    "Rz 10 T16%": ("Rz", None, 10, 0.0025, 0.8, 5, "16%"),
    "Rz 10 Tmed Sc4": ("Rz", None, 10, 0.008, 2.5, 5, "median"),
    "Rz 10 / 0,008-0,25": ("Rz", None, 10, 0.008, 0.25, 5, "max"),
    "Ra 0,8 max": ("Ra", None, 0.8, 0.0025, 0.8, 5, "max"),
}


def near(value, factor):
    return None if value is None else pytest.approx(value * factor, rel=1e-12)


@pytest.mark.parametrize(("standard", "table"), [(OLD, READINGS), (NEW, READINGS_OF_ISO_21920)])
def test_each_text_is_read_as_the_standard_has_it(trace, standard, table):
    result = analyze(trace, *standard, "--callout", "; ".join(table))
    assert list(result["parameters"]) == list(table)
    for text, read, limit in zip(table, result["callouts"], result["limits"], strict=True):
        parameter, lower, upper, short, long, lengths, rule = table[text]
        assert read["callout"] == limit["limit"] == limit["parameter"] == text
        assert (read["parameter"], read["sampling_lengths"], read["rule"]) == (
            parameter,
            lengths,
            rule,
        ), text
        assert (limit["lower"], limit["upper"]) == (near(lower, 1e-6), near(upper, 1e-6)), text
        assert read["short_cutoff"] == near(short, 1e-3), text
        assert read["long_cutoff"] == near(long, 1e-3), text
    assert "setting-class" not in codes(result) or standard == NEW


REFUSALS = [
    ("iso4287", "0,008-0,5/12/R 10", "ISO 12085"),
    ("iso4287", "AR 100", "ISO 12085"),
    ("iso4287", "Wte 5", "ISO 12085"),
    ("iso4287", "R3z 4", "R3z"),
    ("iso4287", "Rz310", "ambiguous"),
    ("iso4287", "Rz36,3", "ambiguous"),
    ("iso4287", "Rk8", "ambiguous"),
    ("iso4287", "Rpq8", "ambiguous"),
    ("iso4287", "Rz 3 10", "not understood"),
    ("iso4287", "Ra", "value must follow"),
    ("iso4287", "0,8", "names no parameter"),
    ("iso4287", "N13", "ambiguous"),
    ("iso4287", "Ra 1,600", "thousands"),
    ("iso4287", "Ra 0,8 Rz 4", "semicolon"),
    ("iso4287", "0,8/Ra 3,2", "either end"),
    ("iso4287", "0,8-0,008/Ra 3,2", "short cut-off first"),
    ("iso4287", 'U "X" 0,08-0,8/Rz8max 3,3', '"X" is not available'),
    ("iso4287", '"2RC" Ra 1', '"2RC" is not available'),
    ("iso4287", "RSm 0,2", "several units"),
    ("iso4287", "Rmr(-1um) 70%", "U or L"),
    ("iso4287", "RPc 50/cm", "U or L"),
    ("iso4287", "L Rmr(1um,5%) 70%", "minus sign"),
    ("iso4287", "Ry 4", "Rz1max"),
    ("iso4287", "L Ra ≤ 0,8", "both"),
    ("iso4287", "Ra 0,8-0,4", "lower limit first"),
    ("iso4287", "Wz 10", "no default band"),
    ("iso4287", "0,8-/Wz 10", "both ends"),
    ("iso4287", "-0,8/Pt 10", "no long cut-off"),
    ("iso4287", "Ra 0,8 max", "maximum rule"),
    ("iso4287", "Rz 10 T16%", "ISO 21920-1"),
    ("iso4287", "0,008-2,5/Sq 0,7", "S-L or S-F"),
    ("iso4287", "S-L 0,008-2,5/Ra 0,7", "areal"),
    ("iso4287", "S-L 0,008-/Sq 0,7", "L-filter"),
    ("iso4287", "Ra 1;" * 65, "at most 64"),
    ("iso4287", "Ra " + "0" * 300, "at most 255"),
    ("iso21920", "Rsk 0", "setting class"),
    ("asme", "Ra 32", "µin or µm"),
    ("asme", "-.030/Ra 32 µin", "inches"),
    ("jis", "Rmax 6,3", "1982"),
]


@pytest.mark.parametrize(("standard", "text", "cause"), REFUSALS)
def test_what_is_ambiguous_or_not_computed_is_refused(trace, standard, text, cause):
    done = run("analyze", trace, "--standard", standard, "--callout", text, status=2)
    assert cause in done.stderr and "callout" in done.stderr
    assert "need a point" not in done.stderr


def test_a_profile_callout_needs_the_standard_and_the_message_says_how_to_tell(trace, tmp_path):
    for call in (("analyze", trace), ("batch", trace, "--out", tmp_path / "out")):
        message = run(*call, "--callout", "Ra 0,8", status=2).stderr
        assert "--standard" in message and "ISO 1302" in message
    assert not (tmp_path / "out" / "results.jsonl").exists()


def test_each_callout_of_one_call_has_its_own_band(tmp_path):
    path = sine(tmp_path / "a.gsf", 800, 20000, 2)
    bands = {"-0,8/Rq 1": (2.5, 800), "-2,5/Rq 1": (8, 2500), "0,25-2,5/Rq 1": (250, 2500)}
    found = values(analyze(path, *OLD, *(f"--callout={text}" for text in bands)))
    for text, (short, long) in bands.items():
        expected = gain(800, short) * (1 - gain(800, long)) / np.sqrt(2)
        assert found[text] == pytest.approx(expected * 1e-6, rel=0.01)


def test_waviness_is_the_band_between_its_two_cut_offs(tmp_path):
    x = np.arange(12000) * 10.0
    waves = {100: 1.0, 5000: 2.0}
    z = sum(a * np.cos(2 * np.pi * x / length) for length, a in waves.items())
    result = analyze(save(tmp_path / "a.gsf", z, 10), *OLD, "--callout", "0,8-25/Wz3 10; 0,8-/Wt 9")
    kept = 2 * gain(5000, 800)
    assert values(result)["0,8-25/Wz3 10"] == pytest.approx(2e-6 * kept, rel=0.005)
    assert values(result)["0,8-/Wt 9"] == pytest.approx(2e-6 * kept, rel=0.005)
    assert result["verdict"] == "pass"


def test_an_areal_callout_needs_no_standard_and_sets_its_filters(tmp_path):
    x = np.arange(1200) * 2.0
    path = save(tmp_path / "a.gsf", np.tile(np.cos(2 * np.pi * x / 40), (160, 1)), 2, 3)
    texts = ["S-L 0,008-0,04/Sq 0,4", "S-F 0,025-RG8/Sa 0,5", "S-F 0,04/Sq 0,3", "Sq 0,7"]
    result = analyze(path, "--callout", ";".join(texts), "--s-filter", "none")
    found = [1e6 * value for value in values(result).values()]
    rms = 0.5**0.5
    assert found[0] == pytest.approx(rms * gain(40, 8) / 2, rel=0.01)
    assert found[2] == pytest.approx(rms / 2, rel=0.01)
    assert found[3] == pytest.approx(rms, rel=0.001)
    assert [limit["verdict"] for limit in result["limits"]] == ["pass", "undecided", "fail", "fail"]
    robust = result["callouts"][1]
    assert (robust["filter_type"], robust["long_cutoff"]) == ("robust", 8e-3)
    assert doubts(result, "short-map")[0]["parameters"] == [texts[1]]


def test_a_profile_callout_on_a_map_is_taken_across_the_lay(ground):
    result = analyze(ground, *OLD, "--callout", "Ra 0,2; Sa 1")
    across = result["parameters"]["Ra 0,2"]
    assert across["value"] == pytest.approx(0.5e-6 * np.sqrt(2 / np.pi), rel=0.05)
    assert across["profiles"]["count"] > 1 and "profiles" not in result["parameters"]["Sa 1"]
    assert [limit["verdict"] for limit in result["limits"]] == ["fail", "pass"]


@pytest.mark.parametrize("standard", [OLD, NEW])
@pytest.mark.parametrize("text", ["-2,5/Ra 0,6", "-0,8/Ra20 0,55", "-8/Ra 1,6"])
def test_a_map_too_short_for_the_drawing_leaves_it_undecided(ground, standard, text):
    result = analyze(ground, *standard, "--callout", text)
    assert result["verdict"] == "undecided" and doubts(result, "short-map")[0]["blocks"]
    assert "--sections" not in json.dumps([result["doubts"], result["limits"]])
    blocking = {doubt["code"] for doubt in result["doubts"] if doubt["blocks"]}
    accepted = analyze(ground, *standard, "--callout", text, *(f"--accept={c}" for c in blocking))
    assert accepted["verdict"] == "pass"


def test_a_part_that_is_clearly_good_or_bad_keeps_its_verdict_on_a_short_map(ground):
    """Its Ra is 0.4 µm, and no longer field would halve that."""
    verdicts = {"-8/Ra 0,2": "fail", "-8/Ra 0,38": "undecided", "L -8/Ra 1": "undecided"}
    verdicts |= {"-2,5/Ra 1,6": "pass", "-8/Ra 1,6": "undecided", "-8/Ra 6,3": "pass"}
    result = analyze(ground, *OLD, "--callout", ";".join(verdicts))
    assert {limit["limit"]: limit["verdict"] for limit in result["limits"]} == verdicts


@pytest.mark.parametrize("standard", [OLD, NEW])
@pytest.mark.parametrize("lack", ["--crop=0,0,1.7mm,0", "--mask=rectangle:1.3mm,-1um,5mm,1um"])
def test_a_profile_with_few_of_its_lengths_gets_only_a_clear_verdict(tmp_path, standard, lack):
    path = sine(tmp_path / "a.gsf", 40, 4800, 0.5, np.pi / 2)
    verdicts = {"-0,8/Ra 1,1": "undecided", "-0,8/Ra 3,2": "pass", "-0,8/Ra 0,5": "fail"}
    result = analyze(path, *standard, lack, "--callout", ";".join(verdicts))
    assert {limit["limit"]: limit["verdict"] for limit in result["limits"]} == verdicts
    assert doubts(result, "sampling-lengths")


def test_a_cut_off_that_a_short_map_cannot_try_is_not_replaced_by_a_shorter(tmp_path):
    """Its Ra of over 1 µm asks for 0.8 mm, as the callout does; 0.25 mm would halve it."""
    z = np.tile(texture(3, (600,), 25, 2), (20, 1))
    result = analyze(save(tmp_path / "a.gsf", z, 2), *OLD, "--callout", "Ra 0,6")
    assert result["verdict"] == "fail" and "cutoff-choice" not in codes(result)


def test_the_table_s_cut_off_is_doubted_where_the_profile_s_own_turns_the_verdict(tmp_path):
    """A turned surface with a feed of 0.8 mm asks for 2.5 mm, and 0.8 mm would halve its Ra."""
    path = sine(tmp_path / "a.gsf", 800, 16000, 1, amplitude=2)
    result = analyze(path, *OLD, "--callout", "Ra 0,8")
    assert result["verdict"] == "undecided" and doubts(result, "cutoff-choice")[0]["blocks"]
    assert analyze(path, *OLD, "--callout", "-0,8/Ra 0,8")["verdict"] == "pass"
    assert analyze(path, *OLD, "--callout", "-2,5/Ra 0,8")["verdict"] == "fail"


def test_each_limit_has_its_own_rule_over_several_measurements(tmp_path):
    """Ra is 1 µm five times and 2 µm once; the rules allow 0, 1 and 2 of six beyond."""
    heights = [np.pi / 2] * 5 + [np.pi]
    paths = [sine(tmp_path / f"{k}.gsf", 40 + k, 4800, 0.5, h) for k, h in enumerate(heights)]
    text = "U -0,8/Ramax 1,5; U -0,8/Ra 1,5; L -0,8/Ra 1,5"
    part = json.loads(run("analyze", *paths, *OLD, "--callout", text, "--json=-", status=1).stdout)
    assert [(limit["rule"], limit["verdict"]) for limit in part["limits"]] == [
        ("max", "fail"),
        ("16%", "pass"),
        ("16%", "fail"),
    ]
    assert [limit["limit"] for limit in part["limits"]] == text.split("; ")
    for chosen, verdict in ((paths[3:], "pass"), (paths[4:], "fail")):
        done = run("analyze", *chosen, *NEW, "--callout", "Ra 1,5 Tmed", "--json=-", status=None)
        assert json.loads(done.stdout)["verdict"] == verdict


def test_callouts_stand_beside_other_parameters_and_limits(trace):
    plain = ("--l-filter", "0.25mm", "--parameters", "Rq", "--limit", "Rz<=1um")
    alone, callout = analyze(trace, *OLD, *plain), analyze(trace, *OLD, "--callout", "Ra 0,8")
    both = analyze(trace, *OLD, *plain, "--callout", "Ra 0,8", "--callout", "Ra 0,8")
    assert values(both) == values(alone) | values(callout)
    assert [limit["verdict"] for limit in both["limits"]] == ["fail", "pass"]
    assert both["verdict"] == "fail" and "no-effect" not in codes(both)
    ignored = analyze(trace, *OLD, "--callout", "Ra 0,8", "--l-filter", "0.25mm")
    assert values(ignored) == values(callout) and "--l-filter" in ignored["warnings"][-1]


def test_a_recipe_and_a_result_repeat_the_callouts(trace, tmp_path):
    options = (*OLD, "--callout", 'U "G" 0,008-2,5/Ramax 3,2; L Ra 0,8')
    first = analyze(trace, *options)
    (tmp_path / "r.json").write_text(json.dumps(first))
    run("recipe", "write", tmp_path / "r.xml", *options)
    for recipe in ("r.json", "r.xml"):
        again = analyze(trace, "--recipe", tmp_path / recipe)
        for key in ("parameters", "callouts", "limits", "doubts", "chosen"):
            assert again[key] == first[key]


def test_guard_bands_take_a_propagated_or_a_stated_uncertainty(tmp_path):
    path = sine(tmp_path / "a.gsf", 40, 4800, 0.5, np.pi / 2)
    rule = (*OLD, "--decision-rule", "guard-band")
    trials = ("--uncertainty", "--height-uncertainty", "5%", "--trials", "50")
    for options in (("--callout=-0,8/Ra 1,05 U=0,1",), ("--callout=-0,8/Ra 1,05", *trials)):
        done = run("analyze", path, *rule, *options, "--json=-", status=3)
        assert json.loads(done.stdout)["limits"][0]["guard_band"] == pytest.approx(1e-7, rel=0.1)
        assert "no effect" not in done.stderr


def test_a_lot_has_a_column_and_a_tolerance_for_each_callout(tmp_path):
    paths = [sine(tmp_path / f"{k}.gsf", 40, 4800, 0.5, k * np.pi / 2) for k in (1, 2, 3)]
    run("batch", *paths, *OLD, "--callout", "-0,8/Ra 2,5", "--out", tmp_path / "out", status=1)
    column = json.loads((tmp_path / "out" / "lot.json").read_text())["parameters"]["-0,8/Ra 2,5"]
    assert column["mean"] == pytest.approx(2e-6, rel=0.01)
    assert (column["upper"], column["outside"]) == (2.5e-6, 1)
    with (tmp_path / "out" / "results.csv").open() as table:
        assert any("0,8/Ra 2,5" in heading for heading in next(csv.reader(table)))


def test_the_terminal_spells_out_the_reading(trace):
    text = " ".join(run("analyze", trace, *OLD, "--callout", "MRR -0,8/Rz3max 6,3").stdout.split())
    assert (
        "Rz ≤ 6.3 µm by ISO 4287; wavelengths from 0.0025 mm to 0.8 mm; Gaussian filter; "
        "3 sampling lengths; maximum rule; material must be removed" in text
    )


@needs_shared
def test_callouts_give_the_values_of_talyprofile():
    path = SHARED / "data" / "reference" / "WS_8-4.pro"
    result = analyze(path, *OLD, "--callout", "Ra 0,4; Rz 2", "--s-filter", "none")
    assert list(values(result).values()) == pytest.approx([0.260e-6, 2.19e-6], rel=0.005)
    assert [limit["verdict"] for limit in result["limits"]] == ["pass", "fail"]


@needs_shared
def test_a_callout_without_a_band_does_not_filter_a_filtered_profile_again():
    path = SHARED / "data" / "new" / "xlsx" / "mitutoyo_2_mock.xlsx"
    result = analyze(path, *OLD, "--callout", "Ra 1,6; Rz1max 25")
    assert list(values(result).values()) == pytest.approx([3.308e-6, 22.062e-6], rel=2e-4)
