"""Shifted scan rows are doubted, and a real lay along the rows is not."""

import numpy as np
import pytest
from doubting import ROUGH, SA, SHAPE, analyze, codes, remedied, the_value
from parts import save

ROW, COLUMN = np.indices(SHAPE)
RANDOM = np.random.default_rng(4)
WHITE = RANDOM.normal(0, 1, (SHAPE[0], 1))
NOISE = RANDOM.normal(0, 0.02, SHAPE)


@pytest.mark.parametrize(
    "shifts",
    [0.4 * WHITE, 0.1 * WHITE.cumsum(0), (0.3 * WHITE * (WHITE[::-1] > 0.8)).cumsum(0)],
    ids=["each row", "drift", "bands"],
)
@pytest.mark.parametrize("options", [[], ["--mirror=both", "--crop=3um,2um,200um,150um"]])
def test_shifted_rows_do_not_scrap_a_good_part(tmp_path, shifts, options):
    z = ROUGH + shifts + 0.02 * COLUMN
    z[40:60, 100:130] = np.nan
    path = save(tmp_path / "a.gsf", z)
    cured = remedied(path, "shifted-rows", "Sa<=0.1um", *options)
    assert the_value(cured) == pytest.approx(SA, rel=0.1)
    assert "shifted-rows" in codes(analyze(path, "--parameters=Sq", *options))


def ground(width, length):
    """Random grooves along the rows, with an exponential correlation across them."""
    fy, fx = np.meshgrid(*map(np.fft.fftfreq, SHAPE), indexing="ij")
    gain = np.exp(-((np.pi * fx * length) ** 2) / 2) / np.hypot(1, 2 * np.pi * fy * width)
    z = np.fft.ifft2(np.fft.fft2(RANDOM.normal(0, 1, SHAPE)) * gain).real
    return z / z.std()


LAYS = {
    "turned": (ROW % 13 - 6.0) ** 2 / 20,
    "finely turned": (ROW % 3 - 1.0) ** 2,
    "sawtooth": ROW % 9 / 4,
    "sine": np.sin(ROW * 2 * np.pi / 4.3),
    "ground": ground(3, 150),
    "coarsely sampled": ground(0.5, 120),
    "resolved": np.convolve(WHITE[:, 0], np.hanning(7), "same")[:, None],
    "groove": -1.0 * (abs(ROW - 70) < 20),
}


@pytest.mark.parametrize("name", LAYS)
def test_a_lay_along_the_rows_keeps_its_verdict(tmp_path, name):
    path = save(tmp_path / "a.gsf", LAYS[name] + NOISE)
    assert "shifted-rows" not in codes(analyze(path, "--parameters=Sa", "--limit=Sa<=0.05um"))
