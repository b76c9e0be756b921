"""A count takes the plural form that its language has for that number."""

import pytest
from support.web import served

from predella.project.themes import Theme
from predella.write.wording import Wording

POLISH = {"one": "{count} obiekt", "few": "{count} obiekty", "other": "{count} obiektów"}


def counts(language, forms, *numbers, translated_as=None):
    texts = [(translated_as or language, f"objects_{form}", text) for form, text in forms.items()]
    wording = Wording(language, (language,), Theme(texts=tuple(texts)))
    return [wording.count(number, "objects") for number in numbers]


@pytest.mark.parametrize("language", ["pl", "pl-pl", "pl-x-old"])
def test_a_project_can_give_further_forms(language):
    shown = counts(language, POLISH, 1, 2, 5, 22, translated_as="pl")
    assert shown == ["1 obiekt", "2 obiekty", "5 obiektów", "22 obiekty"]


def test_the_built_in_languages_follow_their_own_rules():
    assert counts("en", {}, 0, 1, 2) == ["0 objects", "1 object", "2 objects"]
    assert counts("fr", {}, 0, 1, 2) == ["0 objet", "1 objet", "2 objets"]


def test_english_texts_keep_the_english_rule():
    assert counts("ru", {}, 1, 21) == ["1 object", "21 objects"]


def test_a_form_that_spells_out_one_is_only_for_one():
    forms = {"one": "Один предмет", "other": "Предметов: {count}"}
    assert counts("ru", forms, 1, 21) == ["Один предмет", "Предметов: 21"]


def test_an_unknown_language_counts_as_english_does():
    assert counts("qaa", {"one": "{count} a", "other": "{count} b"}, 1, 2) == ["1 a", "2 b"]


def test_search_counts_in_the_same_forms(project, page):
    texts = "".join(f"objects_{form}: '{text}'\n" for form, text in POLISH.items())
    files = {"objects/t.csv": "id,title\na,A\nb,B\n", "../templates/translations/pl.yaml": texts}
    with served(project(files, "languages: [pl]\n").build()) as client:
        page.goto(f"{client.local}search.html")
        page.wait_for_selector("#search[data-state=done]")
        assert page.text_content("#total") == "2 obiekty"
