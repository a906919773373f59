"""Hilldale on NumPy arrays, through ctypes. Import it, or run it for a demonstration."""

import ctypes
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from ctypes import byref, c_char_p, c_double, c_int, c_size_t, c_ssize_t, c_void_p
from typing import Any

import numpy as np
from numpy.typing import NDArray

library = ctypes.CDLL("libhilldale.so.1")
library.hd_result_surface.restype = library.hd_map_heights.restype = c_void_p

DALES, HILLS = 0, 1
# hd_height_type, from 1 on.
TYPES = [np.dtype(code) for code in ("f8", "f4", "i1", "u1", "i2", "u2", "i4", "u4", "i8")]
MEASURES = ("x", "y", "z", "wolf_height", "local_height", "area", "volume", "curvature")
MOTIF = np.dtype(
    [*((name, "f8") for name in MEASURES), ("touches_border", "i4"), ("significant", "i4")]
)


class Error(ctypes.Structure):
    _fields_ = (("status", c_int), ("message", ctypes.c_char * 1024))


class Buffer(ctypes.Structure):
    _fields_ = (
        ("heights", c_void_p),
        ("type", c_int),
        ("nx", c_size_t),
        ("ny", c_size_t),
        ("dx", c_double),
        ("dy", c_double),
        ("z_unit", c_double),
        ("column_stride", c_ssize_t),
        ("row_stride", c_ssize_t),
        ("missing", c_void_p),
        ("name", c_char_p),
    )


def call(name: str, *arguments: object) -> None:
    error = Error()
    if getattr(library, name)(*arguments, byref(error)) != 0:
        raise RuntimeError(error.message.decode())


@contextmanager
def made(
    free: str, name: str, *arguments: object, after: tuple[Any, ...] = ()
) -> Iterator[c_void_p]:
    """What a function returns through its `**`, for the length of a `with`."""
    out = c_void_p()
    call(name, *arguments, byref(out), *after)
    try:
        yield out
    finally:
        getattr(library, free)(out)


@contextmanager
def settings_of(options: Mapping[str, str]) -> Iterator[c_void_p]:
    with made("hd_settings_free", "hd_settings_new") as settings:
        for name, value in options.items():
            call("hd_settings_set", settings, name.encode(), value.encode())
        yield settings


@contextmanager
def analysis(
    z: NDArray[Any], dx: float, dy: float, z_unit: float, options: Mapping[str, str]
) -> Iterator[c_void_p]:
    """The result for heights with the top row first. Masked points and NaN are not measured."""
    missing = np.ascontiguousarray(np.broadcast_to(getattr(z, "mask", False), z.shape))
    z = z.copy() if 0 in z.strides else z  # to Hilldale, a stride of 0 means "packed"
    grid = (z.shape[1], z.shape[0], dx, dy, z_unit, z.strides[1], z.strides[0])
    buffer = Buffer(z.ctypes.data, 1 + TYPES.index(z.dtype), *grid, missing.ctypes.data)
    with (
        made("hd_map_free", "hd_map_from_buffer", byref(buffer)) as heights,
        settings_of(options) as settings,
        made("hd_result_free", "hd_analyze", heights, settings) as result,
    ):
        yield result


@contextmanager
def reanalysis(earlier: c_void_p, options: Mapping[str, str]) -> Iterator[c_void_p]:
    with (
        settings_of(options) as settings,
        made("hd_result_free", "hd_reanalyze", earlier, settings) as result,
    ):
        yield result


def document(result: c_void_p) -> Any:
    with made("hd_free", "hd_result_to_json", result) as text:
        return json.loads(ctypes.string_at(text))


def motifs(result: c_void_p, side: int) -> NDArray[np.void]:
    count = c_size_t()
    with made("hd_free", "hd_result_motifs", result, side, after=(byref(count),)) as items:
        return np.frombuffer(ctypes.string_at(items, count.value * MOTIF.itemsize), MOTIF)


def labels(result: c_void_p, side: int) -> NDArray[np.int32]:
    nx, ny = c_size_t(), c_size_t()
    surface = c_void_p(library.hd_result_surface(result))
    library.hd_map_heights(surface, byref(nx), byref(ny), None, None)
    with made("hd_free", "hd_result_labels", result, side) as items:
        view = ctypes.cast(items, ctypes.POINTER(ctypes.c_int32))
        return np.ctypeslib.as_array(view, (ny.value, nx.value)).copy()


def main() -> None:
    """An egg crate of 4 × 3 hills in micrometres, with a hole."""
    y, x = (np.indices((90, 120)) + 0.5) * (2 * np.pi / 30)
    z = np.where(np.hypot(x - 7, y - 7) < 0.5, np.nan, -np.cos(x) - np.cos(y))
    with analysis(z, 1e-6, 1e-6, 1e-6, {"border": "keep"}) as result:
        print(f"Sq = {document(result)['parameters']['Sq']['value'] * 1e6:.1f} µm")
        print(f"{len(motifs(result, HILLS))} hills, labelled up to {labels(result, HILLS).max()}")
        with reanalysis(result, {"border": "keep", "prune": "60%"}) as coarse:
            print(f"{len(motifs(coarse, HILLS))} at 60 % of Sz")


if __name__ == "__main__":
    main()
