"""Calibration recovers what was put into artefacts, and refuses what is no artefact."""

import hashlib
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from harness import ROOT, run, run_json, values, write_gsf
from pdf import read_pages
from pytest import approx

DX, DY = 1e-6, 1.25e-6
X, Y = np.meshgrid(np.arange(180) * DX, np.arange(120)[::-1] * DY)
X, Y = X - X.mean(), Y - Y.mean()
TILT = 2e-3 * X - 1e-3 * Y
EXAMPLE = ROOT / "calibration_data" / "instruments" / "example.xml"


def day(iso):
    return {"SOURCE_DATE_EPOCH": str(np.datetime64(iso, "s").astype(int) + 43200)}


def noise(seed, sq=2e-9):
    return np.random.default_rng(seed).normal(0, sq, X.shape)


def groove(depth, degrees=0, x=X, y=Y):
    across = x * np.cos(np.radians(degrees)) + y * np.sin(np.radians(degrees)) - 7e-6
    return -depth * (abs(across) < 17e-6)


def grating(x, y, degrees=0):
    """Round marks at pitches of 17 µm and 21 µm."""
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    u, v = (x * c + y * s) % 17e-6 - 8.5e-6, (y * c - x * s) % 21e-6 - 10.5e-6
    return 50e-9 * np.tanh((np.hypot(u, v) - 5e-6) / 1e-6)


@pytest.fixture
def files(tmp_path):
    def write(*maps):
        first = len(list(tmp_path.glob("*.gsf")))
        return [write_gsf(tmp_path / f"{first + k}.gsf", z, DX, DY) for k, z in enumerate(maps)]

    return write


def figures(*arguments, **options):
    """The value and standard uncertainty of each current figure."""
    return {
        name: (figure["value"], figure["uncertainty"]["standard"])
        for calibration in run_json("calibrate", *arguments, **options)["calibrations"]
        if calibration["current"]
        for name, figure in calibration["figures"].items()
    }


@pytest.mark.parametrize("method", ["subtraction", "averaging"])
@pytest.mark.parametrize("count", [2, 5])
def test_noise_apart_from_form_drift_and_holes(files, method, count):
    maps = [k * TILT + 20e-9 * np.sin(X / 9e-6) + noise(k) for k in range(count)]
    maps[1][10:50, :40] = np.nan
    found = figures("noise", *files(*maps), "--noise-method", method)
    sq, u = found["sq"]
    assert u < 0.02e-9 and sq == approx(2e-9, abs=3 * u)
    assert found["correlation-x"][0] == approx(0, abs=0.03)


def test_correlated_noise(files):
    maps = [(z + np.roll(z, 1, axis=1)) / np.sqrt(2) for z in (noise(1), noise(2))]
    found = figures("noise", *files(*maps))
    assert found["correlation-x"][0] == approx(0.5, abs=0.03)
    assert found["correlation-y"][0] == approx(0, abs=0.03)


def test_flatness_ignores_dust(files):
    bow = 3 * (X**2 + Y**2)
    maps = [bow + k * TILT + noise(k, 0.2e-9) for k in range(10)]
    maps[3][60, 20] += 1e-6
    deviation, u = figures("flatness", *files(*maps))["deviation"]
    assert u < 1e-9 and deviation == approx(np.ptp(bow), abs=2 * u)


@pytest.mark.parametrize(("depth", "degrees"), [(1e-6, 0), (-2e-7, 90), (3e-8, 31), (5e-6, -47)])
def test_step_at_any_angle(files, depth, degrees):
    z = groove(depth, degrees) + TILT + noise(1)
    z[noise(2, 1) > 1.5] = np.nan
    height, u = figures("step", *files(z))["indicated"]
    assert u < 0.2e-9 and height == approx(abs(depth), abs=4 * u)


def test_step_in_a_profile_and_one_of_two(files):
    z = groove(1e-6) + TILT + noise(1)
    assert figures("step", *files(z[:1]))["indicated"][0] == approx(1e-6, abs=3e-9)
    both = files(np.hstack([groove(1e-6), groove(3e-6)]) + np.hstack([noise(1), noise(2)]))
    found = figures("step", *both, "--crop", "0um,0um,179um,140um")
    assert found["indicated"][0] == approx(1e-6, abs=1e-9)


def test_amplification_and_linearity(files, tmp_path):
    certified = np.array([0.5e-6, 2e-6, 5e-6])
    indicated = 1.02 * certified + [0, 8e-9, 0]
    for k in range(3):
        call = (
            "--certified",
            f"{certified[k]}m",
            "--certified-uncertainty",
            f"{certified[k] / 100}m",
        )
        step = files(groove(indicated[k]) + noise(k))
        found = figures("step", *step, *call, "--instrument", tmp_path / "i.xml")
    slope = certified @ indicated / (certified @ certified)
    assert found["amplification-z"] == (approx(slope, abs=5e-5), approx(0.0102, rel=0.02))
    assert found["linearity"][0] == approx(max(abs(indicated - slope * certified)), abs=0.2e-9)


@pytest.mark.parametrize(("sign", "degrees", "skew"), [(1, 0, 0), (-1, 12, 0.4), (1, -38, -0.3)])
def test_lateral_scale_and_squareness(files, sign, degrees, skew):
    """The instrument's y is 0.985 of the true one, and its x 1.02 of that along a turned axis."""
    y = Y / 0.985
    x = (X / 1.02 + y * np.sin(np.radians(skew))) / np.cos(np.radians(skew))
    z = sign * grating(x, y, degrees) + TILT + noise(1)
    z[noise(2, 1) > 2] = np.nan
    found = figures("grating", *files(z), "--certified", "17um,21um")
    assert found["amplification-x"][0] == approx(1.02, abs=3e-4)
    assert found["amplification-y"][0] == approx(0.985, abs=3e-4)
    assert found["squareness"][0] == approx(skew, abs=0.03)
    assert 1e-6 < found["mapping"][0] < 2.5e-6


def test_generated_artefacts(tmp_path):
    def synth(kind, *options):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.gsf"
        run("synth", kind, path, "--size", "220x160", *options)
        return path

    flats = [synth("flat", "--noise", "3nm", "--amplitude", "1um", "--seed", k) for k in (1, 2)]
    assert figures("noise", *flats)["sq"][0] == approx(3e-9, rel=0.015)
    assert figures("flatness", *flats)["deviation"][0] == approx(1e-6, rel=0.015)
    step = synth("step", "--amplitude", "2.03um", "--angle", 20)
    assert figures("step", step, "--certified", "2um")["amplification-z"][0] == approx(1.015, 1e-4)
    found = figures(
        "grating", synth("cross-grating", "--wavelength", "20.2um,19.9um"), "--certified", "20um"
    )
    assert (found["amplification-x"][0], found["amplification-y"][0]) == approx((1.01, 0.995), 2e-4)


NO_STEPS = {
    "flat": TILT,
    "edge": 1e-6 * (X > 0),
    "sine": 1e-6 * np.sin(X / 10e-6),
    "bowl": 100 * X**2,
    "round groove": 1e-6 * np.minimum((X / 25e-6) ** 2, 1),
    "dent": groove(1e-6) * (abs(Y) < 30e-6),
    "grating": grating(X, Y),
}


@pytest.mark.parametrize("name", NO_STEPS)
def test_no_step(files, tmp_path, name):
    call = ("step", *files(NO_STEPS[name] + noise(1)), "--instrument", tmp_path / "i.xml")
    assert "no step was found" in run("calibrate", *call, status=2).stderr
    assert not (tmp_path / "i.xml").exists()


@pytest.mark.parametrize(
    ("call", "maps", "words"),
    [
        ("grating --certified 20um", [noise(1)], "no cross grating"),
        ("grating --certified 20um", [0 * X], "no cross grating"),
        ("grating --certified 20um", [1e-7 * np.sin(X / 3.2e-6) + noise(1)], "no cross grating"),
        ("grating --certified 10um", [grating(X, Y)], "too far from the certified"),
        ("grating", [grating(X, Y)], "needs its pitch"),
        ("step --certified 2um", [groove(1e-6)], "too far from 2 µm"),
        ("step", [groove(1e-6), groove(2e-6)], "too far from 1 µm"),
        ("step", [0 * X], "no step was found"),
        ("noise", [noise(1)], "two or more"),
        ("noise", [noise(1), noise(1)], "same measurement"),
        ("noise", [noise(1), noise(2)[1:]], "grid differs"),
        ("noise", [noise(1), groove(1e-6) + noise(2)], "differ in their topography"),
        ("flatness", [noise(1), groove(1e-6) + noise(2)], "no flat"),
        ("wobble", [noise(1)], "choose noise, flatness"),
    ],
)
def test_refusals(files, call, maps, words):
    assert words in run("calibrate", *call.split(), *files(*maps), status=2).stderr


def test_a_file_only_grows(files, tmp_path):
    path, flats = tmp_path / "i.xml", files(noise(1), noise(2))
    name = '<a & "b"> 白\ufffe\uffff'
    call = ("--instrument", path, "--artefact", name)
    run("calibrate", "noise", *flats, *call, env=day("2024-02-29"))
    path.write_text(path.read_text().replace("  <noise", "<!-- mine -->\n  <noise"))
    before = path.read_text().removesuffix("</instrument>\n")
    for date, certified in ("2024-03-01", "1um"), ("2024-03-02", "1.01um"):
        step = ("step", *files(groove(1e-6)), "--certified", certified)
        run("calibrate", *step, *call, env=day(date))
    assert path.read_text().startswith(before)
    found = run_json("calibrate", "show", path)["calibrations"]
    assert [c["current"] for c in found] == [True, False, False, True, True]
    assert (found[0]["date"], found[0]["expires"]) == ("2024-02-29", "2025-02-28")
    assert found[0]["artefact"] == name[:-2]
    assert found[0]["inputs"][1]["sha256"] == hashlib.sha256(flats[1].read_bytes()).hexdigest()
    assert found[4]["figures"]["amplification-z"]["value"] == approx(1 / 1.01)
    before = path.read_text()
    early = run("calibrate", "noise", *flats, *call, env=day("2020-01-01"), status=2)
    assert "check the clock" in early.stderr and path.read_text() == before


def test_calibrations_at_once_are_all_kept(files, tmp_path):
    call = ("calibrate", "noise", *files(noise(1), noise(2)), "--instrument", tmp_path / "i.xml")
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda _: run(*call, env=day("2024-01-01")), range(6)))
    assert (tmp_path / "i.xml").read_text().count("</noise>") == 6


BY_HAND = """<instrument version="1">
<noise date="2024-01-01" expires="2024-12-31" dx="1um" dy="1.25um"><method>Data sheet</method>
<figure name="sq" value="20nm" uncertainty="1nm"/></noise>
<height-scale date="2024-01-01" expires="2025-06-30"><method>Certificate</method>
<figure name="amplification-z" value="1.25" uncertainty="0.005"/></height-scale>
<lateral-scale date="2024-01-01" expires="2025-06-30"><method>Certificate</method>
<figure name="amplification-x" value="0.8" uncertainty="0.0008"/>
<figure name="amplification-y" value="1.1" uncertainty="0.0011"/></lateral-scale>
</instrument>"""


@pytest.fixture
def instrument(tmp_path):
    (tmp_path / "i.xml").write_text(BY_HAND)
    return tmp_path / "i.xml"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('version="1"', 'version="2"', "line 1: <instrument> must have version"),
        ("20nm", "20", 'line 3: value="20" must be a length'),
        ('1.25"', '1,25"', 'line 5: value="1,25" must be a number'),
        ('1.25"', '0"', "line 5: 'amplification-z' must lie from 0.5 to 2"),
        ("0.005", "-1", "line 5: the uncertainty of"),
        (
            "amplification-y",
            "amplification-x",
            "line 8: the figure 'amplification-x' is given twice",
        ),
        ('"sq"', '"sg"', "line 3: <noise> has no figure 'sg'; the nearest is sq"),
        ("2024-12-31", "2024-02-30", "line 2: '2024-02-30' is no day"),
        ("2024-12-31", "2023-12-31", "line 2: <noise> expires before"),
        (" dx=", " dz=", "line 2: <noise> has no attribute 'dz'"),
        ("<method>Data sheet</method>", "", "line 2: <noise> lacks a <method>"),
        ("</instrument>", "<drift/></instrument>", "line 9: <drift> is unknown"),
        ("</instrument>", "", "not well-formed"),
    ],
)
def test_a_faulty_file_is_refused_and_left_alone(files, instrument, old, new, words):
    instrument.write_text(BY_HAND.replace(old, new))
    call = ("noise", *files(noise(1), noise(2)), "--instrument", instrument)
    message = run("calibrate", *call, status=2).stderr
    assert words in message and str(instrument) in message
    assert instrument.read_text() == BY_HAND.replace(old, new)


def test_corrections_give_the_true_surface(tmp_path, files, instrument):
    z = 20 * grating(X, Y, 5) + noise(1)
    truth = write_gsf(tmp_path / "truth", z / 1.25, DX / 0.8, DY / 1.1)
    call = ("--parameters", "Sq,Sdq,Spd,Sal")
    result = run_json(
        "analyze", *files(z), *call, "--instrument", instrument, env=day("2024-12-31")
    )
    assert values(result) == approx(values(run_json("analyze", truth, *call)), rel=1e-5)
    assert result["instrument"]["sha256"] == hashlib.sha256(BY_HAND.encode()).hexdigest()
    assert "z divided by 1.25" in str(result["processing"])
    assert "calibration" not in str(result["warnings"])


def test_warnings(tmp_path, files, instrument):
    def warnings(path, *options, date="2024-06-01"):
        call = ("analyze", path, "--instrument", instrument, *options)
        return str(run_json(*call, env=day(date))["warnings"])

    z = 20 * grating(X, Y)
    (path,) = files(z)
    expired = warnings(path, date="2025-01-01")
    assert "noise calibration expired on 2024-12-31" in expired and "scale" not in expired
    assert "another objective" in warnings(write_gsf(tmp_path / "other", z))
    # Six times the corrected noise is 96 nm, and the S-filter leaves a third of that.
    assert "within the noise" in warnings(path, "--prune", "90nm", "--s-filter", "none")
    assert "within the noise" not in warnings(path, "--prune", "100nm", "--s-filter", "none")
    assert "within the noise" not in warnings(path, "--prune", "50nm")
    assert "within the noise" in warnings(path, "--prune", "1%")
    assert "within the noise" not in warnings(path, "--prune", "1%", "--parameters", "Sq")


def test_the_example_has_every_kind():
    kinds = {c["kind"] for c in run_json("calibrate", "show", EXAMPLE)["calibrations"]}
    assert kinds == {"noise", "flatness", "step", "height-scale", "lateral-scale"}


def test_the_report_holds_the_figures(tmp_path, instrument):
    run("calibrate", "show", instrument, "--pdf", tmp_path / "a.pdf")
    text = " ".join(read_pages(tmp_path / "a.pdf"))
    assert "Amplification in z" in text and "1.25" in text and "Data sheet" in text
