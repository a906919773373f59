"""Step, GrooveWidth, GrooveDepth and CrossHatch on surfaces whose truth is built in."""

import csv
import subprocess

import numpy as np
import pytest
from harness import SHARED, needs_shared, run, run_json, values, write_gsf

UM = 1e-6
DX, DY = 1.0, 1.4  # like every length here, in micrometres
X, Y = np.meshgrid(np.arange(300) * DX, np.arange(180)[::-1] * DY)
LINE = np.arange(3000)[None, :] * DX
TILT = 0.03 * X - 0.02 * Y
GROOVE = "GrooveWidth,GrooveDepth"
ALL = f"Step,{GROOVE},CrossHatch"


@pytest.fixture(name="analyze")
def analyze_heights(tmp_path):
    def analyze(z, parameters, *options, status=0):
        path = write_gsf(tmp_path / "z.gsf", z * UM, DX * UM, DY * UM)
        return run_json("analyze", path, "--parameters", parameters, *options, status=status)

    return analyze


def codes(result):
    return {doubt["code"] for doubt in result["doubts"]}


def across(degrees, offset=0.0):
    """The distance from a line that runs at that angle, near the middle."""
    angle = np.radians(degrees)
    return (Y - Y.mean()) * np.cos(angle) - (X - X.mean()) * np.sin(angle) - offset


def texture(seed, length=0.0, shape=X.shape):
    """Gaussian heights of Sq 1 under a Gaussian of that standard deviation."""
    white = np.random.default_rng(seed).normal(size=shape)
    u, v = np.meshgrid(np.fft.fftfreq(shape[1], DX), np.fft.fftfreq(shape[0], DY))
    z = np.fft.ifft2(np.fft.fft2(white) * np.exp(-2 * (np.pi * length) ** 2 * (u * u + v * v))).real
    return z / z.std()


def edge(u):
    """A unit step that overshoots by a third on both sides."""
    return (1 + np.tanh(u)) / 2 + 0.4 * np.sign(u) * np.exp(-((abs(u) - 2) ** 2) / 4)


def groove(u, shape, width):
    """Of depth 1, and that width at half depth."""
    t = abs(u) / width
    depths = {"flat": 3 - 5 * t, "round": 1 - 2 * t * t, "pointed": 1 - t}
    return -np.clip(depths[shape], 0, 1)


def family(degrees, seed, count=25):
    random = np.random.default_rng(seed)
    places, depths = random.uniform(-190, 190, count), random.uniform(0.3, 1, count)
    return -sum(
        d * np.exp(-(across(degrees, p) ** 2) / 8) for p, d in zip(places, depths, strict=True)
    )


@pytest.mark.parametrize(("degrees", "offset"), [(90, 0), (0, 60), (17, -45), (52, 80), (133, 20)])
def test_a_step_is_free_of_tilt_overshoot_spikes_and_gaps(analyze, degrees, offset):
    z = 2 * edge(across(degrees, offset)) + TILT + 0.03 * texture(1) + 0.01 * texture(2, 1.5)
    chance = np.random.default_rng(degrees).random(z.shape)
    z[chance < 0.002] += 15
    z[chance > 0.95] = np.nan
    result = analyze(z, "Step", "--l-filter", "80um")
    assert values(result)["Step"] == pytest.approx(2 * UM, rel=2e-3)
    assert not codes(result) & {"uneven-terraces", "third-terrace"}
    assert any("2 terraces" in line for line in result["processing"])


@pytest.mark.parametrize("sign", [1, -1])
def test_two_lands_are_one_terrace(analyze, sign):
    u = across(70, 15)
    result = analyze(sign * groove(u, "flat", 70) + TILT + 0.01 * texture(3), "Step")
    assert values(result)["Step"] == pytest.approx(UM, rel=2e-3)
    assert "third-terrace" not in codes(result)


def test_a_step_on_a_profile_and_on_parallel_profiles(analyze):
    z = -3 * edge(LINE - 1100) + 0.01 * LINE + 0.02 * texture(4, shape=LINE.shape)
    assert values(analyze(z, "Step"))["Step"] == pytest.approx(3 * UM, rel=2e-3)
    result = analyze(edge(X - 120) + TILT, "Step", "--section", "rows:3")
    assert values(result)["Step"] == pytest.approx(UM, rel=2e-3)


def test_a_step_lower_than_the_roughness_peaks(analyze):
    z = (across(60) > 0) + 0.4 * texture(5) + TILT
    assert values(analyze(z, "Step"))["Step"] == pytest.approx(UM, rel=0.03)


@pytest.mark.parametrize("form", ["poly:2", "poly:4", "sphere"])
def test_a_step_on_a_curved_part(analyze, form):
    ball = np.sqrt(4000.0**2 - (X - 140) ** 2 - (Y - 120) ** 2) - 4000
    z = ball + (across(75, 30) > 0) + 0.003 * texture(6)
    assert values(analyze(z, "Step", "--form", form))["Step"] == pytest.approx(UM, rel=2e-3)


PLAIN = {
    "plane": TILT,
    "noise": texture(7),
    "texture": texture(8, 4),
    "long texture": texture(9, 30),
    "swells": texture(100, 20),
    "wavy profile": texture(200, 100, LINE.shape),
    "sphere": -((X - 150) ** 2 + (Y - 120) ** 2) / 4000,
    "sine": np.sin(across(30) / 9),
    "one wave": np.sin(X * 2 * np.pi / 300),
    "sine profile": np.sin(LINE / 70),
    "rough profile": texture(10, 10, LINE.shape),
    "dust on a shoulder": 0.3 * (abs(LINE - 2450) < 8) - (np.maximum(LINE - 2000, 0) / 900) ** 2,
    "turned profile": (LINE % 200 - 100) ** 2 / 1e4,
}


@pytest.mark.parametrize("name", PLAIN)
def test_a_plain_surface_has_reasons_and_no_numbers(analyze, name):
    for entry in analyze(PLAIN[name], ALL)["parameters"].values():
        assert entry["value"] is None
        assert entry["reason"]


def test_regions_give_the_second_less_the_first(analyze):
    z = 2 * (X > 130) + 5 * (Y > 200) + TILT
    low, high = "rectangle:20um,10um,100um,90um", "circle:220um,100um,40um"
    up, down = f"Step({low},{high})", f"Step({high},{low})"
    expected = {up: pytest.approx(2 * UM, rel=1e-5), down: pytest.approx(-2 * UM, rel=1e-5)}
    for options in [(), ("--crop", "15um,5um,280um,150um"), ("--mirror", "x")]:
        assert values(analyze(z, f"{up},{down}", *options)) == expected
    result = analyze(
        z, "Sq", "--limit", f"2.1um<=step({low}, circle:0.22mm,100um,40um)<=3um", status=1
    )
    assert values(result)[up] == expected[up]


def test_cursors_are_levelled_by_the_terraces(analyze):
    keys = "Step(400um,2000um),Step(interval:100um,900um,interval:1500um,2500um)"
    found = values(analyze(0.01 * LINE - 3 * (LINE > 1100), keys))
    assert list(found.values()) == pytest.approx([-3 * UM] * 2, rel=1e-5)


def test_cursors_without_terraces_include_the_tilt_and_say_so(analyze):
    result = analyze(0.01 * LINE, "Step(400um,2000um),Step(0,4mm)")
    assert values(result)["Step(400um,2000um)"] == pytest.approx(16 * UM, rel=1e-5)
    assert "step-tilt" in codes(result)
    assert "second region" in result["parameters"]["Step(0um,4000um)"]["reason"]


@pytest.mark.parametrize(
    "term", ["Step(1um)", "Step(1,2)", "Step(circle:0,0,0,1um)", "Step(0,0,0)", "CrossHatch(1um)"]
)
def test_bad_arguments_are_refused(tmp_path, term):
    path = write_gsf(tmp_path / "z.gsf", X * UM)
    assert term.split("(")[0] in run("analyze", path, "--parameters", term, status=2).stderr


@pytest.mark.parametrize(
    ("z", "key", "code", "near", "far"),
    [
        ((X > 100) + 2.0 * (X > 205) + TILT, "Step", "third-terrace", "2.5um", "4um"),
        ((X > 150) * (1 + (Y - Y.mean()) / 900), "Step", "uneven-terraces", "1.05um", "2um"),
        (
            groove(X - 150, "round", 30) * (1 + Y / 500),
            "GrooveDepth",
            "uneven-groove",
            "1.3um",
            "2um",
        ),
        (groove(LINE - 900, "flat", 4), "GrooveDepth", "narrow-groove", "1.1um", "2um"),
        (family(0, 1) + family(60, 2), "CrossHatch", "unclear-hatch", "90deg", "130deg"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubt_blocks_only_a_verdict_that_it_could_turn(analyze, z, key, code, near, far):
    assert code in codes(analyze(z, key, "--limit", f"{key}<={far}"))
    result = analyze(z, key, "--limit", f"{key}<={near}", status=None)
    assert [doubt["code"] for doubt in result["doubts"] if doubt["blocks"]] == [code]


@pytest.mark.parametrize("shape", ["flat", "round", "pointed"])
@pytest.mark.parametrize("degrees", [0, 28, 90, 141])
def test_the_deepest_groove_at_any_angle(analyze, shape, degrees):
    z = 2 * groove(across(degrees, 20), shape, 30) + groove(across(degrees, -70), "flat", 20)
    result = analyze(z + TILT + 0.03 * texture(11), GROOVE)
    assert list(values(result).values()) == pytest.approx([30 * UM, 2 * UM], rel=5e-3)
    assert any(f"{shape} floor" in line for line in result["processing"])
    assert not codes(result)


@pytest.mark.parametrize("shape", ["flat", "round", "pointed"])
@pytest.mark.parametrize(("place", "lands"), [(1300, "both sides"), (2880, "one side")])
def test_a_groove_on_a_profile(analyze, shape, place, lands):
    z = 4 * groove(LINE - place, shape, 200) + 0.01 * LINE + 0.01 * texture(12, shape=LINE.shape)
    result = analyze(z, GROOVE)
    assert list(values(result).values()) == pytest.approx([200 * UM, 4 * UM], rel=5e-3)
    assert any(lands in line for line in result["processing"])


def test_a_slot_is_measured_between_its_ends_and_a_pit_or_step_is_no_groove(analyze):
    slot = groove(across(20), "flat", 20) * (abs(across(110)) < 70) + TILT
    assert list(values(analyze(slot, GROOVE)).values()) == pytest.approx([20 * UM, UM], rel=5e-3)
    for z in [groove(np.hypot(X - 150, Y - 120), "round", 50), edge(across(80))]:
        assert values(analyze(z + TILT, "GrooveDepth")) == {"GrooveDepth": None}


@pytest.mark.parametrize(
    ("angle", "turn", "second"),
    [(20, 0, 1), (35, 8, 0.4), (50, -14, 1), (90, 21, 0.3), (120, -5, 0.6), (150, 6, 1)],
)
def test_cross_hatch(analyze, angle, turn, second):
    z = family(turn + angle / 2, angle) + second * family(turn - angle / 2, angle + 1)
    z += 0.03 * texture(13) + TILT + (Y - 100) ** 2 / 3000
    found = values(analyze(z, f"CrossHatch,CrossHatch({turn + 90})"))
    expected = {"CrossHatch": angle, f"CrossHatch({turn + 90}deg)": 180 - angle}
    assert found == pytest.approx(expected, abs=0.5)


def test_the_rim_of_a_gap_is_no_family(analyze):
    z = np.where(abs(across(70)) < 4, np.nan, edge(across(70))) + TILT + 0.01 * texture(1)
    found = values(analyze(z, "Step,CrossHatch"))
    assert found == {"Step": pytest.approx(UM, rel=2e-3), "CrossHatch": None}
    z = np.where(np.hypot(X - 120, Y - 100) < 40, np.nan, family(20, 1) + family(-25, 2))
    assert values(analyze(z, "CrossHatch"))["CrossHatch"] == pytest.approx(45, abs=0.5)


def test_one_family_is_no_cross_hatch(analyze):
    entry = analyze(family(25, 1) + 0.03 * texture(14), "CrossHatch")["parameters"]["CrossHatch"]
    assert "only one family" in entry["reason"]


def test_the_report_marks_only_what_was_asked(analyze, tmp_path):
    z, pdf = groove(X - 150, "flat", 60) + TILT, tmp_path / "report.pdf"
    analyze(z, "Step(circle:150um,100um,15um,rectangle:10um,10um,80um,200um)", "--pdf", pdf)
    text = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
    assert "measured from" in text
    assert "Deepest groove" not in text


def test_none_is_in_all(analyze):
    assert not set(ALL.split(",")) & set(values(analyze(texture(15, 3)[:40, :50], "all")))


def test_uncertainty_follows_the_scale_of_heights(analyze):
    options = ("--uncertainty", "--trials", "40", "--height-uncertainty", "1%")
    result = analyze(groove(LINE[:, :400] - 200, "flat", 90), "Step,GrooveDepth", *options)
    for entry in result["parameters"].values():
        assert entry["uncertainty"]["standard"] == pytest.approx(0.01 * UM, rel=0.25)


def test_a_lot_of_steps_between_regions(tmp_path):
    key = "Step(interval:0um,900um,interval:1500um,2500um)"
    parts = [write_gsf(tmp_path / f"{h}.gsf", h * UM * (LINE > 1100)) for h in (1, 2, 3)]
    run("batch", *parts, "--out", tmp_path / "lot", "--limit", f"{key}<=2.5um", status=1)
    with (tmp_path / "lot" / "results.csv").open(encoding="utf-8-sig") as table:
        rows = list(csv.DictReader(table))
    column = next(name for name in rows[0] if name.startswith(key))
    heights = [float(row[column]) for row in rows]
    assert [h / heights[0] for h in heights] == pytest.approx([1, 2, 3], rel=1e-5)


@needs_shared
def test_a_step_standard_agrees_with_planes_fitted_by_numpy():
    path = SHARED / "data/new/tmd/StepHeight-v1.tmd"
    z = np.frombuffer(path.read_bytes()[-4 * 466 * 429 :], "<f4").reshape(429, 466)
    y, x = np.indices(z.shape)
    clear = abs(x - 226) > 30
    terms = np.stack([x > 226, np.ones(z.shape), x, y], axis=-1)
    millimetres = np.linalg.lstsq(terms[clear], z[clear].astype(float), rcond=None)[0][0]
    found = values(run_json("analyze", path, "--z-unit=mm", "--xy-unit=mm", "--parameters=Step"))
    assert found["Step"] == pytest.approx(millimetres * 1e-3, rel=5e-3)


@needs_shared
def test_the_dektak_reads_as_on_the_instrument():
    path = SHARED / "data/files/text/dektak-1.csv"
    found = values(run_json("analyze", path, "--parameters", "Step,Step(468um,733um)"))
    assert found == {"Step": None, "Step(468um,733um)": pytest.approx(2.89171 * UM, rel=1e-4)}
