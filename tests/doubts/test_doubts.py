"""Each trap raises its doubt, which blocks only where a choice that was not made turns the verdict,
and whose remedy gives the true value. Every kind has two inputs."""

import json
import re
import shlex

import numpy as np
import pytest
from harness import ROOT, run, run_json, values
from parts import bow, bumps, levelled, per_mm2, save, texture

STATUS = {"pass": 0, "fail": 1, "undecided": 3, None: 0}
RAW = ("--form", "none", "--s-filter", "none")


def analyze(path, *options):
    """The result, after checking all that holds for the doubts of any."""
    done = run("analyze", path, *options, "--json", "-", status=None)
    assert done.returncode != 2, done.stderr
    result = json.loads(done.stdout)
    assert done.returncode == STATUS[result["verdict"]]
    assert result["warnings"] == list(dict.fromkeys(doubt["text"] for doubt in result["doubts"]))
    for doubt in result["doubts"]:
        assert doubt["remedy"] and set(doubt["parameters"]) <= set(result["parameters"])
        on_it = [limit for limit in result["limits"] if limit["parameter"] in doubt["parameters"]]
        if doubt["blocks"]:
            assert {limit["verdict"] for limit in on_it} == {"undecided"}
    return result


def doubts(result, code):
    return [doubt for doubt in result["doubts"] if doubt["code"] == code]


def codes(result):
    return {doubt["code"] for doubt in result["doubts"]}


def remedied(path, code, limit, *options):
    """Checks that the doubt blocks the limit until it is accepted, and applies its remedy."""
    call = (path, "--parameters", re.match(r"\w+", limit)[0], "--limit", limit, *options)
    blocked = analyze(*call)
    doubt = doubts(blocked, code)[0]
    assert blocked["verdict"] == "undecided" and doubt["blocks"]
    assert "--accept" in blocked["limits"][0]["reason"]
    others = {each["code"] for each in blocked["doubts"] if each["blocks"]}
    accepted = analyze(*call, *(f"--accept={each}" for each in others))
    assert accepted["verdict"] != "undecided" and not doubts(accepted, code)[0]["blocks"]
    assert doubt["remedy"].startswith("--")
    cured = analyze(*call, *shlex.split(doubt["remedy"]))
    assert not doubts(cured, code)
    assert {cured["verdict"], accepted["verdict"]} == {"pass", "fail"}
    return cured


def the_value(result):
    return result["limits"][0]["value"]


# ---- The border ----

FOUR_PITS = [(70, 60), (170, 66), (75, 140), (165, 135)]


def pitted(tmp_path, places=FOUR_PITS, shape=(200, 240), dy=1.0):
    z = bumps(shape, places, -5, 5) + texture(1, shape, 3, 0.02)
    return save(tmp_path / "pits.gsf", z, 1, dy)


@pytest.mark.parametrize("places, dy", [(FOUR_PITS, 1), ([(120, 100), (9, 20)], 1.5)])
def test_pits_in_the_field_are_not_passed_for_their_dales_reaching_the_border(tmp_path, places, dy):
    cured = remedied(pitted(tmp_path, places, dy=dy), "border", "Svd<=20/mm2")
    assert cured["verdict"] == "fail" and cured["settings"]["border"] == "inner"
    assert the_value(cured) == pytest.approx(1e6 * per_mm2(len(places), (200, 240)) / dy)


@pytest.mark.parametrize("columns, rows", [(10, 10), (4, 7)])
def test_the_border_doubt_gives_the_other_value(tmp_path, columns, rows):
    y, x = np.indices((30 * rows + 1, 30 * columns + 1))
    path = save(tmp_path / "a.gsf", -np.cos(2 * np.pi * x / 30) - np.cos(2 * np.pi * y / 30))
    (doubt,) = analyze(path, "--parameters", "Shn,Sa")["doubts"]
    inside = (columns - 2) * (rows - 2)
    assert doubt["parameters"] == ["Shn"] and not doubt["blocks"]
    assert f"Shn is {columns * rows} and not {inside}." in doubt["text"]
    assert f"{columns * rows - inside} of {columns * rows} hills" in doubt["text"]
    inner = analyze(path, "--parameters", "Shn,Sdn", "--border", "inner")
    assert values(inner) == {"Shn": columns * rows, "Sdn": (columns - 1) * (rows - 1)}
    assert f"the border cuts {columns * rows - inside} and " in " ".join(inner["processing"])
    assert not inner["doubts"]


def test_the_border_is_doubted_for_the_default_parameters_too(tmp_path):
    """The greatest hill and dale lie in mid-field, so only the number left out can tell."""
    y, x = np.indices((181, 241))
    waves = -np.cos(2 * np.pi * x / 30) - np.cos(2 * np.pi * y / 30)
    z = waves * (1 + bumps(waves.shape, [(120, 90)], 1, 30))
    assert "Shn" in doubts(analyze(save(tmp_path / "a.gsf", z)), "border")[0]["parameters"]


def test_the_rule_inner_finds_the_density_of_the_uncut_map(tmp_path):
    z = texture(2, (768, 768), 5)
    options = (*RAW, "--prune", "0.3um", "--parameters", "Svd", "--border")

    def density(part, rule):
        return values(run_json("analyze", save(tmp_path / "a.gsf", part), *options, rule))["Svd"]

    tiles = [z[y : y + 192, x : x + 192] for y in range(0, 768, 192) for x in range(0, 768, 192)]
    whole = density(z, "inner")
    assert np.mean([density(tile, "inner") for tile in tiles]) == pytest.approx(whole, rel=0.05)
    assert np.mean([density(tile, "drop") for tile in tiles]) < 0.75 * whole


@pytest.mark.parametrize("radius, count", [(118, 8), (158, 6)])
def test_the_additive_recipe_sees_deep_pits_near_the_border(tmp_path, radius, count):
    def ring(n, r):
        return [
            (159.5 + r * np.cos(a), 159.5 + r * np.sin(a)) for a in np.arange(n) * 2 * np.pi / n
        ]

    shape = (320, 320)
    z = bumps(shape, ring(count, radius), -110, 5) + bumps(shape, ring(5, 37), -25, 5)
    result = analyze(
        save(tmp_path / "a.gsf", z + texture(3, shape, 3, 0.5), 8), "--recipe=additive"
    )
    assert result["verdict"] == "fail"
    assert values(result)["S5v"] == pytest.approx(105e-6, rel=0.08)


@pytest.mark.parametrize("sigma, rule", [(12, "drop"), (7, "keep")])
def test_an_undefined_value_gets_the_rule_that_gives_it(tmp_path, sigma, rule):
    """A lone dent has no pass to another dale, but it has one to the virtual pit."""
    z = bumps((120, 150), [(70, 55)], -2, sigma) + texture(4, (120, 150), 2, 1e-4)
    call = (save(tmp_path / "a.gsf", z), *RAW, "--prune", "50%", "--parameters", "Sdv")
    result = analyze(*call, "--border", rule)
    (doubt,) = result["doubts"]
    assert doubt["remedy"] == "--border virtual-pit"
    assert result["parameters"]["Sdv"]["reason"].endswith("; try --border virtual-pit")
    volume = values(analyze(*call, *doubt["remedy"].split()))["Sdv"]
    assert volume == pytest.approx(2 * 2 * np.pi * sigma**2 * 1e-18, rel=0.01)


def test_no_rule_is_offered_where_none_gives_a_value(tmp_path):
    path = save(tmp_path / "a.gsf", bumps((60, 70), [(30, 25)], 2, 9))
    assert "try" not in analyze(path, *RAW, "--parameters", "Shv")["parameters"]["Shv"]["reason"]


# ---- Form, spikes, zeros, strays and noise ----

SHAPE = (160, 210)
ROUGH = texture(5, SHAPE, 3.5, 0.1)
SA = np.abs(levelled(ROUGH)).mean() * 1e-6


def cap(radius):
    rows, columns = np.indices(SHAPE)
    return np.sqrt(radius**2 - (rows - 80) ** 2 - (columns - 105) ** 2)


@pytest.mark.parametrize("form, name", [(bow(SHAPE, 3, 0.5), "poly:2"), (cap(190), "sphere")])
def test_form_does_not_scrap_a_good_part(tmp_path, form, name):
    path = save(tmp_path / "a.gsf", ROUGH + form)
    cured = remedied(path, "form", "Sa<=0.1um")
    assert cured["verdict"] == "pass" and cured["settings"]["form"] == name
    assert the_value(cured) == pytest.approx(SA, rel=0.15)
    chosen = analyze(path, "--limit", "Sa<=0.1um", "--form", "plane", "--parameters", "Sa")
    assert chosen["verdict"] == "fail" and codes(chosen) == {"form"}


@pytest.mark.parametrize("recipe", ["general", "anodised-aluminium"])
def test_a_supplied_recipe_does_not_choose_the_form_for_its_user(tmp_path, recipe):
    path = save(tmp_path / "a.gsf", ROUGH + bow(SHAPE, 3))
    assert doubts(analyze(path, "--recipe", recipe, "--limit", "Sa<=0.1um"), "form")[0]["blocks"]


@pytest.mark.parametrize(
    "form",
    [
        2.5 * np.exp(-np.arange(210) / 14),
        0.3 * np.polynomial.Chebyshev.basis(5)(np.linspace(-1, 1, 210)),
    ],
)
def test_form_of_a_higher_order_does_not_scrap_a_good_part(tmp_path, form):
    path = save(tmp_path / "a.gsf", ROUGH + form)
    assert remedied(path, "form", "Sa<=0.12um")["verdict"] == "pass"


def test_a_period_near_the_stride_of_the_search_is_no_form(tmp_path):
    """400² points are searched at a stride of 6, where this wave looks like half of a long one."""
    z = np.tile(np.sin(2 * np.pi * np.arange(400) * (1 / 6 + 1 / 800)), (400, 1))
    assert not analyze(save(tmp_path / "a.gsf", z), "--parameters=Sa", "--s-filter=none")["doubts"]


def test_a_part_that_is_clearly_good_or_bad_keeps_its_verdict(tmp_path):
    path = save(tmp_path / "a.gsf", ROUGH + bow(SHAPE, 3))
    assert analyze(path, "--limit", "Sa<=2um")["verdict"] == "pass"
    assert analyze(path, "--limit", "Sa<=0.05um")["verdict"] == "fail"
    both = analyze(path, "--limit", "Sa<=0.1um", "--limit", "Sq<=0.05um", "--parameters", "Sz")
    assert [limit["verdict"] for limit in both["limits"]] == ["undecided", "fail"]
    assert [(each["parameters"], each["blocks"]) for each in doubts(both, "form")] == [
        (["Sz", "Sa"], True),
        (["Sq"], False),
    ]


def test_a_remedy_that_changes_a_value_by_little_blocks_nothing(tmp_path):
    """The bow makes most of Sa, and under 5 % of Sdq."""
    path = save(tmp_path / "a.gsf", ROUGH + bow(SHAPE, 0.6))
    with_bow, without = (
        values(analyze(path, "--parameters=Sdq", f"--form={form}"))["Sdq"]
        for form in ("plane", "poly:2")
    )
    assert 1.005 < with_bow / without < 1.05
    assert analyze(path, "--limit", f"Sdq<={(with_bow + without) / 2}")["verdict"] == "fail"


def test_a_sound_part_is_judged_even_near_its_limit(tmp_path):
    path = save(tmp_path / "a.gsf", ROUGH)
    sa = values(analyze(path, "--parameters", "Sa"))["Sa"]
    for factor, verdict in (0.999, "fail"), (1.001, "pass"):
        result = analyze(path, "--parameters", "Sa,Sz,Sdq", "--limit", f"Sa<={factor * sa}m")
        assert (result["verdict"], result["doubts"]) == (verdict, [])


@pytest.mark.parametrize("count, height", [(1, 12), (25, -9)])
def test_spikes_do_not_scrap_a_good_part(tmp_path, count, height):
    z, rng = ROUGH.copy(), np.random.default_rng(6)
    z[rng.integers(0, 160, count), rng.integers(0, 210, count)] += height
    path = save(tmp_path / "a.gsf", z)
    assert the_value(remedied(path, "spike", "Sz<=1um")) == pytest.approx(np.ptp(ROUGH) / 1e6, 0.1)
    assert doubts(analyze(path, "--parameters", "Sa,Sz"), "spike")[0]["parameters"] == ["Sz"]
    assert not analyze(path, "--parameters", "Sa")["doubts"]


def test_a_pore_that_despiking_leaves_fails_the_part(tmp_path):
    path = save(tmp_path / "a.gsf", ROUGH + bumps(SHAPE, [(50, 60)], -5, 2.2))
    assert analyze(path, "--parameters", "Sz", "--limit", "Sz<=1um")["verdict"] == "fail"


def test_a_smooth_dent_is_no_spike(tmp_path):
    path = save(tmp_path / "a.gsf", ROUGH + bumps(SHAPE, [(50, 60)], -9, 5))
    assert "spike" not in " ".join(analyze(path)["warnings"]).lower()


def test_a_spike_under_a_bow_is_found_with_it(tmp_path):
    z = ROUGH + bow(SHAPE, 20)
    z[80, 160] += 9
    result = analyze(save(tmp_path / "a.gsf", z), "--parameters", "Sz", "--limit", "Sz<=1um")
    assert {doubt["code"] for doubt in result["doubts"] if doubt["blocks"]} == {"form", "spike"}
    assert "with --form poly:2, --despike 6 it is" in result["limits"][0]["reason"]


@pytest.mark.parametrize("where, level", [(np.s_[0], 80), (np.s_[50:60, 70:90], -9)])
def test_zeros_for_gaps_do_not_scrap_a_good_part(tmp_path, where, level):
    z = ROUGH + level
    z[where] = 0
    path = save(tmp_path / "a.gsf", z)
    assert the_value(remedied(path, "zeros", "Sa<=0.1um")) == pytest.approx(SA, rel=0.07)
    assert "zeros" in codes(analyze(path, "--parameters", "Sq"))


@pytest.mark.parametrize("z", [np.round(ROUGH * 20) / 20, ROUGH - ROUGH.min(), np.fmax(ROUGH, 0)])
def test_true_heights_of_zero_are_no_doubt(tmp_path, z):
    assert "zeros" not in codes(analyze(save(tmp_path / "a.gsf", z), "--limit", "Sa<=1um"))


@pytest.mark.parametrize("crop", [[], ["--crop", "7um,5um,205um,158um"]])
def test_stray_islands_do_not_scrap_a_good_part(tmp_path, crop):
    z = ROUGH + 50
    z[:, :30] = np.nan
    z[20:26, 10:16], z[100:103, 12:19] = 75, 31
    cured = remedied(save(tmp_path / "a.gsf", z), "stray-points", "Sz<=1um", *crop)
    assert the_value(cured) == pytest.approx(np.ptp(ROUGH[:, 30:]) / 1e6, rel=0.1)


def test_an_island_level_with_the_part_is_no_stray(tmp_path):
    z = ROUGH + 50
    z[:, 6:30] = z[20:, :6] = np.nan
    z[5, 2] += 0.35
    assert "stray-points" not in codes(analyze(save(tmp_path / "a.gsf", z), "--limit", "Sz<=1um"))


@pytest.mark.parametrize("shape, name, noise", [(SHAPE, "Sdq", 0.35), ((1, 4000), "Pdq", 0.3)])
def test_noise_does_not_scrap_a_good_part(tmp_path, shape, name, noise):
    x = np.indices(shape)[1]
    z = np.sin(2 * np.pi * x / 70) + np.random.default_rng(7).normal(0, noise, shape)
    path, slope = save(tmp_path / "a.gsf", z), 2 * np.pi / 70 / np.sqrt(2)
    text = doubts(analyze(path, "--parameters", name), "noise")[0]["text"]
    assert float(re.search(r"Sq of ([\d.]+) µm", text)[1]) == pytest.approx(noise, rel=0.07)
    assert the_value(remedied(path, "noise", f"{name}<={1.2 * slope}")) == pytest.approx(
        slope, 0.12
    )


def test_noise_that_no_filter_cures_gives_no_verdict(tmp_path):
    z = 0.3 * np.sin(np.indices(SHAPE)[1] / 11) + np.random.default_rng(7).normal(0, 3, SHAPE)
    result = analyze(save(tmp_path / "a.gsf", z), "--parameters=Sq", "--limit=Sq<=0.25um")
    assert result["verdict"] == "undecided" and doubts(result, "noise")[0]["blocks"]


# ---- Filters and sections ----


@pytest.mark.parametrize("dx, dy, period", [(0.5, 20, 25), (6, 1, 20)])
def test_the_automatic_s_filter_does_not_pass_a_raster_scan(tmp_path, dx, dy, period):
    z = np.tile(np.sin(2 * np.pi * np.arange(500) * min(dx, dy) / period), (40, 1))
    path = save(tmp_path / "a.gsf", z if dx < dy else z.T, dx, dy)
    assert the_value(remedied(path, "raster", "Sa<=0.5um")) == pytest.approx(2e-6 / np.pi, 0.05)
    assert codes(analyze(path, "--parameters", "Sa")) == {"raster"}


@pytest.mark.parametrize("dy, period", [(1.9, 10), (1, 7)])
def test_the_automatic_s_filter_does_not_pass_a_fine_texture(tmp_path, dy, period):
    path = save(tmp_path / "a.gsf", np.sin(2 * np.pi * np.indices(SHAPE)[1] / period), 1, dy)
    cured = remedied(path, "fine-texture", "Sq<=0.58um")
    assert the_value(cured) == pytest.approx(1e-6 / np.sqrt(2), 0.07)


@pytest.mark.parametrize("option", ["--setting-class=Sc3", "--l-filter=0.8mm"])
def test_a_bow_without_run_in_does_not_scrap_a_trace(tmp_path, option):
    x = np.arange(11200) * 0.5
    z = 0.05 * np.sin(2 * np.pi * x / 40) + bow((1, 11200), 12)[0]
    short = save(tmp_path / "short.gsf", z[1600:9600], 0.5)
    assert the_value(remedied(short, "end-effects", "Rz<=0.2um", option)) == pytest.approx(
        1e-7, 0.05
    )
    whole = analyze(
        save(tmp_path / "whole.gsf", z, 0.5), "--setting-class=Sc3", "--limit=Rz<=0.2um"
    )
    assert (whole["verdict"], whole["doubts"]) == ("pass", [])


def test_a_bow_at_the_edges_does_not_scrap_a_map(tmp_path):
    path = save(tmp_path / "a.gsf", ROUGH + bow(SHAPE, 8))
    cured = remedied(path, "end-effects", "Sz<=0.9um", "--l-filter=60um", "--form=plane")
    assert cured["verdict"] == "pass"


def wavy_trace(tmp_path):
    x = np.arange(11200) * 0.5
    return save(
        tmp_path / "a.gsf",
        0.3 * np.sin(2 * np.pi * x / 50) + 2 * np.cos(2 * np.pi * x / 5600 * 3),
        0.5,
    )


def test_roughness_without_a_cut_off_is_not_judged_on_the_waviness(tmp_path):
    assert remedied(wavy_trace(tmp_path), "no-cutoff", "Ra<=0.5um")["verdict"] == "pass"
    assert not analyze(wavy_trace(tmp_path), "--parameters", "Pdq")["doubts"]


@pytest.mark.parametrize(
    "line, turned", [("0,410um,255um,410um", False), ("45um,0,45um,200um", True)]
)
def test_a_section_between_unrelated_rows_is_doubted(tmp_path, line, turned):
    z = texture(8, (40, 512), (0, 3))
    path = (
        save(tmp_path / "a.gsf", z.T, 10, 0.5) if turned else save(tmp_path / "a.gsf", z, 0.5, 20)
    )
    result = analyze(path, "--parameters", "Pq", "--section", line)
    (doubt,) = doubts(result, "section")
    assert float(re.search(r"([\d.]+) times", doubt["text"])[1]) == pytest.approx(np.sqrt(2), 0.15)
    limit = f"Pq<={1.1 * values(result)['Pq']}m"
    assert remedied(path, "section", limit, "--section", line)["verdict"] == "fail"


def test_a_slanting_section_is_doubted_only_where_it_smooths(tmp_path):
    call = ("--section", "0,20um,250um,700um", "--parameters", "Pq", "--s-filter", "none")
    rough = save(tmp_path / "rough.gsf", texture(9, (40, 512), (0, 3)), 0.5, 20)
    limit = f"Pq<={1.08 * values(analyze(rough, *call))['Pq']}m"
    assert analyze(rough, *call, "--limit", limit)["verdict"] == "undecided"
    smooth = texture(9, (40, 512), (4, 12)) + 3 * np.arange(40)[:, None]
    assert not doubts(analyze(save(tmp_path / "smooth.gsf", smooth, 0.5, 20), *call), "section")


# ---- Missing points ----


def missing_percent(path, *options):
    name = "Rq" if "--setting-class=Sc3" in options else "Sq"
    result = analyze(path, *options, "--max-missing=0.01%", f"--limit={name}<=9um")
    (doubt,) = doubts(result, "max-missing")
    assert doubt["blocks"] and result["verdict"] == "undecided"
    return float(doubt["text"].split()[0])


@pytest.mark.parametrize(
    "rows, options", [(1, []), (3, ["--section=row:1", "--mask=circle:0,0,3um"])]
)
def test_missing_points_are_counted_on_the_evaluation_length(tmp_path, rows, options):
    z = np.tile(texture(10, (30000,), 10, 0.3), (rows, 1))
    z[:, 13000:17000] = np.nan
    assert missing_percent(save(tmp_path / "a.gsf", z, 0.5), "--setting-class=Sc3", *options) == 50


def test_missing_points_are_counted_without_the_discarded_ends(tmp_path):
    z = ROUGH.copy()
    z[70:90, 90:120] = z[:5] = np.nan
    call = (save(tmp_path / "a.gsf", z), "--l-filter=100um", "--end-effects=discard")
    assert missing_percent(*call) == pytest.approx(100 * 20 * 30 / (60 * 110), abs=1e-3)
    lifted = analyze(*call, "--max-missing=1%", "--limit=Sq<=9um", "--accept=max-missing")
    assert lifted["verdict"] == "pass" and doubts(lifted, "max-missing")


def test_missing_points_are_counted_in_the_crop_of_the_corrected_map(tmp_path):
    instrument = tmp_path / "i.xml"
    grating = tmp_path / "grating.gsf"
    y, x = np.indices((200, 200))
    save(
        grating,
        -0.2 * (np.cos(np.pi * x / 10) > 0.1) * (np.cos(np.pi * y / 10) > 0.1)
        + texture(1, (200, 200), 1, 0.002),
    )
    run("calibrate", "grating", grating, "--certified=21um", "--instrument", instrument)
    z = ROUGH.copy()
    z[:, 96:100] = np.nan  # at 100.8 µm to 104 µm, once the spacing is 1.05 µm
    call = ("--instrument", instrument, "--crop=100.2um,0,120.2um,100um")
    assert missing_percent(save(tmp_path / "a.gsf", z), *call) == pytest.approx(400 / 19, abs=1e-3)


# ---- Ties, and what is implausible ----


@pytest.mark.parametrize("sign, name", [(-1, "Sdax"), (1, "Shax")])
def test_ties_on_a_plateau_are_doubted(tmp_path, sign, name):
    z = np.zeros((25, 45))
    z[12, 10] = z[12, 34] = sign
    call = (save(tmp_path / "a.gsf", z), *RAW, "--border", "keep", "--parameters", f"{name},Sa")
    assert doubts(analyze(*call), "ties")[0]["parameters"] == [name]
    assert analyze(*call, "--limit", f"{name}<=600um2")["verdict"] == "undecided"


@pytest.mark.parametrize(
    "limit, is_doubted",
    [("Sa<=0.8m", True), ("Sz<=5mm", True), ("Sa<=0.08nm", True), ("Sa<=25um", False)],
)
def test_a_limit_in_the_wrong_unit_is_doubted(tmp_path, limit, is_doubted):
    result = analyze(save(tmp_path / "a.gsf", ROUGH), "--parameters", "Sq", "--limit", limit)
    assert [(d["code"], d["parameters"]) for d in result["doubts"]] == is_doubted * [
        ("implausible-limit", [limit[:2]])
    ]


@pytest.mark.parametrize("shape, index", [(SHAPE, "0.08mm"), ((1, 9000), "0.8mm")])
def test_a_cut_off_typed_as_the_s_filter_is_doubted(tmp_path, shape, index):
    call = (save(tmp_path / "a.gsf", texture(11, shape, 3)), "--s-filter", index)
    (doubt,) = doubts(analyze(*call), "long-filter")
    assert not doubts(analyze(*call, *doubt["remedy"].split()), "long-filter")


def test_a_threshold_that_decides_the_verdict_is_to_be_chosen(tmp_path):
    """One grain is 10 µm high, and 24 are just over 5 % of that."""
    places = [(30 + 30 * i, 30 + 30 * k) for i in range(6) for k in range(4)]
    z = bumps(SHAPE, places, 0.52, 4) + bumps(SHAPE, [(100, 145)], 10, 5)
    call = (
        save(tmp_path / "a.gsf", z),
        *RAW,
        "--border=inner",
        "--parameters=Shn",
        "--limit=Shn>=20",
    )
    assert doubts(analyze(*call), "threshold")[0]["blocks"]
    assert analyze(*call, "--prune", "5%")["verdict"] == "pass"


def test_a_pore_that_sets_the_threshold_does_not_hide_the_grains(tmp_path):
    places = [(30 + 30 * i, 30 + 30 * k) for i in range(6) for k in range(4)]
    z = bumps(SHAPE, places, 1, 4) + bumps(SHAPE, [(100, 145)], -40, 1.8)
    cured = remedied(
        save(tmp_path / "a.gsf", z),
        "threshold",
        "Shn>=20",
        "--border=inner",
        "--form=none",
        "--despike=none",
    )
    assert the_value(cured) == 24


# ---- What is asked for, and what is chosen ----


def test_doubts_are_only_about_what_was_asked_for(tmp_path):
    path = save(tmp_path / "a.gsf", texture(12, SHAPE, 0))
    for name, noun, other in ("Spd", "hills", "dales"), ("Svd", "dales", "hills"):
        text = " ".join(analyze(path, "--parameters", name, "--s-filter", "none")["warnings"])
        assert f"of the {noun} are only a few points wide" in text and other not in text


def without_choices(result):
    """As release 1.0 wrote it."""
    settings = {name: value for name, value in result["settings"].items() if name != "accept"}
    return {"schema": result["schema"], "settings": settings}


@pytest.mark.parametrize(
    "options, verdict, in_1_0",
    [
        ([], "undecided", "undecided"),
        (["--border=drop"], "pass", "undecided"),
        (["--border=keep"], "fail", "fail"),
        (["--accept=border"], "pass", "undecided"),
    ],
)
def test_a_result_as_a_recipe_chooses_what_its_user_did(tmp_path, options, verdict, in_1_0):
    path, recipe = pitted(tmp_path), tmp_path / "r.json"
    first = analyze(path, "--limit", "Svd<=20/mm2", *options)
    assert first["verdict"] == verdict
    assert set(first["chosen"]) == {"limit", *(option[2:].split("=")[0] for option in options)}
    recipe.write_text(json.dumps(first))
    assert analyze(path, "--recipe", recipe) == first
    recipe.write_text(json.dumps(without_choices(first)))
    assert analyze(path, "--recipe", recipe)["verdict"] == in_1_0


def test_a_batch_is_not_resumed_once_a_default_is_chosen(tmp_path):
    def digest(folder, *options):
        run("batch", pitted(tmp_path), "--out", tmp_path / folder, *options)
        return json.loads((tmp_path / folder / "results.jsonl").read_text())["batch"]["settings"]

    assert digest("a") == digest("b") != digest("c", "--border", "drop")


@pytest.mark.parametrize("first", [[], ["--setting-class=Sc1"], ["--l-filter=2.5mm"]])
def test_a_setting_class_overrides_the_filters_of_a_recipe(tmp_path, first):
    path, recipe = wavy_trace(tmp_path), tmp_path / "r.json"
    earlier = analyze(path, *first)
    expected = analyze(path, "--setting-class=Sc3")
    for stored in earlier, without_choices(earlier):
        recipe.write_text(json.dumps(stored))
        for call in (
            ("--recipe", recipe, "--setting-class=Sc3"),
            ("--setting-class=Sc3", "--recipe", recipe),
        ):
            again = analyze(path, *call)
            assert (values(again), again["warnings"]) == (values(expected), expected["warnings"])


def test_an_unknown_code_is_not_accepted(tmp_path):
    done = run("analyze", pitted(tmp_path), "--accept", "boarder", status=2)
    assert "the nearest is border" in done.stderr


def test_the_manual_lists_every_code():
    in_table = re.findall(
        r'\[HD_DOUBT_\w+\] =\s*\{"([a-z-]+)"', (ROOT / "src/base/doubt_codes.c").read_text()
    )
    page = (ROOT / "docs/doubts.md").read_text()
    listed = re.findall(
        r"^\| `([a-z-]+)` \|", page[page.index("## Codes") : page.index("## What was")], re.M
    )
    assert len(in_table) > 40 and sorted(listed) == sorted(in_table)
