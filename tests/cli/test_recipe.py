"""Recipes: their format, the supplied ones, options that override them, and results as recipes."""

import json
import shutil
import subprocess

import numpy as np
import pytest
from harness import ROOT, run, run_json, values, write_gsf

SAMPLE = ROOT / "tests" / "compatibility" / "1.0" / "recipe-in-full.xml"
SUPPLIED = sorted((ROOT / "profiles").glob("*.xml"))


@pytest.fixture
def wave(tmp_path):
    """Sa and Sq are 1 µm, and Sz is 2 µm."""
    return write_gsf(tmp_path / "wave.gsf", np.tile(np.repeat([1e-6, -1e-6], 5), (20, 4)))


def recipe(path, body):
    path.write_text(f'<recipe version="1">\n{body}\n</recipe>\n')
    return path


@pytest.mark.skipif(not shutil.which("xmllint"), reason="xmllint is absent")
def test_the_schema_accepts_our_recipes_and_no_others(tmp_path):
    def valid(*files):
        call = ["xmllint", "--noout", "--schema", ROOT / "profiles" / "recipe.xsd", *files]
        return subprocess.run(call, capture_output=True).returncode == 0

    run("recipe", "write", tmp_path / "own.xml", "--recipe", SAMPLE, "--title", "<mine>")
    assert valid(*SUPPLIED, SAMPLE, tmp_path / "own.xml")
    assert not valid(recipe(tmp_path / "bad.xml", '<limit parameter="Sa" most="1um"/>'))


def test_the_supplied_recipes_are_listed_and_valid():
    names = [path.stem for path in SUPPLIED]
    assert [line.split()[0] for line in run("recipe", "list").stdout.splitlines()] == names
    assert run("recipe", "check", *names).stdout.count(": valid") == len(names) >= 7
    for path in SUPPLIED:
        text = " ".join(path.read_text().split())
        assert ("<limit" in text) == ("limits are examples" in text)
    assert "nearest is honed-liner" in run("recipe", "show", "honed", status=2).stderr


@pytest.mark.parametrize(
    "name, good, bad, truth",
    [
        ("grinding-wheel", "grinding-wheel", "--count 20", {"Shn": 60}),
        ("anodised-aluminium", "anodised", "--count 60", {"Sdn": 30}),
        ("honed-liner", "honed --size 256 --spacing 4um", "--amplitude 8um", {}),
        ("additive", "gaussian --size 320 --spacing 8um --sq 12um", "--sq 40um", {}),
    ],
)
def test_a_supplied_recipe_tells_good_from_bad(tmp_path, name, good, bad, truth):
    path = tmp_path / "part.gsf"
    run("synth", *good.split(), path)
    got = values(run_json("analyze", path, "--recipe", name))
    assert None not in got.values() and truth.items() <= got.items()
    run("synth", *good.split(), *bad.split(), path)
    run("analyze", path, "--recipe", name, status=1)


def test_options_override_a_recipe_wherever_they_stand(wave):
    options = ("--form", "plane", "--limit", "sa<=0.5um, u=1nm", "--meta", "line=3")
    before = run_json("analyze", wave, *options, "--recipe", SAMPLE, status=1)
    assert before == run_json("analyze", wave, "--recipe", SAMPLE, *options, status=1)
    assert before["settings"]["form"] == "plane"
    assert [limit["parameter"] for limit in before["limits"]] == ["Sz", "Smr(0.5um)", "Sq", "Sa"]
    assert before["meta"] == {"drawing": '4711 "B"', "line": "3"}
    for command in ("network", "curve"):
        assert run_json(command, wave, "--recipe", SAMPLE)["settings"]["form"] == "none"


@pytest.mark.parametrize(
    "options",
    [
        "",
        "--recipe general --limit Sa<=1nm --meta part=ü --curve material-ratio",
        "--mask circle:9um,9um,3um --mask circle:30um,9um,2um --fc FC;D;Wolfprune:5%;All;Area;Mean",
        "--section row:3 --setting-class Sc1",
        "--section row:3 --setting-class Sc1 --l-filter none",
    ],
)
def test_a_result_repeats_itself_to_the_byte(tmp_path, options):
    z = np.random.default_rng(1).normal(0, 1e-6, (40, 300))
    call = ("analyze", write_gsf(tmp_path / "noise.gsf", z, 0.7e-6, 1.1e-6), "--json", "-")
    first = run(*call, *options.split(), status=None)
    (tmp_path / "first.json").write_text(first.stdout)
    again = run(*call, "--recipe", tmp_path / "first.json", status=first.returncode)
    line = json.dumps(json.loads(first.stdout)).encode() + b"\n"
    piped = run(*call, "--recipe", "-", stdin=line, status=first.returncode)
    assert first.stdout == again.stdout == piped.stdout
    assert "one line" in run(*call, "--recipe", "-", stdin=2 * line, status=2).stderr


def test_a_written_recipe_sets_what_the_options_did(tmp_path, wave):
    options = ("--prune", "1um", "--meta", 'a=<&">  b', "--limit", "1um<Sz<=9um, U=1nm, rule=16%")
    path = tmp_path / "own.xml"
    run("recipe", "write", path, *options)
    expected = run_json("analyze", wave, *options)
    expected["settings"]["recipe"] = str(path)
    assert run_json("analyze", wave, "--recipe", path) == expected
    assert "overwrite" in run("analyze", wave, "--recipe", path, "--json", path, status=2).stderr
    assert "overwrite" in run("recipe", "write", path, "--recipe", path, status=2).stderr


def test_paths_count_from_the_recipe(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for folder in ("recipes", "art"):
        (tmp_path / folder).mkdir()
    run("recipe", "write", "recipes/a.xml", "--logo", "art/logo.png", "--layout", "summary")
    text = (tmp_path / "recipes" / "a.xml").read_text()
    assert 'value="../art/logo.png"' in text and 'value="summary"' in text
    assert "logo.png cannot be read" in run("recipe", "check", "recipes/a.xml", status=2).stderr
    shutil.copy(ROOT / "reports" / "summary.xml", "art/own.xml")
    run("recipe", "write", "recipes/b.xml", "--layout", "art/own.xml")
    run("recipe", "check", "recipes/b.xml")
    (tmp_path / "recipes/c.xml").write_text(
        '<recipe version="1"><setting name="layout" value="summry"/></recipe>'
    )
    assert "summry" in run("recipe", "check", "recipes/c.xml", status=2).stderr


@pytest.mark.parametrize(
    "body, words",
    [
        ('<setting name="s-fliter" value="5um"/>', "the nearest is s-filter"),
        ('<seting name="form" value="none"/>', "the nearest is setting"),
        ('<setting name="form" valeu="none"/>', "the nearest is value"),
        ('<setting name="form" value="plain"/>', "it takes plane"),
        ('<setting name="form" value="none"/><setting name="form" value="plane"/>', "set twice"),
        ('<setting name="recipe" value="general"/>', "cannot name another"),
        ('<limit parameter="Sqq" max="1um"/>', "the nearest is Sq"),
        ('<limit parameter="Sa" mx="1um"/>', "the nearest is max"),
        ('<limit parameter="Sa"/>', "needs min, max or both"),
        ('<limit parameter="Sa" max="1um" below="2um"/>', "both max and below"),
        ('<limit parameter="Sa" max="1,000um"/>', "comma"),
        ('<limit parameter="Sa" min="2um" max="1um"/>', "lower limit is above"),
        ('<limit parameter="Sa" max="1um">2um</limit>', "takes no text"),
        ('<setting name="limit" value="Sa<=1um"/>', "not well-formed"),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, body, words):
    message = run("recipe", "check", recipe(tmp_path / "bad.xml", body), status=2).stderr
    assert "bad.xml: line 2: " in message and words in message


@pytest.mark.parametrize(
    "text, words",
    [
        ('<recipe version="2"/>', 'version="1"'),
        ('{"schema": "hilldale.result/2", "settings": {}}', "does not read"),
        ('{"schema": "hilldale.result/1", "settings": {"from": "none"}}', "the nearest is"),
        ('{"schema": "hilldale.result/1", "settings": {"form": 1}}', "must be text"),
        ('{"input": {"file": "a"}, "error": "truncated"}', "not analysed"),
        ('{"settings": {}}', "no result"),
        ('{"schema": ', "not valid JSON"),
        ("", "empty"),
    ],
)
def test_other_files_are_refused(wave, text, words):
    assert words in run("analyze", wave, "--recipe", "-", stdin=text.encode(), status=2).stderr
