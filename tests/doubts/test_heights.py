"""Form, spikes, zeros, strays and noise: each raises its doubt, and its remedy works."""

import re

import numpy as np
import pytest
from doubting import ROUGH, SA, SHAPE, analyze, codes, doubts, remedied, the_value
from harness import values
from parts import bow, bumps, save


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
