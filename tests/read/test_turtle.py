"""Our Turtle reader extends undocumented classes of rdflib; its public parser is the judge."""

import pytest
from rdflib import RDF, BNode, Graph, Literal, URIRef
from rdflib.compare import isomorphic

from predella.problems import Unreadable
from predella.read.turtle_tree import parse_turtle

JAR = '''@prefix ex: <https://example.org/> .

ex:jar a ex:Object, ex:Vessel ;
    ex:title "Jar"@en, "Kruik"@nl ;
    ex:note """Two
lines, and a \\u00e9""" ;
    ex:made [ ex:by ex:ann ; ex:after _:firing ] .

_:firing ex:label 'Firing' .
'''


def graph_of(nodes):
    def term(id):
        return BNode(id[2:]) if id.startswith("_:") else URIRef(id)

    graph = Graph()
    for node in nodes:
        subject = term(node.pop("@id"))
        for type in node.pop("@type", ()):
            graph.add((subject, RDF.type, term(type)))
        for key, values in node.items():
            for value in values:
                if "@id" in value:
                    graph.add((subject, term(key), term(value["@id"])))
                else:
                    graph.add(
                        (subject, term(key), Literal(value["@value"], value.get("@language")))
                    )
    return graph


def test_the_statements_are_those_that_rdflib_reads():
    assert isomorphic(graph_of(parse_turtle(JAR).value), Graph().parse(data=JAR, format="turtle"))


def test_each_statement_has_the_line_where_its_value_starts():
    jar = parse_turtle(JAR).value[0]
    lines = {key.rpartition("/")[2]: line for key, line in jar.lines.items()}
    assert lines == {"@id": 3, "@type": 3, "title": 4, "note": 5, "made": 7}


@pytest.mark.parametrize("date", ["-0500-01-01T00:00:00Z", "1850-01-01T00:00:00Z"])
def test_a_date_is_kept_as_written(date):
    [node] = parse_turtle(f'<a> <b> "{date}"^^<http://www.w3.org/2001/XMLSchema#dateTime> .').value
    assert node["b"] == [{"@value": date}]


def test_a_slip_has_its_line_and_the_parsers_reason():
    with pytest.raises(Unreadable) as raised:
        parse_turtle(JAR.replace("ex:made", "xe:made"))
    assert (raised.value.fault.code, raised.value.line) == ("turtle-syntax", 7)
    assert '"xe:" not bound' in raised.value.fault.message


@pytest.mark.parametrize(
    ("turtle", "code", "line"),
    [
        (JAR.replace("ex:made", "xe:made"), "turtle-syntax", 7),
        (JAR + "ex:a <b", "turtle-syntax", 10),
        (JAR.replace("@nl", "@1nl"), "bad-shape", 1),
    ],
    ids=["prefix", "cut off", "language"],
)
def test_a_slip_in_a_file_of_shapes_is_a_problem(project, turtle, code, line):
    problems = project({"shapes/own.ttl": turtle}).check()
    assert [(problem.code, problem.line) for problem in problems] == [(code, line)]
