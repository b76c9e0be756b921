"""The package keeps its shape."""

import ast
import re
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

from support.shared import REPOSITORY

import predella
from predella import cli, hosting

PACKAGE = Path(predella.__file__).parent
STAGES = ["read", "link", "validate", "history", "describe", "write", "publish"]
# Each may import those before it. All else is a leaf, and imports none of these.
ORDER = [*STAGES, "pipeline", "api", "editing", "reconcile", "serve", "commands", "cli", "__main__"]
TREES = {
    ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): (
        ast.parse(file.read_text("utf-8"))
    )
    for file in PACKAGE.rglob("*.py")
}


def imported(tree):
    """The package's own modules that one imports anywhere: late and for type checking too."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            for alias in node.names:
                whole = f"{node.module}.{alias.name}"
                yield whole if whole in TREES else node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


# The API in `predella/__init__.py` stands above everything, and imports it all late.
IMPORTS = {
    name: {other for other in imported(tree) if other in TREES and other != "predella"}
    for name, tree in TREES.items()
    if name != "predella"
}


def rank(module):
    name = module.split(".")[1]
    return ORDER.index(name) if name in ORDER else -1


def test_no_module_imports_a_later_stage():
    steps = [(one, other) for one, others in IMPORTS.items() for other in others]
    assert ("predella.write.stage", "predella.describe.stage") in steps
    assert [(one, other) for one, other in steps if rank(other) > rank(one)] == []


def test_there_is_no_import_circle():
    """A circle raises CycleError, which names its modules."""
    assert len(list(TopologicalSorter(IMPORTS).static_order())) == len(IMPORTS) > 100


def test_the_model_and_the_workers_know_nothing_of_each_other():
    def used_by(package):
        own = (others for name, others in IMPORTS.items() if name.startswith(f"predella.{package}"))
        return {other.split(".")[1] for others in own for other in others}

    assert "execution" not in used_by("model") | used_by("link")
    assert used_by("execution") == {"execution", "problems"}


def test_no_two_classes_share_a_name():
    nodes = (node for tree in TREES.values() for node in ast.walk(tree))
    names = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_the_timings_and_the_manual_name_the_stages_in_order(project):
    timings = project({"objects/jar.yaml": "title: Jar"}).attempt().timings
    manual = (REPOSITORY / "docs/architecture.md").read_text("utf-8")
    assert list(timings) == re.findall(r"(?m)^\| `(\w+)` \|", manual)[: len(STAGES)] == STAGES


def test_the_command_line_knows_every_host():
    """It has a list of its own, so that `--help` imports nothing."""
    assert set(cli._HOSTS) == set(hosting.HOSTS)
