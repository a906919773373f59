"""Smooth random fields for the tests of noise."""

import numpy as np


def rough_field(shape, grain, seed):
    """White noise under a Gaussian of `grain` spacings, or of (y, x) spacings, with an Sq of 1."""
    in_y, in_x = np.broadcast_to(grain, 2)
    fy, fx = np.meshgrid(*map(np.fft.fftfreq, shape), indexing="ij")
    gain = np.exp(-2 * np.pi**2 * ((in_y * fy) ** 2 + (in_x * fx) ** 2))
    z = np.fft.ifft2(np.fft.fft2(np.random.default_rng(seed).normal(size=shape)) * gain).real
    return (z - z.mean()) / z.std()
