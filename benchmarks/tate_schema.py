"""Whether every row of Tate is published, and every record passes the official schema.

    pip install '.[test]'
    python benchmarks/tate_schema.py BUILT_SITE

For a site built from examples/tate. The tests do this for a part of it; all takes many minutes.
"""

import gzip
import json
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import tate

sys.path.append(str(tate.REPOSITORY / "tests"))
from support.judges import schema_faults


def verdict(line):
    record = json.loads(line)
    kind = record["id"].split("/")[-2]
    return kind, not schema_faults(record, kind)


if __name__ == "__main__":
    with (
        gzip.open(Path(sys.argv[1], "downloads/records.jsonl.gz")) as lines,
        ProcessPoolExecutor() as pool,
    ):
        found = Counter(pool.map(verdict, lines, chunksize=500))
    for (kind, passes), count in sorted(found.items()):
        print(f"{kind:10}{count:8,} {'pass' if passes else 'FAIL'}")
    sys.exit(found["object", True] != tate.SIZE or not all(passes for _, passes in found))
