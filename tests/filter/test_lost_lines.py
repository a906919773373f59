"""Thin gaps that reach the edge are holes, so they cost no features."""

import re

import numpy as np
import pytest
from harness import run_json, values, write_gsf

ROW, COLUMN = np.mgrid[:300, :360]
DISC = np.hypot(ROW - 149.5, COLUMN - 179.5) < 140
LOST = {
    "rows": ROW % 37 == 20,
    "columns": COLUMN % 41 == 17,
    "adjacent": (ROW + 50) % 90 < 3,
    "slanted": (ROW + COLUMN // 3) % 55 < 2,
    "partial": (ROW % 23 == 11) & (COLUMN > 100),
}


def egg_box():
    return 1e-6 * (np.cos(2 * np.pi * (ROW - 7.3) / 25) + np.cos(2 * np.pi * (COLUMN - 9.4) / 30))


def waves():
    """Forty plane waves of random direction and phase."""
    turns, phases = np.random.default_rng(4).uniform(0, 2 * np.pi, (2, 40, 1, 1))
    return 2e-7 * np.cos((COLUMN * np.cos(turns) + ROW * np.sin(turns)) / 4 + phases).sum(0)


@pytest.fixture
def analyze(tmp_path):
    def call(z, lost, *options):
        path = write_gsf(tmp_path / "map.gsf", np.where(lost, np.nan, z), 1e-6, 1.2e-6)
        result = run_json("analyze", path, "--prune", "0.2um", "--parameters", "Spd", *options)
        counts = re.search(r"Missing points: (\d+) .*; (\d+) at", "\n".join(result["processing"]))
        return values(result)["Spd"], counts and tuple(map(int, counts.groups()))

    return call


@pytest.mark.parametrize("surface", [egg_box, waves])
@pytest.mark.parametrize("name", LOST)
def test_lost_lines_leave_the_density(analyze, surface, name):
    density, counts = analyze(surface(), LOST[name])
    assert density == pytest.approx(analyze(surface(), False)[0], rel=0.03)
    # A slanted line that clips a corner runs along the edge for a few points.
    assert sum(counts) == LOST[name].sum() and counts[1] <= (12 if name == "slanted" else 0)


@pytest.mark.parametrize("name", LOST)
def test_lines_that_run_into_the_outside(analyze, name):
    whole, counts = analyze(waves(), ~DISC)
    assert counts == (0, (~DISC).sum())
    assert analyze(waves(), ~DISC | LOST[name])[0] == pytest.approx(whole, rel=0.03)


def test_eight_lines_are_thin_and_nine_are_not(analyze):
    assert analyze(waves(), (ROW >= 100) & (ROW < 108))[1] == (8 * 360, 0)
    assert analyze(waves(), (ROW >= 100) & (ROW < 109))[1] == (0, 9 * 360)


def test_lost_first_and_last_lines_act_as_a_crop(analyze):
    raw = ("--form", "none", "--s-filter", "none", "--border", "inner")
    density, _ = analyze(waves(), (ROW == 0) | (ROW == 299), *raw)
    assert density == pytest.approx(analyze(waves()[1:-1], False, *raw)[0], rel=1e-9)
