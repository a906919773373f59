"""Hills and dales, Wolf heights and labels, beside GUDHI's persistence of the same map."""

from common import RAW, Case, cases, medians, print_table, seconds, shown, stage
from gudhi.sklearn.cubical_persistence import CubicalPersistence


def row(case: Case) -> tuple[str, ...]:
    peer = CubicalPersistence(homology_dimensions=[0, 1])
    times = medians(
        {
            "ours": lambda: stage("segment", case.path, *RAW, "--parameters", "Shn"),
            "peer": lambda: seconds(lambda: peer.fit_transform([case.z])),
        }
    )
    ours, theirs = times["ours"], times["peer"]
    return case.name, shown(ours), shown(theirs), f"{ours / theirs:.2f}"


if __name__ == "__main__":
    print_table(("Map", "`segment`", "GUDHI", "Share of its time"), map(row, cases()))
