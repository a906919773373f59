"""Parallel profiles of a map: their values, verdicts and doubts. Lengths are in µm."""

import json
import re

import jsonschema
import numpy as np
import pytest
from doubting import RAW, analyze, codes, doubts, remedied
from harness import ROOT, SHARED, needs_shared, run, run_json, values
from parts import save, texture
from pdf import tool
from pytest import approx

DX, DY = 1.0, 1.5
LAYS = (0, 25, 45, 90, 4, 70, 135, 160)


def across(lay, shape=(260, 400)):
    """Each point's distance across a lay."""
    x, y = np.arange(shape[1])[None, :] * DX, np.arange(shape[0])[::-1, None] * DY
    return y * np.cos(np.radians(lay)) - x * np.sin(np.radians(lay))


def ground(lay, period):
    """Grooves with a steep and a shallow flank."""
    phase = 2 * np.pi * across(lay) / period
    return np.sin(phase) + 0.5 * np.sin(2 * phase + 1) + 0.3 * np.sin(3 * phase)


def step(result, name):
    (found,) = [line for line in result["processing"] if line.startswith(name + ":")]
    return found


def numbers(result, name):
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", step(result, name))]


def test_a_ground_surface_has_one_ra_at_every_lay(tmp_path):
    u = np.linspace(0, 2 * np.pi, 1000, endpoint=False)
    gains = [0.5 ** (5 * k / 19.3) ** 2 * (1 - 0.5 ** (50 * k / 19.3) ** 2) for k in (1, 2, 3)]
    truth = np.abs(np.dot(gains, [np.sin(u), 0.5 * np.sin(2 * u + 1), 0.3 * np.sin(3 * u)])).mean()
    found = []
    for lay in LAYS:
        tilt = 0.05 * across(lay + 60)
        path = save(tmp_path / "a.gsf", ground(lay, 19.3) + tilt, DX, DY)
        result = run_json("analyze", path, "--section=across", "--l-filter=50um")
        assert numbers(result, "Lay")[0] == approx(lay, abs=0.5)
        assert numbers(result, "Section")[2] == approx((lay + 90) % 180, abs=0.5)
        assert not codes(result)
        found.append(values(result)["Ra"] * 1e6)
    assert found == approx([truth] * len(LAYS), rel=0.015)
    assert max(found) < 1.02 * min(found)


@pytest.mark.parametrize("spacings", [3.1, 3.9])
def test_the_finest_texture_keeps_its_height(tmp_path, spacings):
    for lay in LAYS:
        z = np.sin(2 * np.pi * across(lay) / (spacings * DY))
        path = save(tmp_path / "a.gsf", z, DX, DY)
        result = run_json("analyze", path, "--section=across", "--parameters=Ra", *RAW)
        assert values(result)["Ra"] * 1e6 == approx(2 / np.pi, rel=0.01)


def test_rows_and_columns_are_single_sections_spread_evenly(tmp_path):
    z = texture(1, (40, 90), 1)
    path = save(tmp_path / "a.gsf", z, DX, DY)
    for section, lines in (("rows:4", z[5::10]), ("columns:3", z.T[15::30]), ("rows:99", z)):
        ra = np.abs(lines - lines.mean(axis=1, keepdims=True)).mean(axis=1) * 1e-6
        entry = run_json("analyze", path, "--section", section, *RAW)["parameters"]["Ra"]
        spread = entry["profiles"]
        assert spread["values"] == approx(ra, rel=1e-6) and spread["count"] == len(ra)
        assert [entry["value"], spread["standard_deviation"], spread["min"], spread["max"]] == (
            approx([ra.mean(), ra.std(ddof=1), ra.min(), ra.max()], rel=1e-5)
        )
    options = ("--l-filter=15um", "--parameters=all", "--fc=FC;H;Wolfprune 5%;All;PVh;Mean")
    both = run_json("analyze", path, "--section=rows:2", *options)["parameters"]
    first = values(run_json("analyze", path, "--section=row:10", *options))
    assert len([key for key in both if "profiles" in both[key]]) > 50
    for key, entry in both.items():
        assert entry.get("profiles", {"values": [None]})["values"][0] == first[key], key


def test_without_a_lay_the_profiles_follow_the_longer_side(tmp_path):
    z = texture(2, (200, 200), (2, 3))
    result = run_json("analyze", save(tmp_path / "a.gsf", z, DX, DY), "--section=across:5")
    assert "none" in step(result, "Lay") and numbers(result, "Section")[:3] == [5, 300, 90]


def test_lines_close_ranks_for_the_evaluation_length(tmp_path):
    path = save(tmp_path / "a.gsf", ground(45, 19.3), DX, DY)
    wide, long = (
        analyze(path, "--section=across", "--l-filter", cutoff) for cutoff in ("40um", "80um")
    )
    assert numbers(wide, "Section")[1] < 400 and numbers(long, "Section")[1] >= 480
    assert numbers(long, "Section")[3] < numbers(wide, "Section")[3] and not codes(long)


def test_lines_keep_to_a_round_field_and_gaps_are_left_out_but_counted(tmp_path):
    z = ground(25, 19.3)
    path = save(tmp_path / "a.gsf", z, DX, DY)
    z[np.hypot(across(0) - 200, across(-90) - 200) > 150] = np.nan
    z[0] = 50  # stray points
    result = analyze(save(tmp_path / "b.gsf", z, DX, DY), "--section=across", "--parameters=Rt")
    assert 200 < numbers(result, "Section")[1] < 300 and "missing" not in codes(result)
    assert result["parameters"]["Rt"]["profiles"]["max"] < 4e-6

    masked = analyze(path, "--section=rows:10", "--mask=rectangle:0,0,300um,110um")
    assert numbers(masked, "Gaps") == [3, 10] and "missing" not in codes(masked)
    assert masked["parameters"]["Ra"]["profiles"]["count"] == 7
    z = ground(90, 19.3)
    z[-74:, :300] = np.nan
    call = ("--section=rows:10", "--l-filter=50um", "--limit=Ra<=9um", "--max-missing=20%")
    holed = analyze(save(tmp_path / "c.gsf", z, DX, DY), *call)
    assert holed["verdict"] == "undecided" and "22.5" in holed["limits"][0]["reason"]


RA = np.array([1.0, 1.1, 0.5, 1.0, 2.0, 1.0, 0.9, 1.6, 1.0, 0.8, 1.3, 1.0])
ROWS = ("--section=rows", "--parameters=Pa", *RAW)


def rows_of(path, ra):
    """Square waves, so each row has exactly that mean height."""
    return save(path, np.outer(ra, np.tile([1] * 5 + [-1] * 5, 20)), DX, DY)


@pytest.mark.parametrize(
    "limit, verdict, beyond, deciding",
    [
        ("Pa<=1.5um", "fail", [0, 2], [None, 2.0]),
        ("Pa<=2.1um", "pass", [0, 0], [None, 2.0]),
        ("Pa<=1.5um, rule=16%", "pass", [0, 2], [None, 1.3]),
        ("Pa<=1.2um, rule=16%", "fail", [0, 3], [None, 1.3]),
        ("Pa>=0.6um", "fail", [1, 0], [0.5, None]),
        ("0.85um<=Pa<=1.5um, rule=16%", "pass", [2, 2], [0.9, 1.3]),
        ("Pa<=2.1um, U=0.2um", "undecided", [0, 0], [None, 2.0]),
        ("Pa<=1.25um, U=0.1um, rule=16%", "undecided", [0, 3], [None, 1.3]),
    ],
)
def test_the_rule_judges_the_profiles_and_not_their_mean(
    tmp_path, limit, verdict, beyond, deciding
):
    guarded = ["--decision-rule=guard-band"] if "U=" in limit else []
    result = analyze(rows_of(tmp_path / "a.gsf", RA), *ROWS, "--limit", limit, *guarded)
    (judged,) = result["limits"]
    tally = judged["profiles"]
    assert judged["verdict"] == verdict and judged["value"] == approx(RA.mean() * 1e-6)
    assert [tally["below"], tally["above"]] == beyond
    expected = [value and approx(value * 1e-6) for value in deciding]
    assert [tally["deciding_lower"], tally["deciding_upper"]] == expected
    jsonschema.validate(result, json.loads((ROOT / "schema/result.schema.json").read_text()))


def test_the_terminal_and_the_report_say_why_a_good_mean_fails(tmp_path):
    call = ("analyze", rows_of(tmp_path / "a.gsf", RA), *ROWS, "--limit=Pa<=1.5um")
    text = " ".join(run(*call, "--pdf", tmp_path / "a.pdf", status=1).stdout.split())
    pages = " ".join(tool("pdftotext", tmp_path / "a.pdf", "-").decode().split())
    assert "Beyond the limit: 2; allowed: 0" in pages and "standard deviation 0.386" in pages
    assert re.search(r"mean of 12: 0\.50* to 2\.0*, standard deviation 0\.386", text)
    assert "2 of 12 profiles above the limit, 0 allowed by the maximum rule" in text
    assert "the deciding value is 2.0000 µm" in text


def test_a_profile_without_a_value_lets_no_limit_pass(tmp_path):
    path = rows_of(tmp_path / "a.gsf", [1, 0, 1])
    for limit, verdict in (("Pku<=2", "undecided"), ("Pku<=0.5", "fail")):
        result = analyze(path, *ROWS, "--limit", limit)
        assert result["verdict"] == verdict and values(result)["Pku"] == approx(1)
        assert "1 of 3 profiles" in result["parameters"]["Pku"]["reason"]


def test_lots_and_workpieces_keep_the_verdict_of_the_profiles(tmp_path):
    parts = [rows_of(tmp_path / "a.gsf", RA), rows_of(tmp_path / "b.gsf", [1.2] * 12)]
    options = (*ROWS, "--limit=Pa<=1.5um")
    assert run_json("analyze", *parts, *options, status=1)["limits"][0]["above"] == 1
    out = tmp_path / "out"
    run("batch", *parts, *options, "--out", out, status=1)
    lot = json.loads((out / "lot.json").read_text())["parameters"]
    assert (lot["Pa"]["outside"], lot["Pa (upper max)"]["outside"]) == (0, 1)
    assert lot["Pa"].get("upper") is None and lot["Pa"].get("cpk") is None
    assert [lot["Pa (upper max)"][key] for key in ("max", "upper")] == approx([2e-6, 1.5e-6])
    qdas = next(out.glob("*.dfq")).read_bytes()
    assert b"Pa (upper max)" in qdas and re.findall(rb"K2111/(\d)", qdas) == [b"2"]


def test_a_single_profile_in_a_lot_of_maps_decides_by_its_own_value(tmp_path):
    wave = np.tile([1] * 5 + [-1] * 5, 100)
    parts = [save(tmp_path / "a.gsf", 3 * wave), save(tmp_path / "b.gsf", np.outer(RA, wave))]
    options = ("--standard=iso4287", "--callout=-0,08/Ramax 2,5", "--s-filter=none")
    run("batch", *parts, *options, "--out", tmp_path / "out", status=1)
    lot = json.loads((tmp_path / "out/lot.json").read_text())["parameters"]
    deciding = lot["-0,08/Ramax 2,5 (upper max)"]
    assert [deciding["min"], deciding["max"]] == approx([2e-6, 3e-6], rel=0.02)
    assert deciding["outside"] == 1


def test_the_guard_band_is_that_of_a_single_profile(tmp_path):
    options = ("--uncertainty", "--noise-sq=0.1um", "--decision-rule=guard-band", "--trials=200")
    path = rows_of(tmp_path / "a.gsf", RA)
    result = analyze(path, *ROWS, *options, "--limit=Pa<=3um")
    single = 0.1e-6 / np.sqrt(200)
    assert result["parameters"]["Pa"]["uncertainty"]["standard"] == approx(
        single / 12**0.5, rel=0.2
    )
    assert result["limits"][0]["guard_band"] == approx(2 * single, rel=0.25)


def test_threads_change_nothing_and_nothing_is_said_twice(tmp_path):
    path = save(tmp_path / "a.gsf", ground(25, 19.3) + texture(3, (260, 400), 1, 0.2), DX, DY)
    options = ("--section=across", "--s-filter=2um", "--uncertainty", "--noise-sq=5nm")
    one, more = (
        run_json("analyze", path, *options, "--trials=40", "--parameters=Ra,Rsm", "--threads", n)
        for n in (1, 3)
    )
    assert one["parameters"] == more["parameters"]
    assert len(doubts(one, "short-filter")) == len(doubts(one, "no-cutoff")) == 1
    assert step(one, "S-filter") and step(one, "Evaluation length")


@pytest.mark.parametrize("section", ["column:200", "columns", "200um,10um,205um,380um"])
def test_a_section_along_the_lay_is_doubted(tmp_path, section):
    path = save(tmp_path / "a.gsf", ground(90, 19.3) + texture(3, (260, 400), 2, 0.05), DX, DY)
    remedied(path, "along-lay", "Ra<=0.4um", "--l-filter=50um", "--section", section)
    clear = analyze(path, "--l-filter=50um", "--section", section, "--limit=Ra<=2um")
    assert clear["verdict"] == "pass" and doubts(clear, "along-lay")
    assert not codes(analyze(path, "--l-filter=50um", "--section=row:9"))


@pytest.mark.parametrize(
    "options", ["--l-filter=120um", "--setting-class=Sc2", "--standard=iso4287 --l-filter=80um"]
)
def test_a_short_map_blocks_until_its_length_is_chosen(tmp_path, options):
    path = save(tmp_path / "a.gsf", ground(90, 19.3), DX, DY)
    call = (path, "--section=across", *options.split())
    near = 1.05 * analyze(*call)["parameters"]["Ra"]["profiles"]["max"]
    call = (*call, f"--limit=Ra<={near}m")
    (doubt,) = [each for each in doubts(analyze(*call), "short-map") if each["blocks"]]
    cured = analyze(*call, *doubt["remedy"].split())
    assert cured["verdict"] == "pass" and not doubts(cured, "short-map")
    assert analyze(*call, "--accept=short-map")["verdict"] == "pass"


@pytest.mark.parametrize("standard", ["iso21920", "iso4287"])
def test_a_map_under_one_cutoff_gives_a_value_and_no_verdict(tmp_path, standard):
    path = save(tmp_path / "a.gsf", ground(90, 19.3), DX, DY)
    call = (path, "--section=across", "--setting-class=Sc3", "--limit=Ra<=2um")
    result = analyze(*call, "--standard", standard)
    assert result["verdict"] == "undecided" and values(result)["Ra"] > 0.5e-6
    assert {each["code"] for each in result["doubts"] if each["blocks"]} == {"short-map"}


def test_a_spike_on_any_profile_blocks_what_it_turns(tmp_path):
    z = 0.2 * ground(90, 41) + texture(3, (260, 400), 2, 0.01)
    z[32, 150] += 6
    options = ("--section=across", "--l-filter=80um", "--s-filter=none")
    remedied(save(tmp_path / "a.gsf", z, DX, DY), "spike", "Rt<=2um", *options)


def test_bad_counts_are_refused_and_a_profile_stays_one(tmp_path):
    path = save(tmp_path / "a.gsf", np.sin(np.arange(200)))
    for section in ("across:0", "rows:", "columns:1001", "across:2:3"):
        assert "section" in run("analyze", path, "--section", section, status=2).stderr
    result = analyze(path, "--section=across")
    assert "no-effect" in codes(result) and values(result) == values(analyze(path))


@needs_shared
def test_a_real_ground_part_does_not_pass_along_its_lay():
    path = SHARED / "data/files/plu/plu-1.plu"
    filters = ("--s-filter=5um", "--l-filter=80um")
    cured = remedied(path, "along-lay", "Ra<=4nm", *filters, "--section=column:300")
    assert cured["verdict"] == "fail"
