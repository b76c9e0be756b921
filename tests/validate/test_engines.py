"""The native engine and pySHACL agree, on good records and on a breach of each constraint."""

from collections import Counter
from itertools import product

import pytest
from rdflib import Graph, Namespace
from support.museums import official_examples, real_project
from support.platforms import needs_native_engine
from support.stages import linked_records

from predella.model import annotations, rdf
from predella.validate.records import all_conform, as_record, run
from predella.validate.shapes import enrichment_shapes, record_shapes

RDF = Namespace("http://www.w3.org/1999/02/22-rdf-syntax-ns#")
SH = Namespace("http://www.w3.org/ns/shacl#")
XSD = Namespace("http://www.w3.org/2001/XMLSchema#")
OA = Namespace("http://www.w3.org/ns/oa#")
FILES = (*record_shapes(), *enrichment_shapes())
ENGINES = [pytest.param("native", marks=needs_native_engine), "pyshacl"]
PARAMETERS = "minCount maxCount datatype nodeKind class or in pattern minLength lessThanOrEquals"
PARAMETERS += " qualifiedMinCount qualifiedMaxCount"


def agreed(triples, shapes):
    native, reference = (
        Counter(r._replace(literal=None) for r in run(engine, triples, shapes))
        for engine in ("native", "pyshacl")
    )
    assert native == reference
    return list(native)


def constraints():
    for file in FILES:
        graph = Graph().parse(data=file.turtle)
        for top in sorted(graph.subjects(RDF.type, SH.NodeShape)):
            shapes = sorted(
                graph.objects(top, SH.property), key=lambda s: graph.value(s, SH.message)
            )
            for shape in (top, *shapes):
                own = {p.removeprefix(str(SH)) for p in graph.predicates(shape) if p.startswith(SH)}
                own -= {"message", "severity", "path", "property", "qualifiedValueShape"}
                for name in sorted(key for key in own if not key.startswith("target")):
                    assert name in PARAMETERS.split(), f"no way is known to break {name}"
                    id = f"{top.rpartition(':')[2]}-{name}"
                    yield pytest.param(file, graph, top, shape, name, id=id)


def breach(graph, top, shape, name):
    """A graph in which `_:f` is a target of the shape, and breaks that one constraint."""
    if kind := graph.value(top, SH.targetClass):
        yield f"_:f <{RDF.type}> <{kind}>"
    elif key := graph.value(top, SH.targetObjectsOf):
        yield f"<urn:a> <{key}> _:f"
    elif (key := graph.value(top, SH.targetSubjectsOf)) != graph.value(shape, SH.path):
        yield f"_:f <{key}> <{OA.commenting}>"
    path, value = graph.value(shape, SH.path), graph.value(shape, SH[name])
    if not path:
        comment = "http://www.w3.org/2000/01/rdf-schema#comment"
        yield from (f'_:f <{comment}> "{text}"' for text in "ab")
    elif name == "lessThanOrEquals":
        pair = ("-0400-01-01T00:00:00Z", "-0500-01-01T00:00:00Z") if "P8" in path else ("2", "1")
        type = XSD.dateTime if "P8" in path else XSD.integer
        yield from (f'_:f <{k}> "{v}"^^<{type}>' for k, v in zip((path, value), pair, strict=True))
    elif name == "qualifiedMaxCount":
        inner = graph.value(graph.value(shape, SH.qualifiedValueShape), SH["in"])
        yield f"_:f <{path}> <{graph.value(inner, RDF.first)}>"
    elif name not in ("minCount", "qualifiedMinCount"):
        wrong = {"maxCount": ["<urn:1>", "<urn:2>"], "datatype": ["<urn:1>"], "minLength": ['""']}
        yield from (f"_:f <{path}> {term}" for term in wrong.get(name, ['"!"']))


@needs_native_engine
@pytest.mark.parametrize(("file", "graph", "top", "shape", "name"), list(constraints()))
def test_both_find_a_breach_of_each_constraint(file, graph, top, shape, name):
    triples = "".join(f"{line} .\n" for line in breach(graph, top, shape, name))
    found = agreed(triples.replace("_:f", "_:b0"), (file,))
    message = str(graph.value(shape, SH.message))
    assert any(r.message == message and name.lower() in r.component.lower() for r in found), found


YEARS = ["-12000", "-0500", "-0499", "-0001", "0000", "0001", "1850"]


@needs_native_engine
@pytest.mark.parametrize(("begin", "end"), list(product(YEARS, repeat=2)))
def test_both_order_years_before_the_common_era(begin, end):
    span = {"id": "urn:span", "type": "TimeSpan", "begin_of_the_begin": f"{begin}-01-01T00:00:00Z"}
    triples = rdf.to_triples(span | {"end_of_the_end": f"{end}-12-31T23:59:59Z"}).text
    assert len(agreed(triples, record_shapes())) == (int(begin) > int(end))


def verdicts(records):
    for linked in records:
        if linked.records[0].kind == "annotation":
            yield agreed(annotations.to_triples(linked.document).text, enrichment_shapes())
        else:
            text = as_record(rdf.to_triples(linked.document).text, linked.document["id"])
            yield agreed(text, record_shapes())


@needs_native_engine
def test_both_accept_every_record_of_the_sample(sample_site):
    found = list(verdicts(linked_records(sample_site.root)[0].values()))
    assert len(found) > 40
    assert not any(found)


@needs_native_engine
def test_both_agree_on_the_real_records(tmp_path):
    records = linked_records(real_project(tmp_path).root)[0].values()
    assert len(list(verdicts(r for r in records if r.records[0].standing == "authored"))) >= 223


@needs_native_engine
def test_both_agree_on_the_official_examples(project):
    examples = official_examples("valid") + official_examples("invalid")
    site = project({f"objects/{n}.json": file.read_bytes() for n, file in enumerate(examples)})
    records = linked_records(site.root)[0].values()
    assert len(list(verdicts(r for r in records if r.records[0].standing == "authored"))) > 150


@pytest.mark.parametrize("engine", ENGINES)
def test_a_breach_is_reported_on_the_authors_line(project, engine):
    record = """\
        title: Jar
        linked_art:
          dimension:
            - type: Dimension
              value: 2
              lower_value_limit: 3
              upper_value_limit: 1
              unit: {id: "http://vocab.getty.edu/aat/300379098", type: MeasurementUnit}
        """
    [problem] = project({"objects/jar.yaml": record}).check(engine=engine)
    assert (problem.severity, problem.line, problem.hint) == ("error", 6, "exchange the two")


@pytest.mark.parametrize("engine", ENGINES)
def test_among_records_that_are_tried_together_none_masks_anothers_fault(engine):
    def record(name, owner):
        title = {
            "type": "Name",
            "content": name,
            "classified_as": [{"id": "urn:t", "type": "Type"}],
        }
        document = {"id": f"urn:{name}", "type": "HumanMadeObject", "_label": name}
        document |= {"identified_by": [title], "current_owner": [{"id": "urn:ann", **owner}]}
        return document["id"], rdf.to_triples(document, name)

    sound, also_sound = (record(name, {"type": "Person"}) for name in "ab")
    assert all_conform([sound, also_sound], engine)
    assert not all_conform([sound, record("b", {})], engine)
