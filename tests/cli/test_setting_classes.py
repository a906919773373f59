"""The setting classes of ISO 21920-3, against the standard's table."""

import numpy as np
import pytest
from harness import run_json, values, write_gsf

# In micrometres: S-filter, L-filter and section length, evaluation length, largest spacing.
CLASSES = {
    "Sc1": (2.5, 80, 400, 0.5),
    "Sc2": (2.5, 250, 1250, 0.5),
    "Sc3": (2.5, 800, 4000, 0.5),
    "Sc4": (8, 2500, 12500, 1.5),
    "Sc5": (25, 8000, 40000, 5),
}
each_class = pytest.mark.parametrize("name", CLASSES)


def analyse(tmp_path, name, heights, coarser=1.0):
    """A profile of eight sections at the largest spacing; `heights` maps micrometres to them."""
    _, section, _, spacing = CLASSES[name]
    x = np.arange(0, 8 * section, spacing * coarser)
    step = spacing * coarser * 1e-6
    path = write_gsf(tmp_path / "profile.gsf", 1e-6 * heights(x)[None], step, step)
    options = ("--form", "none", "--parameters", "Rq,Rz,Rdl", "--setting-class", name)
    return run_json("analyze", path, *options)


@each_class
@pytest.mark.parametrize("which", [0, 1], ids=["S", "L"])
def test_each_filter_halves_a_wave_of_its_index(tmp_path, name, which):
    result = analyse(tmp_path, name, lambda x: np.sin(2 * np.pi * x / CLASSES[name][which]))
    assert values(result)["Rq"] == pytest.approx(0.5e-6 / np.sqrt(2), rel=0.005)


@each_class
def test_the_evaluation_length_is_five_sections(tmp_path, name):
    result = analyse(tmp_path, name, lambda x: 1e-3 * np.sin(x))
    _, _, length, spacing = CLASSES[name]
    assert values(result)["Rdl"] == pytest.approx(length * 1e-6, abs=2e-6 * spacing)
    assert any("in 5 sections" in step for step in result["processing"])


@each_class
@pytest.mark.parametrize("coarser, warned", [(1, False), (1.01, True)])
def test_a_spacing_above_the_largest_is_warned_of(tmp_path, name, coarser, warned):
    warnings = analyse(tmp_path, name, np.sin, coarser)["warnings"]
    assert any(f"setting class {name} allows" in text for text in warnings) == warned
