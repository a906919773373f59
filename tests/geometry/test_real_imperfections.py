"""Imperfections on real maps. The figures for those that the maps have were computed with NumPy,
as contours under a robust plane or polynomial."""

import numpy as np
import pytest
from harness import SANITIZED, SHARED, needs_shared, read_gsf, run, run_json, write_gsf
from pits import at, form, listed, scattered, sunk
from pytest import approx

pytestmark = needs_shared
FILES = SHARED / "data" / "files"
TEXTURES = [
    "zygo-dat/metropro-1.dat",
    "plu/plu-1.plu",
    "x3p/KautschukInfiniteFocus.x3p",
    "sur/sur-2.sur",
    "opd/opd-1.opd",
]


def recessions(path, *options):
    options = ("--parameters=SIMn", "--imperfections=recessions", *options)
    return listed(run_json("analyze", path, *options))


@pytest.mark.parametrize("options", [(), ("--imperfection-height=1.5um",)])
def test_two_craters(options):
    found = recessions(FILES / "vk/60um_50E_30-50shots_depthpro.vk6", *options)
    assert len(found) == 2
    assert [np.sqrt(4 * item["area"] / np.pi) for item in found] == approx([45, 45], rel=0.1)
    assert np.mean([item["volume"] for item in found]) == approx(15200, rel=0.05)


@pytest.mark.parametrize("options", [(), ("--imperfection-height=30nm",)])
def test_a_dent(options):
    assert recessions(FILES / "nms/nms-1.nms", *options)[0]["volume"] == approx(112, rel=0.12)


@pytest.mark.parametrize("options", [(), ("--imperfection-height=20nm",)])
def test_small_pits_on_a_wavy_surface(options):
    found = recessions(FILES / "sur/sur-2.sur", *options)
    across = [np.sqrt(4 * item["area"] / np.pi) for item in found if item["height"] > 0.1]
    assert len(across) >= 5 and 9 < np.median(across) < 28


def test_a_step_is_no_imperfection():
    result = run_json(
        "analyze", SHARED / "data/new/tmd/StepHeight-v1.tmd", "--z-unit=mm", "--parameters=SIMt"
    )
    assert result["parameters"]["SIMt"]["value"] < 0.01 * 490e-6 * 450e-6
    assert "terraces" in [doubt["code"] for doubt in result["doubts"]]


def test_200_pits_on_five_real_textures_with_form(tmp_path):
    """A map's own imperfections are not counted, unless they lie in a pit."""
    hits, path = [], tmp_path / "map.gsf"
    for seed, name in enumerate(TEXTURES):
        run("convert", FILES / name, path, "--form=poly:2", "--s-filter=none")
        z, dx, dy = read_gsf(path)
        z, spacing = z[:600, :900] * 1e6, (dx * 1e6, dy * 1e6)
        sq = np.nanstd(z)
        pits = scattered(z.shape, sq, seed, spacing)
        write_gsf(path, (sunk(z, pits, *spacing) + 30 * sq * form(z.shape)) * 1e-6, dx, dy)
        found = recessions(path)
        hits += [bool(at(found, pit)) for pit in pits]
        total = sum(item["volume"] for pit in pits for item in at(found, pit))
        assert total == approx(sum(pit.volume for pit in pits), rel=0.05), name
    assert len(hits) == 200 and sum(hits) >= 196


@pytest.mark.skipif(SANITIZED, reason="too slow under the sanitizers")
@pytest.mark.parametrize("side, length", [(1024, 3), (1024, 100), (2048, 20), (4096, 4)])
def test_none_on_large_gaussian_surfaces(tmp_path, side, length):
    path = tmp_path / "map.gsf"
    run("synth", "gaussian", path, f"--size={side}", f"--correlation-length={length}um")
    assert run_json("analyze", path, "--parameters=SIMn")["imperfections"] == []
