"""What only a host program can time: a further threshold, and how soon a call can be cancelled."""

import contextlib
import ctypes
import itertools
import sys
import time
from ctypes import byref, c_char_p, c_double, c_int, c_size_t, c_void_p

import numpy as np
from common import KINDS, LIBRARIES, ROOT, Heights, medians, noise, print_table, seconds, shown

ctypes.CDLL(str(LIBRARIES / "libhilldale.so.1"))
sys.path.insert(0, str(ROOT / "examples"))
import numpy_ctypes as hd  # noqa: E402 (needs the two lines above)

SIDE = 4096
RAW = {"form": "none", "s-filter": "none", "threads": "2", "timings": "yes", "parameters": "Shn"}
JOBS = {
    "defaults": {},
    "`--parameters all`": {"parameters": "all"},
    "sphere, despiking, robust L-filter": {
        "form": "sphere",
        "despike": "4",
        "l-filter": "800um",
        "l-filter-type": "robust",
        "parameters": "Sq",
    },
    "network": {},
}
Progress = ctypes.CFUNCTYPE(c_int, c_void_p, c_char_p, c_double)


class Heap(ctypes.Structure):
    _fields_ = (("fields", c_size_t * 10),)


def heap_bytes() -> int:
    mallinfo2 = ctypes.CDLL(None).mallinfo2
    mallinfo2.restype = Heap
    fields = mallinfo2().fields
    return int(fields[4] + fields[7])  # mapped, and in use


def threshold_row(kind: str) -> tuple[str, ...]:
    with hd.analysis(KINDS[kind](SIDE), 1e-6, 1e-6, 1, RAW) as result:

        def count() -> None:
            for side in (hd.DALES, hd.HILLS):
                hd.call("hd_result_count_motifs", result, side, c_double(1e-6), byref(c_size_t()))

        def prune() -> None:
            with hd.reanalysis(result, {**RAW, "prune": "1um"}):
                pass

        times = medians({"count": lambda: seconds(count), "prune": lambda: seconds(prune)})
        segment = hd.document(result)["timings"]["segment"]
    return kind, *(f"{shown(part)}, {100 * part / segment:.2g} %" for part in times.values())


def watched(name: str, heights: c_void_p, cancel_after: float) -> list[float]:
    """The times of the call's start, of each callback, and of its return."""
    times = [time.perf_counter()]

    def watch(*_: object) -> bool:
        times.append(time.perf_counter())
        return times[-1] > times[0] + cancel_after

    callback = Progress(watch)
    free, function = ("hd_result_free", "hd_analyze")
    if name == "network":
        free, function = ("hd_network_free", "hd_network_build")
    with hd.settings_of({"threads": "2", **JOBS[name]}) as settings:
        hd.library.hd_settings_set_progress(settings, callback, None)
        with contextlib.suppress(RuntimeError), hd.made(free, function, heights, settings):
            return [*times, time.perf_counter()]
    return [*times, time.perf_counter()]


def cancellation_row(name: str, z: Heights) -> tuple[str, ...]:
    buffer = hd.Buffer(z.ctypes.data, 2, SIDE, SIDE, 1e-6, 1e-6, 1)
    with hd.made("hd_map_free", "hd_map_from_buffer", byref(buffer)) as heights:
        times = watched(name, heights, np.inf)
        whole, silence = times[-1] - times[0], max(b - a for a, b in itertools.pairwise(times))
        before, delays = heap_bytes(), []
        for share in (0.1, 0.3, 0.5, 0.7):
            times = watched(name, heights, share * whole)
            delays.append(times[-1] - times[0] - share * whole)
        kept = heap_bytes() - before
    return name, shown(whole), shown(silence), shown(max(delays)), f"{kept} bytes"


def main() -> None:
    heading = (f"Another threshold, {SIDE}²", "Counts, and share of `segment`", "`hd_reanalyze`")
    print_table(heading, map(threshold_row, KINDS))
    print()
    z = noise(SIDE)
    print_table(
        (f"Noisy {SIDE}²", "Whole call", "Longest silence", "Slowest cancellation", "Heap growth"),
        (cancellation_row(name, z) for name in JOBS),
    )


if __name__ == "__main__":
    main()
