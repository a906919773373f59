"""Parts of known truth, with limits 20 % to either side of it: no verdict is wrong, and few are
withheld without cause. HILLDALE_PARTS=500 runs as many as docs/doubts.md reports; add -s to see."""

import os
from collections import Counter

from harness import SANITIZED, run_json
from parts import save, seeded_part

FIRST = int(os.environ.get("HILLDALE_FIRST_PART", "0"))
COUNT = int(os.environ.get("HILLDALE_PARTS", "18" if SANITIZED else "90"))
LIMITS = [("<=", 1.2, "pass"), ("<=", 0.8, "fail"), (">=", 0.8, "pass"), (">=", 1.2, "fail")]


def test_no_verdict_is_wrong(tmp_path):
    tally, wrong = Counter(), []
    for seed in range(FIRST, FIRST + COUNT):
        part = seeded_part(seed)
        path = save(tmp_path / "part.gsf", part.z, part.dx, part.dy)
        for relation, factor, right in LIMITS:
            limit = f"{part.parameter}{relation}{factor * part.truth:.6g}{part.unit}"
            options = ["--parameters", part.parameter, "--limit", limit, *part.options]
            result = run_json("analyze", path, *options, "--threads", "1", status=None)
            verdict = result["verdict"]
            outcome = (
                "right" if verdict == right else verdict if verdict == "undecided" else "wrong"
            )
            tally["trap" if part.traps else "clean", outcome] += 1
            if outcome == "wrong":
                codes = [doubt["code"] for doubt in result["doubts"]]
                wrong.append((seed, part.traps, limit, result["limits"][0]["value"], codes))
    print(sorted(tally.items()), *wrong, sep="\n")
    assert not wrong
    assert tally["clean", "undecided"] <= 0.05 * (
        tally["clean", "right"] + tally["clean", "undecided"]
    )
    assert tally["trap", "right"] > tally["trap", "undecided"] > 0
