"""What a file says of its profile: it is not filtered twice, and its travels are not evaluated."""

import json

import numpy as np
import pytest
from doubting import analyze, codes, doubts
from harness import run, values
from packed_files import mitutoyo
from stylus_files import mahr, surfcom

STANDARDS = ["iso21920", "iso4287", "asme", "jis"]


def near(expected, relative=1e-6):
    return pytest.approx(expected, rel=relative, abs=0)


def waves(points, period):
    return np.sin(2 * np.pi * np.arange(points) / period)


# In nanometres at 2 µm: four sampling lengths of 0.8 mm, neither level nor centred.
ROUGH = np.round(waves(1600, 20) * np.repeat([1000, 2000, 3000, 6000], 400) + np.arange(1600) / 8)
RA, RZ = np.abs(ROUGH).mean() * 1e-9, np.ptp(ROUGH.reshape(4, -1), axis=1).mean() * 1e-9


def workbook(tmp_path, kind="R"):
    path = tmp_path / "a.xlsx"
    path.write_bytes(mitutoyo(ROUGH, 2e-6, ("CUT 0.8mm", "N 4", f"CUV {kind}", "LS 8µm")))
    return path


def written(path, text):
    path.write_text(text, "utf-8")
    return path


@pytest.mark.parametrize("standard", STANDARDS)
@pytest.mark.parametrize("same", [(), ("--l-filter", "0.8mm", "--s-filter", "8um")])
def test_a_roughness_profile_is_evaluated_as_it_stands(tmp_path, standard, same):
    call = ("--standard", standard, "--parameters", "Ra,Rpm,Rz1max,Pt,Wt", *same)
    result = analyze(workbook(tmp_path), *call)
    parts = ROUGH.reshape(4, -1) * 1e-9
    expected = [RA, parts.max(axis=1).mean(), np.ptp(parts, axis=1).max()]
    assert list(values(result).values())[:3] == near(expected)
    assert "only the roughness" in result["parameters"]["Pt"]["reason"]
    assert values(result)["Wt"] is None and result["warnings"] == []
    assert [result["settings"][name] for name in ("form", "s-filter")] == ["none", "8um"]


def test_a_setting_class_of_the_same_cut_off_filters_nothing(tmp_path):
    result = analyze(workbook(tmp_path), "--setting-class", "Sc3", "--parameters", "Ra")
    assert values(result)["Ra"] == near(RA) and "already-filtered" not in codes(result)


def test_only_a_shorter_cut_off_can_be_had(tmp_path):
    call = (workbook(tmp_path), "--parameters", "Ra", "--limit", "Ra<=5um", "--l-filter")
    longer, shorter = analyze(*call, "2.5mm"), analyze(*call, "40um")
    assert longer["verdict"] == "undecided" and doubts(longer, "already-filtered")[0]["blocks"]
    assert values(shorter)["Ra"] == near(RA / 2, 0.02)
    assert "second time" in doubts(shorter, "already-filtered")[0]["text"]


def test_a_cut_off_that_is_not_stated_is_doubted(tmp_path):
    path = written(tmp_path / "a.tx2", surfcom(ROUGH, 2e-6))
    call = (path, "--standard", "iso4287", "--parameters", "Ra,Rz")
    assert analyze(*call)["warnings"] == []
    taken, again = analyze(*call, "--l-filter", "0.8mm"), analyze(*call, "--l-filter", "40um")
    assert values(taken) == near({"Ra": RA, "Rz": RZ})
    assert values(again)["Ra"] == near(RA / 2, 0.03)
    assert doubts(taken, "already-filtered") and doubts(again, "already-filtered")


@pytest.mark.parametrize("options", [(), ("--setting-class", "Sc3"), ("--standard", "asme")])
def test_a_primary_profile_gets_no_second_s_filter(tmp_path, options):
    path = written(tmp_path / "a.tx1", surfcom(1000 * waves(9600, 8), 0.5e-6))
    call = (path, "--parameters", "Pq", *options)
    assert values(analyze(*call))["Pq"] == near(1e-6 / np.sqrt(2), 1e-3)
    assert values(analyze(*call, "--s-filter", "4um"))["Pq"] == near(0.5e-6 / np.sqrt(2), 0.01)


def test_the_instruments_cut_off_serves_a_primary_profile(tmp_path):
    result = analyze(workbook(tmp_path, "P"), "--standard", "iso4287", "--parameters", "Ra")
    assert result["settings"]["l-filter"] == "800um" and "cutoff-choice" not in codes(result)


def travelled(tmp_path):
    """Waves of 1 µm over 4 mm, between 0.9 mm and 0.5 mm of higher ones with a gap."""
    z = 1000 * waves(5400, 20) * np.repeat([3, 1, 5], [900, 4000, 500])
    z[100:300] = np.nan
    return written(tmp_path / "a.txt", mahr(z, 1e-6, pre=0.9e-3, post=0.5e-3))


@pytest.mark.parametrize("standard", STANDARDS)
@pytest.mark.parametrize(
    "options",
    [
        (),
        ("--end-effects", "discard"),
        ("--crop", "0.04mm,0,5.39mm,0"),
        ("--section", "5.39mm,0,0,0"),
        ("--mask", "rectangle:2mm,-1um,2.0005mm,1um"),
    ],
)
def test_travels_are_not_evaluated(tmp_path, standard, options):
    result = analyze(
        travelled(tmp_path), "--standard", standard, "--l-filter", "0.8mm", "--s-filter", "none",
        "--parameters", "Rz1max", "--limit", "Rt<=2.1um", "--max-missing", "0%", *options,
    )  # fmt: skip
    assert values(result) == near({"Rz1max": 2e-6, "Rt": 2e-6}, 0.03)
    assert result["verdict"] == "pass"
    assert any(step.startswith("Evaluation length: 4 mm") for step in result["processing"])


def test_a_profile_that_convert_has_filtered_says_so(tmp_path):
    run("convert", workbook(tmp_path, "P"), tmp_path / "r.x3p", "--l-filter", "0.25mm")
    stated = analyze(tmp_path / "r.x3p")["input"]["profile"]
    assert (stated["kind"], stated["l_filter"]) == ("roughness", 0.25e-3)
    longer = analyze(tmp_path / "r.x3p", "--l-filter", "0.8mm", "--limit", "Ra<=1mm")
    assert longer["verdict"] == "undecided" and doubts(longer, "already-filtered")[0]["blocks"]


def test_a_workbook_that_has_lost_rows_gets_no_verdict(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(mitutoyo(ROUGH[:800], 2e-6, ("CUT 0.8mm", "N 4", "CUV R")))
    result = analyze(tmp_path / "a.xlsx", "--standard", "iso4287", "--limit", "Rz<=1mm")
    assert result["verdict"] == "undecided" and doubts(result, "damaged-file")[0]["blocks"]
    assert values(result)["Rz"] == near(np.ptp(ROUGH[:800].reshape(2, -1), axis=1).mean() * 1e-9)


def test_the_result_of_a_filtered_profile_does_not_keep_another_from_being_levelled(tmp_path):
    filtered = written(tmp_path / "a.tx2", surfcom(ROUGH, 2e-6))
    tilted = written(tmp_path / "a.tx1", surfcom(ROUGH + 50 * np.arange(1600), 2e-6))
    recipe = written(tmp_path / "r.json", json.dumps(analyze(filtered)))
    assert values(analyze(tilted, "--recipe", recipe)) == values(analyze(tilted))
    run("analyze", filtered, tilted, "--l-filter", "0.8mm")


@pytest.mark.parametrize(("cutoff", "verdict"), [("0.8mm", "pass"), ("2.5mm", "undecided")])
def test_a_cut_off_that_the_length_belies_is_not_taken_for_the_instruments(
    tmp_path, cutoff, verdict
):
    path = written(tmp_path / "a.tx2", surfcom(ROUGH, 2e-6))
    assert analyze(path, "--l-filter", cutoff, "--limit", "Ra<=3um")["verdict"] == verdict


def test_a_callout_neither_filters_nor_levels_a_roughness_profile(tmp_path):
    result = analyze(workbook(tmp_path), "--standard", "iso4287", "--callout", "Ra4 0,1")
    assert values(result)["Ra4 0,1"] == near(RA) and result["settings"]["form"] == "none"


def test_mirroring_keeps_each_travel_at_its_own_end(tmp_path):
    """Only the longer travel is rough."""
    z = np.round(waves(3000, 20) * np.where(np.arange(3000) < 900, 5000, 1000))
    path = written(tmp_path / "a.txt", mahr(z, 1e-6, pre=0.9e-3, post=0.1e-3))
    call = ("--form", "none", "--s-filter", "none", "--parameters", "Pt", "--mirror", "x")
    assert values(analyze(path, *call))["Pt"] == near(2e-6)
