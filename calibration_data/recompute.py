#!/usr/bin/env python3
"""Recomputes the true values of softgauges from their formulas, without Hilldale.

Formulas are run as Python, so give it only files that you trust.
"""

import argparse
import math
import re
import statistics
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

Function = Callable[[float], float]
VALUE = re.compile(r'(<expect\s[^>]*?\bvalue=")[^"]*')


def integral(f: Function, a: float, b: float, steps: int = 2000) -> float:
    """Simpson's rule."""
    h = (b - a) / steps
    inner = math.fsum((4 if i % 2 else 2) * f(a + i * h) for i in range(1, steps))
    return (f(a) + inner + f(b)) * h / 3


def root(f: Function, a: float, b: float) -> float:
    """Bisection, where f changes sign between a and b."""
    if f(a) * f(b) >= 0:
        raise ValueError("no change of sign")
    for _ in range(80):
        middle = (a + b) / 2
        a, b = (a, middle) if f(a) * f(middle) <= 0 else (middle, b)
    return a


def parabola_at_zero(points: list[tuple[float, float, float]]) -> float:
    """The constant term of the weighted least-squares parabola through (x, z, weight)."""
    m = [sum(w * x**k for x, _, w in points) for k in range(5)]
    b = [sum(w * z * x**k for x, z, w in points) for k in range(3)]
    cofactors = m[2] * m[4] - m[3] ** 2, m[2] * m[3] - m[1] * m[4], m[1] * m[3] - m[2] ** 2
    return sum(b[k] * cofactors[k] for k in range(3)) / sum(m[k] * cofactors[k] for k in range(3))


def robust_residual(period: list[float], cutoff: float, gamma: float, c: float) -> list[float]:
    """A periodic profile less its robust Gaussian regression line. The cut-off is in points."""
    n, reach = len(period), math.ceil(2 * cutoff)
    bell = {k: math.exp(-math.pi * (k / (gamma * cutoff)) ** 2) for k in range(-reach, reach + 1)}
    weights = [1.0] * n
    for _ in range(20):
        residual = [
            period[i]
            - parabola_at_zero(
                [
                    (k / cutoff, period[(i + k) % n], g * weights[(i + k) % n])
                    for k, g in bell.items()
                ]
            )
            for i in range(n)
        ]
        limit = c * statistics.median(map(abs, residual))
        weights = [max(1 - (r / limit) ** 2, 0) ** 2 for r in residual]
    return residual


BUILT_IN: dict[str, Any] = {
    **vars(math),
    "um": 1e-6,
    "mean": statistics.fmean,
    "stdev": statistics.stdev,
    "rms": lambda values: math.sqrt(statistics.fmean(v * v for v in values)),
    "Phi": statistics.NormalDist().cdf,
    "PhiInv": statistics.NormalDist().inv_cdf,
    "integral": integral,
    "root": root,
    "robust_residual": robust_residual,
}


def evaluate(element: ElementTree.Element, symbols: dict[str, Any], head: str = "") -> Any:
    return eval(f"({head}{element.text})", symbols)


def true_values(path: Path) -> Iterator[tuple[ElementTree.Element, float]]:
    """Each <expect> in order, with the value of its formula."""
    document = ElementTree.parse(path).getroot()
    for gauge in document.findall("softgauge"):
        symbols = dict(BUILT_IN)
        for let in document.findall("let") + gauge.findall("let"):
            name, _, arguments = let.attrib["name"].partition("(")
            symbols[name] = evaluate(let, symbols, arguments and f"lambda {arguments[:-1]}: ")
        for expect in gauge.iter("expect"):
            yield expect, float(evaluate(expect, symbols))


def check(path: Path) -> bool:
    agreed = True
    for expect, value in true_values(path):
        if not math.isclose(float(expect.attrib["value"]), value, rel_tol=1e-10):
            print(f"{path}: {expect.attrib} differs from its formula, {value:.12g}")
            agreed = False
    return agreed


def write(path: Path) -> None:
    values = (value for _, value in true_values(path))
    text = VALUE.sub(lambda match: f"{match[1]}{next(values):.12g}", path.read_text("utf-8"))
    path.write_text(text, "utf-8")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="default: the supplied softgauges")
    parser.add_argument("--write", action="store_true", help="put the values into the files")
    call = parser.parse_args()
    files = call.files or sorted((Path(__file__).parent / "softgauges").glob("*.xml"))
    for path in files if call.write else []:
        write(path)
    agreed = sum(map(check, files))
    print(f"{agreed} of {len(files)} files agree with their formulas")
    return 0 if files and agreed == len(files) else 1


if __name__ == "__main__":
    sys.exit(main())
