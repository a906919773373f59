"""Pits of known size, to be laid on a texture. Lengths are in µm."""

from dataclasses import dataclass

import numpy as np

# The depth at a share of the radius, and the volume as a share of the cylinder round it. A bell is
# cut at three of its widths.
SHAPES = {
    "bell": (lambda u: np.exp(-4.5 * u * u), (1 - np.exp(-4.5)) / 4.5),
    "cap": (lambda u: 1 - u * u, 1 / 2),
    "cone": (lambda u: 1 - u, 1 / 3),
    "flat": (lambda u: np.ones_like(u), 1),
}


@dataclass
class Pit:
    shape: str
    x: float
    y: float
    radius: float
    depth: float
    stretch: float = 1  # of its length
    angle: float = 0

    @property
    def volume(self):
        return SHAPES[self.shape][1] * np.pi * self.radius**2 * self.stretch * self.depth

    def depths(self, x, y):
        turned = ((x - self.x) + 1j * (y - self.y)) * np.exp(-1j * np.radians(self.angle))
        u = np.hypot(turned.real / self.stretch, turned.imag) / self.radius
        return np.where(u < 1, self.depth * SHAPES[self.shape][0](u), 0)


def places(shape, dx=1.0, dy=1.0):
    """x and y of a map's points, top row first."""
    return dx * np.arange(shape[1])[None, :], dy * np.arange(shape[0])[::-1, None]


def sunk(z, pits, dx=1.0, dy=1.0):
    x, y = places(z.shape, dx, dy)
    return z - sum(pit.depths(x, y) for pit in pits)


def form(shape):
    """A tilted bow with waviness, of about unit height."""
    v, u = np.mgrid[-1 : 1 : shape[0] * 1j, -1 : 1 : shape[1] * 1j]
    return 0.3 * u + u * u + 0.5 * u * v - 0.2 * v**3 + 0.05 * np.sin(5 * u + 3 * v)


def scattered(shape, sq, seed, spacing=(1.0, 1.0), grid=(8, 5)):
    """A pit in each box of a grid, of each shape in turn, from 6 to 30 times sq deep."""
    random = np.random.default_rng(seed)
    box = np.array([shape[1] * spacing[0] / grid[0], shape[0] * spacing[1] / grid[1]])
    pits = []
    for k, corner in enumerate(np.ndindex(grid)):
        x, y = (np.array(corner) + random.uniform(0.4, 0.6, 2)) * box
        radius, depth = random.uniform(0.12, 0.25) * box.min(), random.uniform(6, 30) * sq
        pits.append(Pit(list(SHAPES)[k % 4], x, y, radius, depth))
    return pits


def listed(result):
    """A result's imperfections, in µm."""
    powers = {"area": 2, "volume": 3} | dict.fromkeys(
        ("x", "y", "length", "width", "height", "iso_height"), 1
    )
    return [
        {key: value * 1e6 ** powers[key] if key in powers else value for key, value in item.items()}
        for item in result["imperfections"]
    ]


def at(items, pit):
    """Those whose centre lies within the pit."""
    return [item for item in items if np.hypot(item["x"] - pit.x, item["y"] - pit.y) < pit.radius]
