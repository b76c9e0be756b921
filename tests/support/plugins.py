"""Plugins for tests, put where pip would put them, and new Pythons that can find them."""

import os
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

HEAD = "from predella import *\n"


def install(folder, name, code, version="1.0"):
    """The code must define `plugin`. Its module is `plugin_NAME`."""
    info = Path(folder, f"plugin_{name}.dist-info")
    info.mkdir(parents=True, exist_ok=True)
    (info / "METADATA").write_text(
        f"Metadata-Version: 2.1\nName: plugin-{name}\nVersion: {version}\n"
    )
    (info / "entry_points.txt").write_text(f"[predella.plugins]\n{name} = plugin_{name}:plugin\n")
    Path(folder, f"plugin_{name}.py").write_text(HEAD + dedent(code), "utf-8")


def python(*arguments, packages=None, cwd=None):
    paths = [packages, os.environ.get("PYTHONPATH")]
    env = os.environ | {"PYTHONPATH": os.pathsep.join(str(path) for path in paths if path)}
    env["PYTHONDONTWRITEBYTECODE"] = "1"  # an edit within the same second must be seen
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, env=env, cwd=cwd, capture_output=True, encoding="utf-8")
