import pickle
import re

import pytest

from predella.patterns import lazy_pattern


def test_a_lazy_pattern_matches_as_a_compiled_one_does():
    lazy, compiled = lazy_pattern(r"(?P<a>a)+", re.I), re.compile(r"(?P<a>a)+", re.I)
    for one in (lazy, pickle.loads(pickle.dumps(lazy))):
        assert one.sub("-", "bAab") == compiled.sub("-", "bAab") == "b-b"
        assert (one.pattern, one.flags) == (compiled.pattern, compiled.flags)


def test_it_is_compiled_only_when_it_is_used():
    broken = lazy_pattern("(")
    with pytest.raises(re.error):
        broken.search("")
