"""Reports, read back with Poppler and checked with qpdf."""

import re
import subprocess

import numpy as np


def tool(*arguments):
    return subprocess.run(list(map(str, arguments)), check=True, capture_output=True).stdout


def noise(ny, nx):
    return np.random.default_rng(1).normal(size=(ny, nx)) * 1e-7


def check_layout(pdf):
    """No word leaves the margins or overlaps another."""
    for page in tool("pdftotext", "-bbox", pdf, "-").decode().split("<page ")[1:]:
        width, height = map(float, re.match(r'width="(.*?)" height="(.*?)"', page).groups())
        words = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', page)
        left, top, right, bottom = np.array([word[:4] for word in words], float).T
        inside = (left > 40) & (right < width - 45) & (top > 40) & (bottom < height - 27)
        assert inside.all(), words[inside.argmin()]
        across = np.minimum.outer(right, right) - np.maximum.outer(left, left)
        down = np.minimum.outer(bottom, bottom) - np.maximum.outer(top, top)
        pairs = np.argwhere(np.triu((across >= 1) & (down >= 3), 1))
        assert not len(pairs), [words[index] for index in pairs[0]]


def read_pages(pdf, number="Page {} of {}"):
    """The text of each page with single spaces, once the file has passed every check."""
    tool("qpdf", "--check", pdf)
    check_layout(pdf)
    *pages, _ = tool("pdftotext", "-layout", pdf, "-").decode().split("\f")
    for count, page in enumerate(pages, 1):
        assert number.format(count, len(pages)) in page
    return [" ".join(page.split()) for page in pages]
