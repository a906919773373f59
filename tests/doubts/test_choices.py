"""Ties, thresholds and implausible calls; what is asked for, and what counts as chosen."""

import json
import re

import numpy as np
import pytest
from doubting import (
    RAW,
    ROUGH,
    SHAPE,
    analyze,
    doubts,
    pitted,
    remedied,
    the_value,
    wavy_trace,
)
from harness import ROOT, run, values
from parts import bumps, save, texture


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
