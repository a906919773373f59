"""Hills and dales, beside two peers that find the dales alone. Each prunes at 5 % of Sz."""

import higra
import numpy as np
from common import RAW, Case, Heights, cases, medians, print_table, seconds, shown, stage
from skimage.measure import label
from skimage.morphology import h_minima
from skimage.segmentation import watershed


def with_scikit_image(z: Heights, depth: float) -> object:
    return watershed(z, label(h_minima(z, depth)))


def with_higra(z: Heights, depth: float) -> object:
    graph = higra.get_4_adjacency_graph(z.shape)
    weights = higra.weight_graph(graph, z, higra.WeightFunction.max)
    tree, dynamics = higra.watershed_hierarchy_by_dynamics(graph, weights)
    return higra.labelisation_horizontal_cut_from_threshold(tree, dynamics, depth)


def row(case: Case) -> tuple[str, ...]:
    z = case.z * np.float32(1e6)
    depth = 0.05 * float(np.ptp(z))
    times = medians(
        {
            "ours": lambda: stage("segment", case.path, *RAW, "--parameters", "Shn"),
            "scikit-image": lambda: seconds(lambda: with_scikit_image(z, depth)),
            "Higra": lambda: seconds(lambda: with_higra(z, depth)),
        }
    )
    ours = times.pop("ours")
    return (
        case.name,
        shown(ours),
        *(f"{shown(peer)}, {peer / ours:.0f} ×" for peer in times.values()),
    )


if __name__ == "__main__":
    print_table(("Map", "`segment`", "scikit-image", "Higra"), map(row, cases()))
