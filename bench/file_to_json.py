"""From the file to JSON with every areal parameter that surfalize also has. Made maps are X3P.

Ours is the whole command. surfalize runs in this process, so its start-up is not counted.
"""

import json
import subprocess
import warnings

from common import HILLDALE, Case, cases, medians, print_table, seconds, shown
from compare_surfalize import ours, theirs


def row(case: Case) -> tuple[str, ...]:
    path = case.path
    if path.suffix == ".gsf":
        path = path.with_suffix(".x3p")
        subprocess.run([HILLDALE, "convert", case.path, path], check=True, capture_output=True)
    times = medians(
        {
            "ours": lambda: seconds(lambda: ours(path)),
            "peer": lambda: seconds(lambda: json.dumps(theirs(path))),
        }
    )
    our, their = times["ours"], times["peer"]
    return case.name, shown(our), shown(their), f"{their / our:.0f} ×"


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print_table(("Map", "Hilldale", "surfalize", "Faster"), map(row, cases()))
