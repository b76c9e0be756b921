"""Comparing graphs whose blank nodes form trees, as those of JSON documents do.

rdflib's general test takes minutes on a large record. For trees, naming each blank node by what
hangs from it is exact.
"""

from collections import Counter, defaultdict
from hashlib import sha256
from unittest.mock import patch

from rdflib import BNode, Literal
from rdflib.plugins.parsers.ntriples import W3CNTriplesParser


class _Sink(set):
    def triple(self, *terms):
        self.add(terms)


def canonical(triples):
    """A multiset of triples that is equal for two texts exactly if their graphs are isomorphic."""
    graph = _Sink()
    with patch("rdflib.NORMALIZE_LITERALS", False):  # the very same text, not an equal value
        W3CNTriplesParser(graph).parsestring(triples)
    cited = Counter(value for _, _, value in graph if isinstance(value, BNode))
    assert max(cited.values(), default=1) == 1, "a blank node is shared"
    below = defaultdict(list)
    for subject, predicate, value in graph:
        below[subject].append((predicate, value))

    def name(term):
        if isinstance(term, BNode):
            parts = sorted(f"{predicate} {name(value)}" for predicate, value in below[term])
            return "_:" + sha256(repr(parts).encode()).hexdigest()[:12]
        return repr((str(term), term.datatype)) if isinstance(term, Literal) else str(term)

    return Counter((name(s), str(p), name(o)) for s, p, o in graph)
