"""`python -m predella` runs the same command line as `predella`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    # Python puts the current folder first, where a project's yaml.py would stand in for PyYAML.
    if Path(sys.path[0]) == Path.cwd() != Path(__file__).parents[1]:
        del sys.path[0]

    from predella.cli import main

    raise SystemExit(main())
