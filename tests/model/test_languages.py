import pytest

from predella.model import languages
from predella.model.vocabulary import LANGUAGES

AAT = "http://vocab.getty.edu/aat/"


@pytest.mark.parametrize(
    ("tag", "number"), [("no", 300443706), ("nb", 300391418), ("nn", 300388992), ("fa", 300389087)]
)
def test_a_language_is_not_confused_with_one_of_its_forms(tag, number):
    assert [term["id"] for term in languages.references(tag)] == [f"{AAT}{number}"]


def test_each_language_is_read_back_as_its_own_tag():
    assert [languages.tag_of(languages.references(tag)) for tag in LANGUAGES] == list(LANGUAGES)


def test_western_farsi_is_read_as_persian():
    assert languages.tag_of([{"id": f"{AAT}300388296"}]) == "fa"
