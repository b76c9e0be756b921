"""Plugins can add checks, each a function from a record's Linked Art to its faults."""

from collections.abc import Sequence

import orjson

from predella.link.documents import LinkedRecord
from predella.problems import Fault, Problem
from predella.project.plugins import Plugin, blamed_on


def plugin_problems(linked: LinkedRecord, plugins: Sequence[tuple[str, Plugin]]) -> list[Problem]:
    """Run the plugins' checks on one record, and place each fault at the record's own line."""
    record = linked.records[0]
    if record.standing == "minted":  # it has no author who could mend it
        return []
    problems = []
    for name, plugin in plugins:
        for check in plugin.checks:
            copy = orjson.loads(orjson.dumps(linked.document))  # a check cannot change the record
            with blamed_on(name, record.file, record.line):
                for fault in check(copy) or ():
                    if not isinstance(fault, Fault) or not all(type(p) is str for p in fault):
                        raise TypeError("a check yields predella.error(…) or predella.warning(…)")
                    problems.append(fault.at(record.file, record.line, None, record.written_in))
    return problems
