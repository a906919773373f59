"""Doubts on files from instruments, whose faults can be seen in their maps."""

import shlex

import pytest
from harness import SHARED, needs_shared, run_json, values

pytestmark = needs_shared


def analyze(name, *options):
    return run_json("analyze", SHARED / "data/files" / name, *options, status=None)


def remedies(result):
    return {doubt["code"]: shlex.split(doubt["remedy"]) for doubt in result["doubts"]}


def test_the_dent_in_mid_field_counts():
    call = ("nms/nms-1.nms", "--prune", "50%", "--limit", "Sdn<=0", "--parameters", "Sdn")
    result = analyze(*call)
    assert result["verdict"] == "undecided"
    assert analyze(*call, *remedies(result)["border"])["verdict"] == "fail"


def test_the_volume_of_the_dent_gets_a_remedy_that_works():
    call = ("nms/nms-1.nms", "--prune", "50%", "--parameters", "Sdv")
    assert values(analyze(*call, *remedies(analyze(*call))["border"]))["Sdv"] == pytest.approx(
        112e-18, 0.01
    )


@pytest.mark.parametrize(
    "name", ["x3p/Klein_replica_mode_X3P_Alicona.x3p", "zygo-dat/metropro-1.dat", "sur/sur-2.sur"]
)
def test_form_that_rules_sa_is_doubted(name):
    result = analyze(name, "--parameters", "Sa")
    assert list(remedies(result)) == ["form"]
    cured = analyze(name, "--parameters", "Sa", *remedies(result)["form"])
    assert values(cured)["Sa"] < 0.4 * values(result)["Sa"] and not cured["doubts"]


def test_a_row_of_zeros_and_stray_islands_are_doubted():
    call = ("frt/frt-1.frt", "--parameters", "Sq,Sz")
    found = remedies(analyze(*call))
    cured = analyze(*call, *found["stray-points"])
    assert "zeros" in found and not {"zeros", "stray-points"} & set(remedies(cured))
    assert values(cured)["Sq"] < 0.7e-6
    # Spikes hide behind the islands, and a particle of 12 µm lies on the part.
    assert analyze(*call, "--limit", "Sz<=16um")["verdict"] == "undecided"
    assert analyze(*call, "--limit", "Sz<=8um")["verdict"] == "undecided"
    assert analyze(*call, "--limit", "Sz<=4um")["verdict"] == "fail"


def test_a_spike_is_doubted_without_feature_parameters():
    result = analyze("zygo-dat/metropro-1.dat", "--parameters", "Sz", "--limit", "Sz<=0.2um")
    assert result["verdict"] == "undecided" and "makes 58 % of Sz" in str(result["warnings"])


@pytest.mark.parametrize(
    "name", ["opd/opd-1.opd", "al3d/al3d-1.al3d", "x3p/KautschukInfiniteFocus.x3p", "plu/plu-1.plu"]
)
def test_a_sound_map_has_no_doubt_about_sa(name):
    assert analyze(name, "--parameters", "Sa")["doubts"] == []
