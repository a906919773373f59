"""Values and options as people type and paste them."""

import numpy as np
import pytest
from harness import run, run_json, write_gsf


@pytest.fixture
def part(tmp_path):
    return write_gsf(tmp_path / "a.gsf", np.random.default_rng(1).normal(0, 1e-7, (40, 50)))


@pytest.mark.parametrize(
    "name, typed, plain",
    [
        ("l-filter", "0,02mm", "0.02mm"),
        ("l-filter", "0,025\u202fmm", "0.025 mm"),
        ("l-filter", "\u00a020\u2009\u03bcm\u200b", "20 \u03bcm"),
        ("l-filter", "\uff12\uff10\uff55\uff4d", "20um"),
        ("prune", "2,5\u00a0%", "2.5 %"),
        ("despike", "1234,567", "1234.567"),
        ("crop", "0,0,30\u00a0um,20um", "0,0,30 um,20um"),
        ("limit", "Sa<=0,8um", "Sa<=0.8um"),
        ("limit", "\u22120,5\u2266Ssk\u22661,25,u=0,01", "-0.5<=Ssk<=1.25,u=0.01"),
        ("limit", "Smr(0,30%)\u22670,5%", "Smr(0,30%)>=0.5%"),
        ("fc", "FC;D;Wolfprune:2,5%;All;Area;Mean", "FC;D;Wolfprune:2.5%;All;Area;Mean"),
        ("meta", "note=0,8\u00a0mm \u2212", "note=0,8\u00a0mm \u2212"),
    ],
)
def test_the_record_holds_the_plain_form(part, name, typed, plain):
    recorded = run_json("analyze", part, f"--{name}", typed, status=None)["settings"][name]
    assert recorded in (plain, [plain])


@pytest.mark.parametrize("unit", ["\u00b5inch", "\u03bcinch", "uinch", "\u00b5inches"])
def test_a_microinch(part, unit):
    limit = run_json("analyze", part, "--limit", f"Sa<=32 {unit}")["limits"][0]
    assert limit["upper"] == pytest.approx(32 * 25.4e-9, rel=1e-12, abs=0)


def test_a_recipe_takes_the_same_spellings(part, tmp_path):
    (tmp_path / "r.xml").write_text(
        '<recipe version="1"><setting name="prune" value="2,5%"/>'
        '<limit parameter="Ssk" min="\u22121,5" max="1,5"/></recipe>'
    )
    settings = run_json("analyze", part, "--recipe", tmp_path / "r.xml")["settings"]
    assert (settings["prune"], settings["limit"]) == ("2.5%", ["-1.5<=Ssk<=1.5"])


@pytest.mark.parametrize(
    "call, words",
    [
        ("analyze x --l-filter 1,000um", "write 1.000 or 1000"),
        ("analyze x --limit Spd<=12,500/mm2", "write 12.500 or 12500"),
        ("analyze x --l-filter 1.000,5um", "the comma in 1.000,5"),
        ("analyze x --spacing 1,5um", "a comma separates values"),
        ("analyze x --remove 0,5um,3um", "a comma separates values"),
        ("analyze x --crop 0,0,0,8mm,0,8mm", "a comma separates values"),
        ("analyze x --limit Smc(2,5%)<=1um", "a comma separates values"),
        ("analyze x --form poly:2,3", "read as a decimal point"),
        ("batch x --out o --timeout 3,600", "write 3.600 or 3600"),
        ("analyze x --cutoff 0.8mm", "did you mean --l-filter?"),
        ("analyze x --Lc 0.8mm", "did you mean --l-filter?"),
        ("analyze x --ls 2.5um", "did you mean --s-filter?"),
        ("analyze x --level", "did you mean --form?"),
        ("info x --cutoff 0.8mm", "see 'hilldale info --help'"),
        ("analyze x --unit uin", "rescales"),
        ("analyze x \u2013limit Sa<=1um", "two hyphens"),
        ("analyze .", "hilldale batch . --out"),
    ],
)
def test_a_refusal_says_what_to_type(call, words):
    message = run(*call.split(), status=2).stderr
    assert words in message and "did you mean --z-unit" not in message


def test_the_options_of_a_batch_take_a_decimal_comma(part, tmp_path):
    options = ("--timeout", "99,5", "--memory", "1,5\u00a0GB", "--parameters", "Sa")
    assert "1 analysed" in run("batch", part, "--out", tmp_path / "out", *options).stdout
