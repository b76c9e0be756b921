import re
import runpy

import pytest
from support.shared import REPOSITORY

PAGES = [REPOSITORY / "README.md", *sorted((REPOSITORY / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("file", PAGES, ids=lambda file: file.name)


def example(name, language, number=0):
    text = (REPOSITORY / "docs" / name).read_text()
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)[number]


@each_page
def test_generated_tables_are_current(file):
    renewed = runpy.run_path(REPOSITORY / "docs/generate.py")["renewed"]
    assert renewed(file.read_text()) == file.read_text(), "run python docs/generate.py"


@pytest.mark.parametrize("file", [*PAGES, REPOSITORY / "CONTRIBUTING.md"], ids=lambda f: f.name)
def test_links_lead_somewhere(file):
    text = re.sub(r"```.*?```|`.*?`", "", file.read_text(), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]+)(?:#([^)]+))?\)", text):
        target = file.parent / path
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    assert [p.name for p in PAGES[1:] if f"(docs/{p.name})" not in PAGES[0].read_text()] == []


def test_the_examples_make_one_sound_project(project):
    parts = [("records.md", "yaml"), ("provenance.md", "yaml"), ("enrichments.md", "yaml", 1)]
    site = project(
        {
            "objects/jar.yaml": "".join(example(*part) for part in parts),
            "people/anna.yaml": "name: Anna de Wit",
            "enrichments/jar-title.yaml": example("enrichments.md", "yaml"),
            "pages/water.md": example("theme.md", "markdown"),
            "../templates/record.html": example("theme.md", "jinja"),
            "../templates/assets/custom.css": example("theme.md", "css"),
            "shapes/own.ttl": example("linked-art.md", "turtle"),
            "objects/cup.yaml": "date: 1800",
        }
    ).build()
    assert [(p.file, p.severity) for p in site.problems] == [
        ("content/objects/cup.yaml", "warning")
    ]
    assert "what it is made of" in site.problems[0].message + site.problems[0].hint
    text = site.text("object/rv-360-1")
    for words in ("Ask us about Water jar.", "This is a kendi.", "Bequest", "Water on board"):
        assert words in text
    assert site.page("object/rv-360-1").xpath("//link[@href='../assets/custom.css']")


def test_the_example_mapping_does_what_it_says(project):
    table = "ObjectID,Title,Titel,Artist,Artist role,Date,From,To,Condition,Insured value\n"
    table += "1,Jar|lid,Kruik,A|B,potter|painter,n/a,1700,1710,Chipped,9999\n"
    site = project(
        {
            "objects/objects.csv": table,
            "objects/objects.map.yaml": example("tables.md", "yaml"),
            "objects/images.csv": "ObjectID,File\n1,https://example.org/1.jpg\n",
        }
    ).build()
    assert site.problems == []
    text = site.text("object/1")
    assert all(words in text for words in ("Jar|lid", "Kruik", "painter", "Chipped", "CC BY 4.0"))
    assert "9999" not in text
