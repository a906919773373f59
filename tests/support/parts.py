"""Seeded parts whose truth is known by construction, and the traps that a measurement adds.

Lengths are micrometres. No truth comes from Hilldale.
"""

from dataclasses import dataclass, field

import numpy as np
from harness import write_gsf

SIGMA_PER_CUTOFF = np.sqrt(np.log(2) / 2) / np.pi


def blurred(z, sigmas):
    """Under a periodic Gaussian of those deviations in points, one for each axis."""
    waves = np.meshgrid(*map(np.fft.fftfreq, z.shape), indexing="ij")
    gain = np.exp(-2 * np.pi**2 * sum((s * f) ** 2 for s, f in zip(sigmas, waves, strict=True)))
    return np.fft.ifftn(np.fft.fftn(z) * gain).real


def texture(seed, shape, grain, sq=1.0):
    """Gaussian roughness. `grain` is the deviation of its blur in points, or one for each axis."""
    z = blurred(np.random.default_rng(seed).normal(size=shape), np.broadcast_to(grain, len(shape)))
    return sq * (z - z.mean()) / z.std()


def bumps(shape, places, height, sigma):
    """Gaussian bumps at (column, row), or pits if `height` is negative."""
    rows, columns = np.indices(shape)
    squares = ((columns - x) ** 2 + (rows - y) ** 2 for x, y in places)
    return height * sum(np.exp(-square / (2 * sigma**2)) for square in squares)


def bow(shape, sag, across=0.0):
    """A parabola along x, and `across` times as much along y."""
    y, x = np.meshgrid(*(np.linspace(-1, 1, n) for n in shape), indexing="ij")
    return sag * (x**2 + across * y**2)


def levelled(z):
    rows, columns = np.indices(z.shape)
    plane = np.stack([np.ones(z.size), rows.ravel(), columns.ravel()], axis=1)
    return z - (plane @ np.linalg.lstsq(plane, z.ravel(), rcond=None)[0]).reshape(z.shape)


def save(path, z, dx=1.0, dy=None):
    return write_gsf(path, np.atleast_2d(z) * 1e-6, dx * 1e-6, (dy or dx) * 1e-6)


@dataclass
class Part:
    z: np.ndarray
    parameter: str
    truth: float
    unit: str
    dx: float = 1.0
    dy: float = 1.0
    traps: list[str] = field(default_factory=list)
    options: list[str] = field(default_factory=list)


def rough_part(rng, shape):
    z = texture(rng.integers(1 << 30), shape, rng.uniform(2.5, 6, 2), rng.uniform(0.1, 2))
    surface = blurred(z, [5 * SIGMA_PER_CUTOFF] * 2)  # the automatic S-filter at 1 µm
    level, slopes = levelled(surface), np.gradient(surface)
    truths = {
        "Sa": np.abs(level).mean(),
        "Sq": level.std(),
        "Sz": np.ptp(level),
        "Sdq": np.sqrt(np.mean(slopes[0] ** 2 + slopes[1] ** 2)),
    }
    name = rng.choice(list(truths))
    return Part(z, name, truths[name], "" if name == "Sdq" else "um")


def scattered(rng, shape, count, apart, margin):
    places = []
    while len(places) < count:
        place = rng.uniform(margin, np.array(shape[::-1]) - 1 - margin)
        if all(np.hypot(*(place - other)) > apart for other in places):
            places.append(place)
    return places


def per_mm2(count, shape):
    return count * 1e6 / ((shape[0] - 1) * (shape[1] - 1))


def pitted_part(rng, shape):
    count = rng.integers(1, 9)
    pits = bumps(shape, scattered(rng, shape, count, 30, 3), -rng.uniform(4, 8), rng.uniform(3, 6))
    z = pits + texture(rng.integers(1 << 30), shape, 3, 0.015)
    return Part(z, "Svd", per_mm2(count, shape), "/mm2", traps=["pits"])


def grained_part(rng, shape):
    count = rng.integers(30, 60)
    z = bumps(shape, scattered(rng, shape, count, 14, 3), rng.uniform(2, 5), 3.5)
    part = Part(z + texture(rng.integers(1 << 30), shape, 3, 0.01), "Spd", 0, "/mm2")
    part.truth = per_mm2(count, shape)
    if rng.random() < 0.5:
        part.options = ["--border", "inner"]
    else:
        part.traps = ["border"]
    return part


def raster_part(rng, _):
    """Turning marks, finely sampled along lines that lie far apart."""
    dy, period, height = rng.choice([5, 10, 20, 50]), rng.uniform(15, 40), rng.uniform(0.3, 2)
    z = np.tile(height * np.sin(2 * np.pi * np.arange(900) * 0.5 / period), (40, 1))
    z += texture(rng.integers(1 << 30), z.shape, (0, 8), 0.03 * height)
    return Part(z, "Sa", 2 * height / np.pi, "um", 0.5, dy, ["raster"])


def traced_part(rng, _):
    """Five cut-offs of 0.25 mm without run-in."""
    z = texture(rng.integers(1 << 30), (1, 2500), (0, rng.uniform(4, 10)), rng.uniform(0.02, 0.5))
    primary = blurred(z, [0, 5 * SIGMA_PER_CUTOFF])
    roughness = primary - blurred(primary, [0, 500 * SIGMA_PER_CUTOFF])
    truths = {"Ra": np.abs(roughness).mean(), "Rq": roughness.std(), "Rt": np.ptp(roughness)}
    name = rng.choice(list(truths))
    return Part(z, name, truths[name], "um", 0.5, 0.5, options=["--setting-class", "Sc2"])


def add_bow(rng, part, size):
    is_trace = len(part.z) == 1
    sag = size * 10 ** rng.uniform(0, 2) * (10 if is_trace else 1) * rng.choice([-1, 1])
    part.z = part.z + bow(part.z.shape, sag, 0 if is_trace else rng.uniform(-1, 1))


def add_noise(rng, part, size):
    part.z = part.z + rng.normal(0, size * 10 ** rng.uniform(-1.3, 0.2), part.z.shape)


def add_spikes(rng, part, size):
    for _ in range(rng.integers(1, 12)):
        place = tuple(rng.integers(0, n) for n in part.z.shape)
        part.z[place] += size * rng.uniform(20, 100) * rng.choice([-1, 1])


def lose_lines(rng, part, _):
    lines = part.z if rng.random() < 0.5 else part.z.T
    for first in rng.integers(0, len(lines), rng.integers(1, 7)):
        lines[first : first + rng.integers(1, 3)] = np.nan


def seeded_part(seed):
    rng = np.random.default_rng(seed)
    kinds = [rough_part] * 4 + [pitted_part, pitted_part, grained_part, raster_part, traced_part]
    make = kinds[seed % len(kinds)]
    part = make(rng, (rng.integers(150, 200), rng.integers(200, 260)))
    size = part.z.std()
    traps = {"bow": add_bow, "noise": add_noise, "spikes": add_spikes, "lost lines": lose_lines}
    for name, add in traps.items():
        suits = name != "lost lines" or make not in (traced_part, raster_part)
        if rng.random() < (0.12 if name == "spikes" else 0.3) and suits:
            add(rng, part, size)
            part.traps.append(name)
    return part
