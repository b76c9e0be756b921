"""The examples of Linked Art's own documentation, one at a time."""

import json

from support.graphs import canonical
from support.judges import pyld_triples, schema_faults
from support.museums import official_examples
from support.projects import Project
from support.stages import linked_records

from predella.model.rdf import to_triples
from predella.validate.records import ValidationRules, validate


def read(example, folder):
    project = Project(folder / example.stem, {f"objects/{example.name}": example.read_bytes()})
    records, problems = linked_records(project.root)
    for linked in records.values():
        problems += linked.problems + validate(
            linked, to_triples(linked.document), ValidationRules()
        )
    return records, problems


def lost(source, output, records, trail=""):
    """The statements of the source that the output does not make.

    What the source says of another entity may be in that entity's own record, and its id may
    have become an `equivalent`.
    """
    if not isinstance(source, dict):
        return [] if source == output else [f"{trail} = {source!r}"]
    if not isinstance(output, dict):
        return [trail]
    own = records.get(output.get("id"), {})
    missing = []
    for key, value in source.items():
        if key == "id":
            ids = [node["id"] for node in (output, *output.get("equivalent", ())) if "id" in node]
            missing += [] if value in ids else [f"{trail}.id = {value}"]
        elif key == "_label":
            names = [name["content"] for name in output.get("identified_by", ())]
            missing += [] if value in (output.get(key), *names) else [f"{trail}._label = {value}"]
        elif key != "@context":
            held = [part for node in (output, own) for part in listed(node.get(key))]
            for part in listed(value):
                tries = [lost(part, other, records, f"{trail}.{key}") for other in held]
                missing += min(tries, key=len, default=[f"{trail}.{key}"])
    return missing


def listed(value):
    return value if isinstance(value, list) else [] if value is None else [value]


def test_the_comparison_notices_a_loss():
    source = {"type": "Name", "content": "Jar", "language": [{"id": "x:en"}]}
    assert lost(source, source | {"language": [{"id": "x:nl"}]}, {}) == [".language.id = x:en"]


def test_each_valid_example_is_accepted_and_loses_no_statement(tmp_path):
    examples, faults = official_examples("valid"), {}
    for example in examples:
        source = json.loads(example.read_bytes())
        records, problems = read(example, tmp_path)
        documents = {linked.document["id"]: linked.document for linked in records.values()}
        (main,) = (one for one in records.values() if one.records[0].standing == "authored")
        found = [problem.message for problem in problems if problem.severity == "error"]
        found += lost(source, main.document, documents)
        for path, linked in records.items():
            found += schema_faults(linked.document, path.partition("/")[0])
        if canonical(to_triples(main.document).text) != canonical(pyld_triples(main.document)):
            found.append("the graph is not PyLD's")
        faults |= {example.name: found} if found else {}
    assert len(examples) == 156
    assert faults == {}


def test_each_other_example_is_upgraded_or_gets_a_message(tmp_path):
    examples, faults = official_examples("invalid"), {}
    for example in examples:
        records, problems = read(example, tmp_path)
        assert all(p.file.endswith(example.name) and p.line and p.hint for p in problems)
        if any(problem.severity == "error" for problem in problems):
            continue
        found = [
            f
            for path, one in records.items()
            for f in schema_faults(one.document, path.partition("/")[0])
        ]
        documents = {linked.document["id"]: linked.document for linked in records.values()}
        (main,) = (one for one in records.values() if one.records[0].standing == "authored")
        if not problems:
            found += lost(json.loads(example.read_bytes()), main.document, documents)
        if canonical(to_triples(main.document).text) != canonical(pyld_triples(main.document)):
            found.append("the graph is not PyLD's")
        faults |= {example.name: found} if found else {}
    assert len(examples) == 63
    assert faults == {}
