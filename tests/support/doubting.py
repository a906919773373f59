"""What the tests of doubts share: checked analyses, and the parts that several use."""

import json
import re
import shlex

import numpy as np
from harness import run
from parts import bumps, levelled, save, texture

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


FOUR_PITS = [(70, 60), (170, 66), (75, 140), (165, 135)]


def pitted(tmp_path, places=FOUR_PITS, shape=(200, 240), dy=1.0):
    z = bumps(shape, places, -5, 5) + texture(1, shape, 3, 0.02)
    return save(tmp_path / "pits.gsf", z, 1, dy)


SHAPE = (160, 210)
ROUGH = texture(5, SHAPE, 3.5, 0.1)
SA = np.abs(levelled(ROUGH)).mean() * 1e-6


def wavy_trace(tmp_path):
    x = np.arange(11200) * 0.5
    return save(
        tmp_path / "a.gsf",
        0.3 * np.sin(2 * np.pi * x / 50) + 2 * np.cos(2 * np.pi * x / 5600 * 3),
        0.5,
    )
