"""Builds the demo into site/. Arguments go to `predella build`."""

import sys

from environment import PYTHON, prepare, run

if __name__ == "__main__":
    prepare()
    sys.exit(run(PYTHON, "-m", "predella", "build", *sys.argv[1:]))
