"""No slope hides a spike, and none makes one."""

import numpy as np
import pytest
from harness import read_gsf, run, write_gsf

# Heights in µm, of coordinates in points from the centre.
PARTS = {
    "tilted": lambda x, y: 0.3 * x - 0.2 * y,
    "steep": lambda x, y: 2 * x + y,
    "ball": lambda x, y: np.sqrt(130**2 - x**2 - y**2),
    "wavy": lambda x, y: 8 * np.sin(x / 22) + 5 * np.cos(y / 19),
}


@pytest.mark.parametrize("form", ["none", "plane"])
@pytest.mark.parametrize("rows", [1, 110])
@pytest.mark.parametrize("name", PARTS)
def test_exactly_the_spikes_go(tmp_path, name, rows, form):
    y, x = np.mgrid[:rows, :170]
    clean = PARTS[name](x - 85, y - rows // 2) + np.random.default_rng(3).normal(0, 0.01, x.shape)
    spikes = np.zeros(x.shape)
    for k, column in enumerate((9, 31, 84, 140, 160)):
        spikes[(23 * k + 5) % rows, column] = 0.4 * (-1) ** k
    for added in (spikes, 0 * spikes):
        path = write_gsf(tmp_path / "in.gsf", 1e-6 * (clean + added), 1e-6, 1.5e-6)
        run("convert", path, tmp_path / "out.gsf", "--form", form, "--despike", "6")
        assert np.array_equal(np.isnan(read_gsf(tmp_path / "out.gsf")[0]), added != 0)


@pytest.mark.parametrize("rows", [1, 110])
@pytest.mark.parametrize("name", PARTS)
def test_an_exact_form_has_none(tmp_path, name, rows):
    y, x = np.mgrid[:rows, :170]
    path = write_gsf(tmp_path / "in.gsf", 1e-6 * PARTS[name](x - 85, y - rows // 2))
    run("convert", path, tmp_path / "out.gsf", "--form", "none", "--despike", "6")
    assert not np.isnan(read_gsf(tmp_path / "out.gsf")[0]).any()
