"""The fast path to RDF against PyLD, on documents drawn from the table of forms."""

from hypothesis import given, settings
from hypothesis import strategies as st
from support.graphs import canonical
from support.judges import pyld_triples

from predella.model.forms import EMBEDDED, RECORDS
from predella.model.rdf import to_triples

CONTEXT = "https://linked.art/ns/v1/linked-art.json"
# What the read stage lets through: no control characters but tab and line feed.
TEXT = st.text(
    st.characters(exclude_categories=("Cs", "Cc"), include_characters="\t\n"), max_size=9
)
URI = st.from_regex(r"https://example\.org/[a-cé%#]{0,1}[0-9]{2}", fullmatch=True)
SCALARS = {
    "text": TEXT,
    "number": st.integers(-(10**15), 10**15) | st.floats(allow_nan=False, allow_infinity=False),
    "instant": st.sampled_from(["1850-01-01T00:00:00Z", "-0499-12-31T23:59:59Z"]),
    "property": st.sampled_from(["identified_by", "made_of", "http://purl.org/dc/terms/hasPart"]),
}


@st.composite
def nodes(draw, form, depth):
    node = {"type": form.type}
    keys = st.lists(st.sampled_from(sorted(form.slots)), max_size=2 * depth, unique=True)
    for key in draw(keys):
        slot = form.slots[key]
        if slot.holds in SCALARS:
            node[key] = draw(SCALARS[slot.holds])
            continue
        if slot.holds == "embedded":
            one = st.sampled_from(slot.allows).flatmap(
                lambda name: nodes(EMBEDDED[name], depth - 1)
            )
        else:
            types = st.sampled_from(slot.allows or ("Type",))
            one = st.fixed_dictionaries({"id": URI, "type": types}, optional={"_label": TEXT})
        node[key] = draw(st.lists(one, min_size=1, max_size=2) if slot.many else one)
    return node


@settings(max_examples=400, deadline=None, derandomize=True)
@given(st.sampled_from(sorted(RECORDS)).flatmap(lambda kind: nodes(RECORDS[kind], 3)))
def test_the_graph_is_pylds(node):
    document = {"@context": CONTEXT, "id": "https://museum.example/record", **node}
    assert canonical(to_triples(document).text) == canonical(pyld_triples(document))
