"""Derive shapes for CIDOC CRM's domains, ranges and disjoint classes from the ontology."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from predella.model import ontology
from predella.model.context import definitions, expand
from predella.model.forms import EMBEDDED, RECORDS
from predella.model.records import KIND_OF_TYPE
from predella.model.vocabulary import PREFIXES

_USED = ("crm", "la", "dig", "sci", "skos", "rdfs", "dc", "archaeo")
_HEAD = """\
# CIDOC CRM's domains, ranges and disjoint classes, for the terms that Predella can publish.
# Derived from the ontology. Each class stands with its subclasses, so no reasoner is needed.
# Linked Art allows a few statements that the CRM does not, so only disjointness is a violation.

@prefix pd: <urn:predella:shapes:> .
@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
"""
_HINT = "Correct its type, or say this in a statement."


@cache
def published_classes() -> dict[str, str]:
    """Return Linked Art's name for each class that a site can publish, by its IRI."""
    forms = (*EMBEDDED.values(), *RECORDS.values())
    allowed = (
        t for f in forms for s in f.slots.values() if s.holds == "reference" for t in s.allows
    )
    names = {*KIND_OF_TYPE, *(form.type for form in forms), *allowed}
    return {expand(definitions()[name]["@id"]): name for name in sorted(names)}


@cache
def published_properties() -> dict[str, str]:
    """Return Linked Art's key for each property that a site can publish, by its IRI."""
    return {
        expand(definitions(form.type)[key]["@id"]): key
        for form in (*EMBEDDED.values(), *RECORDS.values())
        for key, slot in form.slots.items()
        if key in definitions(form.type) and slot.holds != "property"
    }


def short(iri: str) -> str:
    """Write an IRI as in Turtle, with a prefix if it has one."""
    prefix = next((name for name in reversed(_USED) if iri.startswith(PREFIXES[name])), None)
    return f"{prefix}:{iri.removeprefix(PREFIXES[prefix])}" if prefix else f"<{iri}>"


def _words(iri: str) -> str:
    name = short(iri).partition(":")[2]
    return name.split("_", 1)[-1].replace("_", " ").lower()


def _within(wanted: str) -> list[str]:
    return [iri for iri in published_classes() if wanted in ontology.lineage(iri)]


def _one_of(wanted: str) -> str:
    return f"[ sh:in ( {' '.join(map(short, _within(wanted)))} ) ]"


def _shapes() -> Iterator[str]:
    everything = published_classes().keys()
    for side, target in (("Domain", "sh:targetSubjectsOf"), ("Range", "sh:targetObjectsOf")):
        groups: dict[str, list[str]] = defaultdict(list)
        for iri in sorted(published_properties().keys() & ontology.properties().keys()):
            known = ontology.properties()[iri]
            wanted = known.domain if side == "Domain" else known.range
            if wanted in ontology.classes() and set(_within(wanted)) != everything:
                groups[wanted].append(short(iri))
        for wanted, names in sorted(groups.items()):
            said = "can have this" if side == "Domain" else "can stand here"
            message = f"By CIDOC CRM only a kind of {_words(wanted)} {said}. {_HINT}"
            yield (
                f"pd:{side}-{short(wanted).partition(':')[2]} a sh:NodeShape ;\n"
                f"    {target} {', '.join(names)} ;\n"
                "    sh:property [\n"
                "        sh:path rdf:type ; sh:qualifiedMinCount 1 ; sh:severity sh:Warning ;\n"
                f"        sh:qualifiedValueShape {_one_of(wanted)} ;\n"
                f'        sh:message "{message}" ] .\n'
            )
    for pair in ontology.DISJOINT:
        one, other = sorted(pair, key=lambda iri: len(_within(iri)))
        yield (
            f"pd:Disjoint-{short(one).partition(':')[2]} a sh:NodeShape ;\n"
            f"    sh:targetClass {', '.join(map(short, _within(one)))} ;\n"
            "    sh:property [\n"
            "        sh:path rdf:type ; sh:qualifiedMaxCount 0 ;\n"
            f"        sh:qualifiedValueShape {_one_of(other)} ;\n"
            f'        sh:message "One address stands for two things that nothing can be at once:'
            f' {_words(one)} and {_words(other)}. Give each its own address." ] .\n'
        )


def crm_turtle() -> str:
    """Return the shapes as a Turtle file."""
    prefixes = "".join(f"@prefix {name}: <{PREFIXES[name]}> .\n" for name in _USED)
    return "\n".join((_HEAD + prefixes, *_shapes()))
