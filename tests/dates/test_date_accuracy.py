import runpy

import pytest
from support.shared import REPOSITORY, shared

BENCHMARK = runpy.run_path(str(REPOSITORY / "benchmarks" / "date_accuracy.py"))


@pytest.mark.parametrize(("museum", "target"), BENCHMARK["TARGETS"].items())
def test_spans_overlap_the_museums_own_years(museum, target):
    assert BENCHMARK["score"](shared(f"data/{museum}/dates.tsv")).share >= target
