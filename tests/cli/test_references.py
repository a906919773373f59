"""Real measurements, against MountainsMap's results and an independent slow implementation."""

import importlib.util

import numpy as np
import pytest
from harness import SHARED, needs_shared, read_gsf, run, run_json, values, write_gsf

pytestmark = needs_shared
REFERENCE = SHARED / "data" / "reference"
HEIGHTS = ("Sq", "Ssk", "Sku", "Sp", "Sv", "Sa")

# Lengths in µm, from a MountainsMap 9.2 document.
MOUNTAINS = {
    ("plane", "none"): (0.024367248954, None, None, 0.9586378, 1.2597264, 0.008009000387),
    ("poly:2", "none"): (
        0.023521495121, -5.057953893, 337.6842367, 0.9605563, 1.2600878, 0.005631249141),
    ("poly:2", "0.8um"): (
        0.023240940126, -5.184476285, 341.4019333, 0.9561809, 1.2413698, 0.005581780726),
    ("poly:2", "2.5um"): (
        0.021158714955, -6.342808073, 379.1653026, 0.9192729, 1.1037438, 0.005377033254),
}  # fmt: skip


@pytest.mark.parametrize("form, s_filter", MOUNTAINS)
def test_heights_equal_those_of_mountains(form, s_filter):
    result = run_json(
        "analyze", REFERENCE / "mountains-1.x3p", "--form", form, "--s-filter", s_filter
    )
    for name, expected in zip(HEIGHTS, MOUNTAINS[form, s_filter], strict=True):
        entry = result["parameters"][name]
        got = entry["value"] * (1e6 if entry["unit"] == "m" else 1)
        tolerance = 1e-6 if s_filter == "none" else 5e-4
        assert expected is None or got == pytest.approx(expected, rel=tolerance), name
    assert any("three spacings" in text for text in result["warnings"]) == (s_filter != "none")


def test_heights_beside_holes_equal_those_of_mountains():
    got = values(run_json("analyze", REFERENCE / "mountains-2.x3p", "--s-filter", "none"))
    assert [f"{got[name] * 1e6:.4g}" for name in ("Sq", "Sz", "Sa")] == [
        "0.7209",
        "3.773",
        "0.6051",
    ]


@pytest.mark.parametrize(
    "name",
    [
        "x3p/KautschukInfiniteFocus.x3p",
        "x3p/Klein_replica_mode_X3P_Alicona.x3p",
        "x3p/x3p-2.x3p",
        "sur/sur-2.sur",
        "gsf/chip.gsf",
        "sdf/converted-gwyddion.sdf",
    ],
)
def test_features_equal_those_of_the_slow_reference(tmp_path, name):
    spec = importlib.util.spec_from_file_location("slow", SHARED / "tools" / "wolf_reference.py")
    slow = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(slow)
    run("convert", SHARED / "data" / "files" / name, tmp_path / "whole.gsf")
    z, dx, dy = read_gsf(tmp_path / "whole.gsf")
    z = z[30:170, 20:190]
    path = write_gsf(tmp_path / "crop.gsf", np.where(np.isnan(z), np.nanmedian(z), z), dx, dy)
    for mesh in ("steepest", "eight"):
        for border, percent in (("drop", 0.5), ("inner", 2), ("keep", 5), ("virtual-pit", 1)):
            options = ("--mesh", mesh, "--border", border, "--prune", f"{percent}%")
            got = values(
                run_json("analyze", path, "--form", "none", "--s-filter", "none", *options)
            )
            for key, expected in slow.parameters(*read_gsf(path), percent, mesh, border).items():
                assert got[key] == pytest.approx(expected, rel=1e-9, abs=0), (key, options)
