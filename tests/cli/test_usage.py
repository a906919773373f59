"""The command line as a whole: lengths, suggestions, idle options and exit statuses."""

import os
import resource
import subprocess

import numpy as np
import pytest
from harness import SANITIZED, read_gsf, run, run_json, unwrapped, write_gsf


@pytest.fixture(scope="module")
def wave(tmp_path_factory):
    y, x = np.mgrid[:40, :56]
    z = 1e-6 * np.sin(x / 3) * np.sin(y / 4)
    return write_gsf(tmp_path_factory.mktemp("usage") / "wave.gsf", z)


LISTS = [
    ("analyze", "--crop", "0,0,{},20um"),
    ("analyze", "--mask", "rectangle:0,0,{},20um"),
    ("analyze", "--mask", "outside-circle:0,{},20um"),
    ("analyze", "--section", "0,0,{},20um"),
    ("analyze", "--spacing", "{},20um"),
    ("network", "--remove", "peak:0,{}"),
    ("network", "--detail", "0,0,{},20um"),
]


@pytest.mark.parametrize(("command", "option", "value"), LISTS)
def test_every_list_of_lengths_follows_one_rule(wave, command, option, value):
    results = [run_json(command, wave, option, value.format(x)) for x in ("25um", " 0.025 mm ")]
    assert results[0]["processing"] == results[1]["processing"]
    for bare in ("25", "2.5e-5"):
        assert f"{bare} has no unit" in run(command, option, value.format(bare), status=2).stderr
    for wrong in ("", "25um,25um", "25kg", "1e31m"):
        assert "is not valid" in run(command, option, value.format(wrong), status=2).stderr


def test_a_decimal_comma_is_not_taken_for_two_lengths():
    for call in ("info --spacing", "calibrate --certified", "synth --wavelength"):
        assert "1 has no unit" in run(*call.split(), "1,5um", status=2).stderr
        assert "is not valid" in run(*call.split(), "0,5um", status=2).stderr


def test_remove_takes_the_positions_that_a_cropped_network_exports(wave):
    def peaks(*options):
        nodes = run_json("network", wave, "--crop", "12um,9um,55um,39um", *options)["nodes"]
        return {(node["x"], node["y"]) for node in nodes if node["kind"] == "peak"}

    before = peaks()
    for x, y in sorted(before)[:2]:
        assert before - peaks("--remove", f"peak:{x}m,{y}m") == {(x, y)}


@pytest.mark.parametrize(
    ("call", "meant"),
    [
        ("analyse x", "'analyze'"),
        ("cal", "'calibrate'"),
        ("help netwrok", "'network'"),
        ("version", "'--version'"),
        ("analyze x --prnue 5%", "--prune"),
        ("analyze x --lfilter=1mm", "--l-filter"),
        ("analyze x -json -", "--json"),
        ("analyze x --JSON -", "--json"),
        ("batch x --output y", "--out"),
        ("analyze x --mesh stepest", "'steepest'"),
        ("analyze x --border virtual", "'virtual-pit'"),
        ("analyze x --form polynom:2", "'poly:2'"),
        ("analyze x --prune cuont:20", "'count:20'"),
        ("analyze x --mask cirlce:0,0,1mm", "'circle:0,0,1mm'"),
        ("analyze x --end-effects renormalize", "'renormalise'"),
        ("analyze x --uncertainty=yse", "'yes'"),
        ("analyze x --layout sumary --pdf y.pdf", "'summary'"),
        ("analyze x --parameters Sq,S10", "S10z"),
        ("analyze x --parameters Sdp", "Spd"),
        ("analyze x --limit Skuu<3", "Sku"),
        ("analyze x --recipe grinding-weel", "grinding-wheel"),
        ("recipe chekc x", "'check'"),
        ("convert x y --format x3d", "'x3p'"),
        ("convert x y.cvs", "'csv'"),
        ("synth sine y.sfd", "'sdf'"),
        ("synth anodized y.sdf", "'anodised'"),
        ("calibrate flattness x", "'flatness'"),
        ("plot surfce x y.png", "'surface'"),
    ],
)
def test_a_slip_gets_a_suggestion(call, meant):
    message = run(*call.split(), status=2).stderr
    assert f"did you mean {meant}?" in message or f"the nearest is {meant}," in message


@pytest.mark.parametrize(
    "call", ["zzz", "analyze x --zzz", "analyze x --l-filter 0.8", "info x --prune 5%"]
)
def test_no_wild_guess_is_offered(call):
    assert "did you mean" not in run(*call.split(), status=2).stderr


def test_an_option_without_effect_says_so(wave):
    for option, needed in [("--trials=50", "uncertainty"), ("--max-missing=1%", "limit")]:
        assert f"no effect without --{needed}" in run("analyze", wave, option).stderr
    assert "no effect without --pdf" in run("analyze", wave, "--layout", "summary").stderr
    unfiltered = run("analyze", wave, "--s-filter=none", "--end-effects=reflect", "--sections=3")
    assert "no effect without --l-filter" in unfiltered.stderr
    assert "--sections has no effect on a map" in unfiltered.stdout
    assert not run("analyze", wave, "--max-missing=1%", "--limit", "Sq<1mm").stderr
    assert not run("recipe", "write", "--trials=50").stderr
    assert (
        "takes no --valid-days" in run(*"calibrate show x --valid-days 9".split(), status=2).stderr
    )


@pytest.mark.parametrize(
    "call, warnings",
    [
        ("analyze x --logo none --trial-seed 2", ["--trial-seed uncertainty", "--logo pdf"]),
        (
            "analyze x --height-uncertainty=1% --uncertainty=no",
            ["--height-uncertainty uncertainty"],
        ),
        ("analyze x --lateral-uncertainty 1% --uncertainty", []),
        ("analyze x --decision-rule simple --recipe additive", []),
        ("analyze x --acceptance-rule max", ["--acceptance-rule limit", "--acceptance-rule part"]),
        ("analyze x y --acceptance-rule max --limit Sa<1um", []),
        ("analyze x --meta a=b --s-filter-type gaussian --end-effects reflect", []),
        ("analyze x --s-filter none --s-filter-type gaussian", ["--s-filter-type S-filter"]),
        ("analyze x --s-filter none --end-effects reflect --setting-class Sc1", []),
        ("convert x y.gsf --end-effects reflect", ["--end-effects l-filter"]),
        ("convert x y.gsf --end-effects reflect --l-filter 1mm", []),
        ("plot surface x y.png --layout summary", []),
        ("verify x --meta a=b", ["--meta pdf"]),
        ("calibrate noise x --meta a=b --pdf y.pdf", []),
    ],
)
def test_each_setting_knows_what_it_needs(call, warnings):
    lines = [line.split() for line in run(*call.split(), status=2).stderr.splitlines()]
    found = [f"{words[2]} {words[-1].lstrip('-')}" for words in lines if words[1] == "warning:"]
    assert found == warnings


@pytest.mark.parametrize("setting", ["recipe", "instrument", "layout", "logo"])
def test_no_output_replaces_a_file_that_a_setting_names(wave, tmp_path, setting):
    path = tmp_path / "kept.xml"
    run("recipe", "write", path)
    before = path.read_bytes()
    done = run("analyze", wave, f"--{setting}", path, "--json", path, status=2)
    assert f"would overwrite the {setting}" in done.stderr and path.read_bytes() == before


def test_convert_applies_an_instrument_file_by_itself(wave, tmp_path):
    (tmp_path / "20x.xml").write_text(
        '<instrument version="1"><height-scale date="2026-01-12" expires="2126-01-12">'
        '<method>Certificate</method><figure name="amplification-z" value="1.25" uncertainty="0"/>'
        "</height-scale></instrument>"
    )
    run("convert", wave, tmp_path / "true.gsf", "--instrument", tmp_path / "20x.xml")
    true, indicated = (np.ptp(read_gsf(path)[0]) for path in (tmp_path / "true.gsf", wave))
    assert indicated / true == pytest.approx(1.25, rel=1e-6)


def test_a_faulty_recipe_is_not_blamed_on_the_output():
    message = run("recipe", "show", "-", stdin=b"<recipe", status=2).stderr
    assert "line 1" in message and "standard output" not in message


def test_curve_shows_its_timings(wave):
    assert "\nSeconds: read" in run("curve", wave, "--timings").stdout


def test_the_name_of_a_report_does_not_become_a_part(wave, tmp_path):
    done = run("batch", wave, "--out", tmp_path / "out", "--pdf", "lot.pdf", status=2)
    assert "--pdf takes no name" in done.stderr and not list(tmp_path.iterdir())


def test_the_table_has_each_family_once(wave):
    table = run("analyze", wave, "--parameters", "Sq,Spd,Sa,Sdr,Svd").stdout
    blocks = [block.splitlines() for block in table.split("\n\n")[2:5]]
    names = [[line.split()[0] for line in block[1:]] for block in blocks]
    assert names == [["Sq", "Sa"], ["Spd", "Svd"], ["Sdr"]]


def test_an_output_cannot_replace_the_instrument_file(wave, tmp_path):
    path = tmp_path / "instrument.xml"
    path.write_text("calibrations")
    done = run("analyze", wave, "--instrument", path, "--json", path, status=2)
    assert "would overwrite the instrument" in done.stderr and path.read_text() == "calibrations"


def launch(arguments, prepare, **more):
    program, variables = unwrapped()
    return subprocess.run(
        [program, *map(str, arguments)],
        env={**os.environ, **variables, **more},
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=prepare,
    )


def fill_output():
    os.dup2(os.open("/dev/full", os.O_WRONLY), 1)


def close_output():
    os.close(1)


def abandon_output():
    reader, writer = os.pipe()
    os.dup2(writer, 1)
    os.close(reader)


@pytest.mark.parametrize("prepare", [fill_output, close_output, abandon_output])
def test_lost_output_gives_2_even_for_a_part_that_fails(wave, tmp_path, prepare):
    failing = ("--limit", "Sq<1nm")
    for call in [
        ("analyze", wave, *failing),
        ("analyze", wave, *failing, "--json", "-"),
        ("batch", wave, *failing, "--out", tmp_path),
        ("convert", wave, "-", "--format", "x3p"),
    ]:
        done = launch(call, prepare)
        assert done.returncode == 2 and "standard output" in done.stderr, call
    assert launch(["--version"], prepare).returncode == 2
    assert (tmp_path / ".hilldale-lock").read_bytes() == b""


def test_a_limit_on_the_size_of_files_gives_2_and_no_file(wave, tmp_path):
    call = ("analyze", wave, "--limit", "Sq<1nm", "--json", tmp_path / "result.json")
    done = launch(call, lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
    assert done.returncode == 2 and "result.json: cannot write" in done.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(SANITIZED, reason="the sanitizer reserves more address space than the limit")
def test_threads_that_cannot_start_do_not_pass_for_a_verdict(tmp_path):
    path = write_gsf(tmp_path / "noise.gsf", np.random.default_rng(1).normal(0, 1e-6, (256, 256)))
    done = launch(
        ("analyze", path, "--threads", "4", "--json", "-"),
        lambda: resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30)),
        OMP_STACKSIZE="4G",
    )
    assert done.returncode in (0, 2), done.stderr
