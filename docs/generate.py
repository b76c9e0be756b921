"""Writes the tables of the manual that come from the code.

    python docs/generate.py

Each stands between `<!-- generated: NAME -->` and `<!-- end -->`. A test fails when one is stale.
"""

import argparse
import re
from pathlib import Path

from predella import cli
from predella.model import ontology
from predella.read.fields.declaration import struct_of
from predella.read.fields.kinds import FOLDERS, STRUCTS
from predella.read.fields.registry import CSV_COLUMNS, FACTS
from predella.read.pages import FRONT_MATTER
from predella.read.settings import SETTINGS
from predella.read.tables import mapping, names
from predella.validate import crm_shapes
from predella.write.edm.properties import OF_OBJECTS

DOCS = Path(__file__).parent
REGION = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def table(head, rows):
    lines = [head, ["---"] * len(head), *rows]
    return "".join("| " + " | ".join(c.replace("|", r"\|") for c in row) + " |\n" for row in lines)


def keys(fields, with_linked_art=False):
    def row(field):
        kind = field.value.name + "; one or a list" * field.many + "; required" * field.required
        cells = [f"`{field.key}`", kind, field.help, f"`{field.example}`"]
        return cells + [field.linked_art] * with_linked_art

    head = ["Key", "Value", "Meaning", "Example"] + ["In Linked Art"] * with_linked_art
    return table(head, map(row, fields))


def within(structs):
    """The values that have keys of their own, at any depth, each name once."""
    found, waiting = {}, list(structs)
    for struct in waiting:
        for field in struct.fields.values():
            inner = struct_of(field.value)
            if inner and inner.name not in found:
                waiting.append(inner)
            if inner and len(inner.fields) > len(getattr(found.get(inner.name), "fields", ())):
                found[inner.name] = inner
    return "\n".join(
        f"### Keys of {name}\n\n{keys(s.fields.values())}" for name, s in found.items()
    )


def records():
    kinds = [struct for kind, struct in STRUCTS.items() if kind != "annotation"]
    common = [f for f in kinds[0].fields.values() if all(f in s.fields.values() for s in kinds)]
    parts = [f"## Any record but an enrichment\n\n{keys(common, True)}"]
    for folder, kind in FOLDERS.items():
        own = (f for f in STRUCTS[kind].fields.values() if kind == "annotation" or f not in common)
        parts.append(f"## {folder.capitalize()}\n\nIn `content/{folder}/`.\n\n{keys(own, True)}")
    return "\n".join([*parts, "## Values with keys of their own\n", within(STRUCTS.values())])


def commands():
    actions = cli.parser()._actions
    [group] = [action for action in actions if isinstance(action, argparse._SubParsersAction)]
    parts = []
    for name, parser in group.choices.items():
        rows = []
        for action in parser._actions[1:]:
            value = action.metavar or "|".join(action.choices or ())
            rows.append([f"`{' '.join([*action.option_strings, value]).strip()}`", action.help])
        parts.append(f"## predella {name}\n\n{parser.description}\n\n")
        parts[-1] += table(["Argument", "Meaning"], rows)
    return "\n".join(parts)


def crm():
    short, known = crm_shapes.short, ontology.properties()
    classes = sorted(crm_shapes.published_classes().items(), key=lambda pair: pair[1])
    rows = [
        [f"`{key}`", f"`{short(iri)}`"]
        + [f"`{short(side)}`" if side else "" for side in sides(known.get(iri))]
        for iri, key in sorted(crm_shapes.published_properties().items(), key=lambda p: p[::-1])
    ]
    return (
        "### Classes\n\n"
        + table(["Linked Art", "Class"], ([f"`{n}`", f"`{short(iri)}`"] for iri, n in classes))
        + "\n### Properties\n\n"
        + table(["Linked Art", "Property", "Domain", "Range"], rows)
    )


def sides(known):
    return (known.domain, known.range) if known else ("", "")


def edm():
    by_property = {}
    for key, property in OF_OBJECTS.items():
        by_property.setdefault(property, []).append(f"`{key}`")
    return table(["Key", "EDM"], ([", ".join(k), f"`{p}`"] for p, k in by_property.items()))


def facts():
    columns = {name: f"`{header}`" for _, header, name in CSV_COLUMNS}
    rows = []
    for name, spec in sorted(FACTS.items(), key=lambda item: item[1].page):
        search = f"filter `{spec.facet}`" if spec.facet else spec.search
        schema_org = spec.schema_org
        if not isinstance(schema_org, str):
            schema_org = "`, `".join(schema_org.values())
        properties = [f"`{property}`" if property else "" for property in (spec.edm, schema_org)]
        rows.append([f"`{name}`", spec.label, search, columns.get(name, ""), *properties])
    return table(["Fact", "Label", "Search", "Column", "EDM", "schema.org"], rows)


PARTS = {
    "facts": facts,
    "records": records,
    "settings": lambda: keys(SETTINGS.fields.values()) + "\n" + within([SETTINGS]),
    "mapping": lambda: (
        keys(mapping.MAPPING.fields.values())
        + f"\n### Keys of a column\n\n{keys(mapping.COLUMN.fields.values())}\n"
        + within([mapping.MAPPING])
    ),
    "id_columns": lambda: ", ".join(f"`{name}`" for name in names.ID_COLUMNS) + ".\n",
    "front_matter": lambda: keys(FRONT_MATTER.fields.values()),
    "commands": commands,
    "crm": crm,
    "edm": edm,
}


def renewed(text):
    return REGION.sub(lambda found: f"{found[1]}\n{PARTS[found[2]]()}\n{found[3]}", text)


if __name__ == "__main__":
    for page in DOCS.glob("*.md"):
        page.write_text(renewed(page.read_text("utf-8")), "utf-8", newline="\n")
