import subprocess
import sys

from support.shared import REPOSITORY, shared


def test_tates_statements_give_tates_numbers():
    shared("data/tate/dimensions.tsv.gz")
    benchmark = REPOSITORY / "benchmarks/dimension_accuracy.py"
    result = subprocess.run([sys.executable, benchmark], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
