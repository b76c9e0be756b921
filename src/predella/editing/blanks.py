"""A blank record, with each key explained."""

import json
import re
import textwrap

from predella.editing.schemas import FOLDER
from predella.read.fields.kinds import STRUCTS

_PLAIN = re.compile(r"\w[\w ./-]*\w|\w")


def yaml_text(text: str) -> str:
    """Return a text as YAML, in quotes only where they are needed."""
    is_plain = _PLAIN.fullmatch(text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def schema_line(name: str, depth: int) -> str:
    """Return the comment by which editors other than VS Code find a file's schema."""
    return f"# yaml-language-server: $schema={'../' * depth}{FOLDER}/{name}.json\n"


def blank_record(kind: str, id: str) -> str:
    """Return the text of a new record, with every key in a comment."""
    lines = ["# Remove the # before the keys that you need, and replace the examples."]
    lines += ["", f"id: {yaml_text(id)}"]
    fields = STRUCTS[kind].fields
    is_draft = any(field.required for field in fields.values())  # or the blank would stop a build
    if is_draft:
        lines += ["", "## Remove this line when the required keys are there.", "draft: true"]
    for key, field in fields.items():
        if key != "id" and not (key == "draft" and is_draft):
            help = field.help.replace("`", "") + " Required." * field.required
            lines += ["", *(f"## {line}" for line in textwrap.wrap(help, 96))]
            lines.append(f"#{key}: {field.example}")
    return "\n".join(lines) + "\n"
