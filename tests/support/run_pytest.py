"""Runs pytest on one file and reports each test as TAP, for Automake's test driver."""

import contextlib
import faulthandler
import sys

import pytest


class Tap:
    def __init__(self, stream):
        self.stream = stream
        self.count = 0

    def report(self, verdict, name, directive=""):
        self.count += 1
        name = name.split("::")[-1].replace("#", "")
        print(f"{verdict} {self.count} - {name}{directive}", file=self.stream, flush=True)

    def pytest_runtest_logreport(self, report):
        if report.skipped:
            self.report("ok", report.nodeid, f" # SKIP {report.longrepr[2]}")
        elif report.failed:
            self.report("not ok", report.nodeid)
        elif report.when == "call":
            self.report("ok", report.nodeid)


if __name__ == "__main__":
    faulthandler.dump_traceback_later(600, exit=True)  # a test that hangs must fail
    tap = Tap(sys.stdout)
    with contextlib.redirect_stdout(sys.stderr):
        status = pytest.main(
            ["-q", "--capture=sys", "-pno:faulthandler", *sys.argv[1:]], plugins=[tap]
        )
    print(f"1..{tap.count}")
    sys.exit(status)
