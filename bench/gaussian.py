"""A Gaussian L-filter with a cut-off of a fifth of the field, beside SciPy's routes.

SciPy gets doubles, as we compute, and both cores wherever it can use them. Its routes leave out
the renormalisation at the edges, and the periodic one wraps round instead of padding.
"""

import math
from collections.abc import Callable
from functools import partial

import numpy as np
from common import RAW, Case, cases, medians, print_table, seconds, shown, stage
from numpy.typing import NDArray
from scipy import fft, ndimage, signal

Doubles = NDArray[np.float64]


def direct(z: Doubles, sigma: float) -> object:
    return z - ndimage.gaussian_filter(z, sigma)


def padded(z: Doubles, sigma: float) -> object:
    weights = signal.windows.gaussian(2 * round(4 * sigma) + 1, sigma)
    weights /= weights.sum()
    with fft.set_workers(2):
        rows = signal.fftconvolve(z, weights[None, :], "same", axes=1)
        return z - signal.fftconvolve(rows, weights[:, None], "same", axes=0)


def periodic(z: Doubles, sigma: float) -> object:
    spectrum = fft.rfft2(z, workers=2)
    ndimage.fourier_gaussian(spectrum, sigma, z.shape[1], output=spectrum)
    return z - fft.irfft2(spectrum, z.shape, workers=2, overwrite_x=True)


ROUTES: dict[str, Callable[[Doubles, float], object]] = {
    "direct": direct,
    "padded FFT": padded,
    "periodic FFT": periodic,
}


def row(case: Case) -> tuple[str, ...]:
    z = case.z.astype(np.float64)
    cutoff = z.shape[1] / 5
    sigma = cutoff * math.sqrt(math.log(2) / 2) / math.pi
    options = (*RAW, "--parameters", "Sz", "--l-filter", f"{cutoff * case.spacing * 1e6}um")
    times = medians(
        {
            "ours": lambda: stage("filter", case.path, *options),
            **{name: partial(seconds, partial(route, z, sigma)) for name, route in ROUTES.items()},
        }
    )
    ours = times.pop("ours")
    return (
        case.name,
        shown(ours),
        *map(shown, times.values()),
        f"{min(times.values()) / ours:.1f} ×",
    )


if __name__ == "__main__":
    # No route's time depends on the heights.
    chosen = (case for case in cases() if not case.name.startswith(("smooth", "quantised")))
    print_table(("Map", "`filter`", *ROUTES, "Against the fastest"), map(row, chosen))
