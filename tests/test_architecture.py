"""The package keeps its shape."""

import ast
from pathlib import Path

import predella
from predella import cli, hosting

PACKAGE = Path(predella.__file__).parent
# Each may import those before it. All else is a leaf, and imports none of these.
ORDER = [
    *("read", "link", "validate", "history", "describe", "write", "publish", "pipeline"),
    *("editing", "serve", "commands", "cli", "__main__"),
]


def rank(name):
    return ORDER.index(name) if name in ORDER else -1


def imported(file):
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}".split(".") for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)


def test_no_module_imports_a_later_stage():
    steps = {
        (file.relative_to(PACKAGE).parts[0].removesuffix(".py"), other[1])
        for file in PACKAGE.rglob("*.py")
        for other in imported(file)
        if other[0] == "predella" and other[1:]
    }
    assert ("write", "describe") in steps
    assert [(one, other) for one, other in sorted(steps) if rank(other) > rank(one)] == []


def test_the_command_line_knows_every_host():
    """It has a list of its own, so that `--help` imports nothing."""
    assert set(cli._HOSTS) == set(hosting.HOSTS)
