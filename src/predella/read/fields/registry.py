"""Gathers the declared facts, and indexes them for describing, writing and guessing columns."""

from collections.abc import Iterable, Iterator

from predella.model.vocabulary import AAT
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.imported import IMPORTED_FACTS
from predella.read.fields.kinds import STRUCTS


def _declarations() -> Iterator[tuple[str, FactSpec]]:
    for struct in STRUCTS.values():
        for field in struct.fields.values():
            if field.fact:
                yield field.key, field.fact
    yield from IMPORTED_FACTS.items()


def _by_name(declarations: Iterable[tuple[str, FactSpec]]) -> dict[str, FactSpec]:
    facts: dict[str, FactSpec] = {}
    for key, spec in declarations:
        if facts.setdefault(spec.name or key, spec) is not spec:
            raise ValueError(f"{key} has two FactSpecs; keep one, which holds for all kinds")
    return facts


def _claim(index: dict[str, str], source: str, name: str) -> None:
    """Note that `source` is read back as the fact `name`. A second claim would hide the first."""
    if index.setdefault(source, name) != name:
        raise ValueError(f"both {index[source]} and {name} are read back from {source}")


def _by_statement_kind(facts: dict[str, FactSpec]) -> dict[str, str]:
    index: dict[str, str] = {}
    for name, spec in facts.items():
        for kind in spec.statement_kinds:
            _claim(index, f"{AAT}{kind}" if isinstance(kind, int) else kind["id"], name)
    return index


def _by_term_kind(facts: dict[str, FactSpec]) -> dict[str, str]:
    index: dict[str, str] = {}
    for name, spec in facts.items():
        if spec.term_kind:
            _claim(index, spec.term_kind["id"], name)
    return index


def _by_property(facts: dict[str, FactSpec]) -> dict[str, dict[str, str]]:
    index: dict[str, dict[str, str]] = {}
    for name, spec in facts.items():
        for path in spec.properties:
            activity, _, property = path.rpartition(" ")
            _claim(index.setdefault(activity, {}), property, name)
    return index


def _facets(facts: dict[str, FactSpec]) -> dict[str, str]:
    heads = sorted(
        (spec.facet_order, spec.facet, name) for name, spec in facts.items() if spec.facet_order
    )
    facets = {facet: name for _, facet, name in heads}
    for name, spec in facts.items():
        if spec.facet:
            facets.setdefault(spec.facet, name)
    return facets


def _columns(declarations: Iterable[tuple[str, FactSpec]]) -> list[tuple[int, str, str]]:
    columns: dict[int, tuple[int, str, str]] = {}
    for key, spec in declarations:
        if spec.column:
            column = (spec.column, key, spec.name or key)
            if columns.setdefault(spec.column, column) != column:
                other = columns[spec.column][1]
                raise ValueError(f"both {other} and {key} have column {spec.column}")
    return sorted(columns.values())


FACTS = _by_name(_declarations())
ENGLISH_LABELS = {f"field_{name}": spec.label for name, spec in FACTS.items()}

# The name of the fact that each of these is read back as.
FACT_OF_STATEMENT_KIND = _by_statement_kind(FACTS)
FACT_OF_TERM_KIND = _by_term_kind(FACTS)
FACTS_WITHIN_ACTIVITY = _by_property(FACTS)  # by the activity's property, then by the inner one
FACT_OF_PROPERTY = FACTS_WITHIN_ACTIVITY.pop("")

FACETS = _facets(FACTS)  # in their order, each with the fact whose label heads it
CSV_COLUMNS = _columns(_declarations())  # number, header and fact, from left to right

_UNDECLARED = FactSpec("")


def spec_of(name: str) -> FactSpec:
    """Return a fact's declaration. One that has none is still shown, and is in no other output."""
    return FACTS.get(name, _UNDECLARED)
