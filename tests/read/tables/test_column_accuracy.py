"""The guesses meet their targets on the labelled tables."""

import subprocess
import sys

from support.shared import REPOSITORY, shared


def test_the_benchmark_of_columns_meets_its_targets():
    command = [sys.executable, REPOSITORY / "benchmarks/columns.py", shared("data/assorted")]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "tables           24" in done.stdout
