"""Scratches of known size, to be laid on a texture. Lengths are in µm."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree


@dataclass
class Scratch:
    """An arc with a bell-shaped section, of half its depth at its ends and at half its width."""

    x: float
    y: float
    length: float
    angle: float  # at its middle
    width: float
    depth: float
    turn: float = 0  # in degrees, from end to end
    breaks: tuple = ()  # each from and to a share of its length

    def course(self, margin=0.0):
        along = np.arange(-margin, self.length + margin, 0.25)
        heading = np.radians(self.angle + self.turn * (along / self.length - 0.5))
        places = np.cumsum(0.25 * np.exp(1j * heading))
        return along, places - places[len(places) // 2] + self.x + 1j * self.y

    def depths(self, x, y):
        along, places = self.course(2 * self.width)
        points = np.stack(np.broadcast_arrays(x, y), -1)
        tree = cKDTree(np.c_[places.real, places.imag])
        aside, nearest = tree.query(points, distance_upper_bound=2 * self.width)
        at = along[np.minimum(nearest, len(along) - 1)]

        def between(start, end):
            return np.clip(np.minimum(at - start, end - at) / self.width + 0.5, 0, 1)

        share = between(0, self.length)
        for start, end in self.breaks:
            share -= between(start * self.length, end * self.length)
        return self.depth * share * 0.5 ** ((2 * aside / self.width) ** 2)

    @property
    def volume(self):
        whole = 1 - sum(end - start for start, end in self.breaks)
        return whole * self.length * self.depth * self.width * np.sqrt(np.pi / np.log(16))

    def among(self, items):
        """The lines that have its place and its direction."""
        middle = self.course()[1].mean()
        return [
            item
            for item in items
            if item["shape"] == "line"
            and abs(item["x"] + 1j * item["y"] - middle) < 0.12 * self.length
            and abs((item["angle"] - self.angle + 90) % 180 - 90) < 10
        ]


def scratched(z, scratches, dx=1.0, dy=1.0):
    x, y = dx * np.arange(z.shape[1])[None, :], dy * np.arange(z.shape[0])[::-1, None]
    z = z.copy()
    for scratch in scratches:
        places = scratch.course(2 * scratch.width)[1]
        columns = abs(x[0] - places.real.mean()) < np.ptp(places.real) + 2 * scratch.width
        rows = abs(y[:, 0] - places.imag.mean()) < np.ptp(places.imag) + 2 * scratch.width
        z[np.ix_(rows, columns)] -= scratch.depths(x[:, columns], y[rows])
    return z


def assortment(shape, sq, seed, spacing=(1.0, 1.0)):
    """Ten scratches from 6 to 20 times sq deep, in a grid of 3 by 2 boxes: one curved, one broken,
    and four pairs that cross, in which straight, curved and broken ones take turns."""
    random = np.random.default_rng(seed)
    box = np.array([shape[1] * spacing[0] / 3, shape[0] * spacing[1] / 2])
    scratches = []
    for k, corner in enumerate(np.ndindex(3, 2)):
        angle = random.uniform(0, 180)
        for _ in range(1 if k < 2 else 2):
            kind = (len(scratches) + 1) % 3
            x, y = (np.array(corner) + random.uniform(0.45, 0.55, 2)) * box
            length = random.uniform(0.7, 0.85) * box.min()
            width = random.uniform(2.5 * max(spacing), length / 20)
            turn = random.uniform(30, 90) * random.choice([-1, 1]) if kind == 1 else 0
            breaks = ((0.2, 0.28), (0.7, 0.76)) if kind == 2 else ()
            depth = random.uniform(6, 20) * sq
            scratches.append(Scratch(x, y, length, angle, width, depth, turn, breaks))
            angle += random.uniform(40, 90)
    return scratches
