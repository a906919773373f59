"""`hilldale analyze` on surfaces whose answers are known, and on bad calls."""

import hashlib
import math

import numpy as np
import pytest
from harness import run, run_json, values, write_gsf

RAW = ("--form", "none", "--s-filter", "none")


@pytest.fixture
def egg_crate(tmp_path):
    """z = A (cos kx + cos ky): 4 × 3 whole periods of 40 µm, with dy = 2 dx."""
    x, y = np.meshgrid(np.arange(161) * 1e-6, np.arange(61) * 2e-6)
    k = 2 * math.pi / 40e-6
    return write_gsf(tmp_path / "egg.gsf", 1e-6 * (np.cos(k * x) + np.cos(k * y)), 1e-6, 2e-6)


def test_an_egg_crate_has_its_closed_forms(egg_crate):
    got = values(run_json("analyze", egg_crate, *RAW, "--border", "keep"))
    assert (got["Shn"], got["Sdn"]) == (5 * 4, 4 * 3)
    assert got["Svd"] == pytest.approx(1 / 40e-6**2)
    assert [got["Sz"], got["S10z"]] == pytest.approx([4e-6, 4e-6])
    assert [got["Shh"], got["Sdd"]] == pytest.approx([2e-6, 2e-6], rel=1e-6)
    curvature = 1e-6 * (2 * math.pi / 40e-6) ** 2
    assert [got["Spc"], got["Svc"]] == pytest.approx([curvature, -curvature], rel=0.01)
    # Below its passes a dale holds 4 A L² / π².
    assert got["Sdv"] * 1e18 == pytest.approx(4 * 40**2 / math.pi**2, rel=0.01)


def test_border_rules(egg_crate):
    counts = {}
    for border in ("drop", "virtual-pit"):
        got = values(run_json("analyze", egg_crate, *RAW, "--border", border))
        counts[border] = got["Shn"], got["Sdn"]
    assert counts == {"drop": (3 * 2, 2 * 1), "virtual-pit": (5 * 4, 4 * 3)}


def test_pruning_by_height_and_by_count(tmp_path):
    z = np.zeros((9, 41))
    z[4, 4::8] = [-1e-6, -5e-6, -2e-6, -4e-6, -3e-6]
    path = write_gsf(tmp_path / "pits.gsf", z)
    for prune, depths in (("2.5um", 4e-6), ("50%", 4e-6), ("count:2", 4.5e-6), ("0", 3e-6)):
        got = values(run_json("analyze", path, *RAW, "--border", "keep", "--prune", prune))
        assert got["Sdd"] * 1e6 == pytest.approx(depths * 1e6)


def test_the_result_says_how_it_was_obtained(egg_crate):
    result = run_json("analyze", egg_crate, "--parameters", "Sq,Spd")
    assert result["schema"] == "hilldale.result/1"
    assert result["input"]["sha256"] == hashlib.sha256(egg_crate.read_bytes()).hexdigest()
    assert (result["input"]["nx"], result["input"]["ny"]) == (161, 61)
    assert result["settings"]["s-filter"] == "8um"
    assert [(key, p["unit"]) for key, p in result["parameters"].items()] == [
        ("Sq", "m"),
        ("Spd", "1/m2"),
    ]
    assert result["verdict"] is None and "timings" not in result
    table = run("analyze", egg_crate).stdout
    for words in ("plane removed", "S-filter: Gaussian", "5 % of Sz", "1/mm²", "µm³"):
        assert words in table


def test_only_what_is_asked_for_is_computed(egg_crate):
    timings = run_json("analyze", egg_crate, "--parameters", "Sq", "--timings")["timings"]
    assert list(timings) == ["read", "form", "filter", "segment", "parameters", "report"]
    assert timings["segment"] == 0


def test_threads_and_instruction_sets_give_the_same_bytes(tmp_path):
    z = np.random.default_rng(1).normal(0, 1e-6, (331, 467))
    z[100:140, 200:260] = z[:20, :50] = np.nan
    path = write_gsf(tmp_path / "noise.gsf", z, 1e-6, 1.3e-6)
    call = ("analyze", path, "--l-filter", "80um", "--form", "poly:3", "--json", "-")
    outputs = {
        run(*call, "--threads", threads, env={"HILLDALE_ISA": isa}).stdout
        for threads, isa in ((1, "portable"), (2, "avx2"), (5, ""))
    }
    assert len(outputs) == 1


def degenerate_maps():
    random = np.random.default_rng(2)
    x, y = np.meshgrid(np.arange(50), np.arange(40))
    noise = random.normal(0, 1e-6, x.shape)
    return {
        "flat": np.full(x.shape, 3e-6),
        "tilted": (x + 2 * y) * 2.0**-20,
        "one-point": [[1e-6]],
        "one-column": noise[:, :1],
        "two-in-a-row": noise[:1, :2],
        "flat-profile": np.zeros((1, 300)),
        "gapped-profile": [np.where(np.arange(300) % 2, np.nan, np.resize(noise, 300))],
        "sinusoid": 1e-6 * np.sin(x * math.pi / 5),
        "chequered": (x + y) % 2 * 1e-6,
        "one-measured-row": np.where(y == 9, noise, np.nan),
        "two-by-two": noise[:2, :2],
        "terraced": (x // 10 + y // 8) % 3 * 1e-6,
        "mostly-missing": np.where(random.random(x.shape) < 0.9, np.nan, noise),
        "one-measured": np.where((x == 7) & (y == 9), noise, np.nan),
    }


@pytest.mark.parametrize("name", degenerate_maps())
def test_degenerate_maps_give_values_or_reasons(tmp_path, name):
    path = write_gsf(tmp_path / "map.gsf", degenerate_maps()[name])
    for border in ("drop", "inner", "keep", "virtual-pit"):
        result = run_json(
            "analyze", path, "--border", border, "--parameters", "all", "--curve", "all"
        )
        for key, entry in result["parameters"].items():
            assert (entry["value"] is None) == bool(entry.get("reason")), key
            assert "range of numbers" not in entry.get("reason", ""), key
        got = values(result)
        if name in ("flat", "tilted"):
            assert (got["Sz"], got["Sq"], got["Shn"], got["Svd"], got["Ssk"]) == (0, 0, 0, 0, None)


def test_an_undefined_value_gives_a_remedy(tmp_path):
    x, y = np.meshgrid(np.linspace(-1, 1, 30), np.linspace(-1, 1, 20))
    path = write_gsf(tmp_path / "dome.gsf", -1e-6 * (x * x + y * y))
    reason = run_json("analyze", path)["parameters"]["S5p"]["reason"]
    assert reason == "every hill touches the border; try --border inner"


@pytest.mark.parametrize(
    "options, words",
    [
        (("--prune", "5"), "--prune: '5' is not valid"),
        (("--prune", "-1um"), "not valid"),
        (("--prune", "count:0"), "not valid"),
        (("--s-filter", "0um"), "not valid"),
        (("--form", "poly:99"), "not valid"),
        (("--s-filter", "20um", "--l-filter", "10um"), "must be longer"),
        (("--parameters", "Sq,Skuu"), "Sku"),
        (("--bordr", "keep"), "did you mean --border"),
        (("--json",), "needs a value"),
        (("--json", "/nonexistent/result.json"), "/nonexistent/result.json: cannot write"),
    ],
)
def test_bad_calls(egg_crate, options, words):
    assert words in run("analyze", egg_crate, *options, status=2).stderr


def test_bad_files_are_named_with_the_cause(egg_crate, tmp_path):
    whole = egg_crate.read_bytes()
    (tmp_path / "cut.gsf").write_bytes(whole[:-100])
    (tmp_path / "foreign.x3p").write_bytes(b"%PDF-1.7\n" + bytes(range(256)))
    for name, cause in (("cut.gsf", "truncated"), ("foreign.x3p", "PDF"), ("gone", "No such")):
        done = run("analyze", tmp_path / name, "--json", "-", status=2)
        assert name in done.stderr and cause in done.stderr and not done.stdout
    assert "overwrite" in run("analyze", egg_crate, "--json", egg_crate, status=2).stderr
    assert egg_crate.read_bytes() == whole


def test_a_map_can_come_from_standard_input(egg_crate):
    piped = run_json("analyze", "-", stdin=egg_crate.read_bytes())
    assert piped["parameters"] == run_json("analyze", egg_crate)["parameters"]


def test_curves_are_written_as_csv(egg_crate, tmp_path):
    for name in ("material-ratio", "autocorrelation", "power-spectrum", "angular-spectrum"):
        curve = run_json("analyze", egg_crate, f"--{name}", tmp_path / "curve.csv")["curves"][name]
        heading = (tmp_path / "curve.csv").read_text().splitlines()[0]
        assert heading == ",".join(f"{key} [{column['unit']}]" for key, column in curve.items())
        expected = np.array([column["values"] for column in curve.values()], float).T
        got = np.genfromtxt(tmp_path / "curve.csv", delimiter=",", skip_header=1)
        np.testing.assert_array_equal(got, expected)
    flat = write_gsf(tmp_path / "flat.gsf", np.zeros((9, 9)))
    assert "flat" in run("analyze", flat, "--power-spectrum", tmp_path / "no.csv", status=2).stderr
    assert not (tmp_path / "no.csv").exists()


def test_the_list_of_parameters_can_be_asked_for_as_it_reads(egg_crate):
    rows = [line for line in run("parameters").stdout.splitlines() if line[:2] in ("* ", "  ")]
    units = dict(line[2:].split()[:2] for line in rows)
    assert len(units) == len({term.lower() for term in units}) == len(rows)
    assert (units["Sdc(10%,90%)"], units["Vvv(80%)"], units["Rz"]) == ("m", "m3/m2", "m")
    result = run_json("analyze", egg_crate, "--parameters", ",".join(units))
    assert {key: entry["unit"] for key, entry in result["parameters"].items()} == units
    marked = {line.split()[1] for line in rows if line[0] == "*"}
    of_profile = values(run_json("analyze", egg_crate, "--section", "row:3"))
    assert marked == {*values(run_json("analyze", egg_crate)), *of_profile}
