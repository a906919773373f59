"""A drawn page as its reader sees it: plots are found by their frames, and scaled by the numbers
at their ticks. Lengths on the page are in points, and y runs down."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from xml.etree import ElementTree

import numpy as np
from pdf import tool

INK, MUTED, ACCENT, RED, WHITE = 0x1B1F24, 0x59616B, 0x1F4A73, 0xC8321E, 0xFFFFFF
PIXELS_PER_POINT = 3
NUMBER = r"-?[\d.]+(?:e-?\d+)?"


def numbers(text):
    return [float(number) for number in re.findall(NUMBER, text)]


@dataclass
class Shape:
    """One unbroken line or filled outline."""

    points: np.ndarray
    colour: int
    filled: bool
    closed: bool
    curved: bool

    @property
    def size(self):
        return np.ptp(self.points, axis=0)

    @property
    def centre(self):
        if self.kind in ("up", "down"):
            return self.points.mean(axis=0)
        return self.points.min(axis=0) + self.size / 2

    @property
    def kind(self):
        """Of a marker: a dot, a triangle that points up or down, or a box or diamond."""
        if self.curved:
            return "dot"
        if len(self.points) != 3:
            return "box"
        return "up" if np.median(self.points[:, 1]) > self.points[:, 1].mean() else "down"


def shapes_of(path):
    style = dict(re.findall(r"([\w-]+):\s*([^;]+)", path.get("style", ""))) | path.attrib
    matrix = np.reshape(numbers(style.get("transform", "1 0 0 1 0 0")), (3, 2))
    for paint in ("fill", "stroke"):
        if not style.get(paint, "").startswith("rgb"):
            continue
        colour = int.from_bytes(bytes(round(2.55 * c) for c in numbers(style[paint])), "big")
        for piece in style["d"].split("M")[1:]:
            points = np.reshape(numbers(piece), (-1, 2)) @ matrix[:2] + matrix[2]
            points = points[np.r_[True, np.diff(points, axis=0).any(axis=1)]]
            closed = len(points) > 3 and np.allclose(points[0], points[-1], atol=0.01)
            closed, points = closed or "Z" in piece, points[:-1] if closed else points
            if len(points) > 1:
                yield Shape(points, colour, paint == "fill", closed, "C" in piece)


class Picture:
    def __init__(self, pdf, page=1):
        self.pdf, self.page = pdf, ("-f", page, "-l", page)
        svg = ElementTree.fromstring(tool("pdftocairo", "-svg", *self.page, pdf, "-"))
        svg.remove(svg.find("{*}defs"))  # glyphs
        self.shapes = [shape for path in svg.findall(".//{*}path") for shape in shapes_of(path)]
        text = tool("pdftotext", "-bbox", *self.page, pdf, "-").decode()
        found = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', text)
        self.words = [(*map(float, word[:4]), word[4]) for word in found]
        frames = [
            s for s in self.lines(MUTED) if s.closed and len(s.points) == 4 and s.size[1] > 30
        ]
        frames.sort(key=lambda frame: (round(frame.points[:, 1].min()), frame.centre[0]))
        # In the order of reading. A colour bar is a narrow plot.
        self.plots = [Plot(self, frame) for frame in frames if frame.size[0] > 10]
        self.colour_bars = [Plot(self, frame) for frame in frames if frame.size[0] <= 10]

    def lines(self, colour):
        return [shape for shape in self.shapes if shape.colour == colour and not shape.filled]

    def fills(self, colour):
        return [shape for shape in self.shapes if shape.colour == colour and shape.filled]

    @cached_property
    def pixels(self):
        ppm = tool("pdftoppm", "-r", 72 * PIXELS_PER_POINT, *self.page, self.pdf)
        width, height = map(int, ppm.split(maxsplit=3)[1:3])
        return np.frombuffer(ppm[-3 * width * height :], np.uint8).reshape(height, width, 3)

    def colour_at(self, x, y):
        return self.pixels[int(y * PIXELS_PER_POINT), int(x * PIXELS_PER_POINT)].astype(int)

    def word_near(self, x, y):
        def distance(word):
            left, top, right, bottom, _ = word
            return np.hypot(max(left - x, x - right, 0), (top + bottom) / 2 - y)

        return min(self.words, key=distance)[4]

    def key_of(self, word):
        """The line or marker that the legend has just left of a word."""
        left, top, _, bottom, _ = [each for each in self.words if each[4] == word][0]
        beside = np.array([left - 8, (top + bottom) / 2])
        return min(self.shapes, key=lambda shape: np.hypot(*(shape.centre - beside)))


def tick_value(word):
    plain = unicodedata.normalize("NFKC", word).replace("−", "-")
    return 10.0 ** int(plain[2:]) if re.search("[⁰¹²³⁴-⁹]", word) else float(plain)


class Scale:
    """Between an axis's numbers and the page; logarithmic if its ticks say so."""

    def __init__(self, places, values):
        values = np.array(values)
        self.logarithmic = not np.allclose(np.diff(values), values[1] - values[0])
        values = np.log(values) if self.logarithmic else values
        self.slope, self.offset = np.polyfit(values, places, 1)
        assert np.allclose(self.slope * values + self.offset, places, atol=0.05)

    def place(self, value):
        return self.slope * (np.log(value) if self.logarithmic else value) + self.offset

    def value(self, place):
        value = (place - self.offset) / self.slope
        return np.exp(value) if self.logarithmic else value


class Plot:
    def __init__(self, picture, frame):
        self.picture = picture
        self.low, self.high = frame.points.min(axis=0), frame.points.max(axis=0)

    def scale(self, along, edge, outward):
        """From the ticks that stand on one edge of the frame."""
        across, places, values = 1 - along, [], []
        for tick in self.picture.lines(MUTED):
            start, end = tick.points[0], tick.points[-1]
            stands = np.allclose(
                [start[across], end[across]], [edge, edge + 2.5 * outward], 0, 0.02
            )
            if stands and self.low[along] - 0.1 < start[along] < self.high[along] + 0.1:
                places.append(start[along])
                values.append(tick_value(self.picture.word_near(*(start + 3 * (end - start)))))
        return Scale(places, values)

    @cached_property
    def x(self):
        scale = self.scale(0, self.high[1], 1)
        assert scale.slope > 0
        return scale

    @cached_property
    def y(self):
        is_bar = self in self.picture.colour_bars
        scale = self.scale(1, self.high[0], 1) if is_bar else self.scale(1, self.low[0], -1)
        assert scale.slope < 0
        return scale

    def holds(self, shape):
        def within(points, margin):
            return np.all((points > self.low + margin) & (points < self.high - margin), axis=-1)

        return within(shape.centre, -0.1) or within(shape.points, 1).any()

    def values(self, points):
        points = np.reshape(points, (-1, 2))
        return np.c_[self.x.value(points[:, 0]), self.y.value(points[:, 1])]

    def lines(self, colour):
        """Each as rows of x and y, in the units of the axes."""
        return [self.values(s.points) for s in self.picture.lines(colour) if self.holds(s)]

    def fills(self, colour):
        return [self.values(s.points) for s in self.picture.fills(colour) if self.holds(s)]

    def markers(self, colour, kind):
        fills = self.picture.fills(colour)
        return self.values([s.centre for s in fills if s.kind == kind and self.holds(s)])

    def colour_at(self, x, y):
        return self.picture.colour_at(self.x.place(x), self.y.place(y))

    def read_colour(self, colour):
        """The value at which this colour bar has the nearest colour."""
        places = np.arange(self.low[1] + 0.7, self.high[1] - 0.7, 0.3)
        shown = np.array([self.picture.colour_at(self.low[0] + 4, place) for place in places])
        return self.y.value(places[np.abs(shown - colour).sum(axis=1).argmin()])
