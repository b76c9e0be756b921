"""Changing a YAML file in one place, with its comments and its layout left as they are."""

import re
from collections.abc import Sequence

import yaml

from predella.problems import Refused


def with_key(text: str, key: str, value: str) -> str:
    """Return the text with a key of its top level set to a value, which is YAML already."""
    root = _root_of(text)
    for name, old in root.value if root else ():
        if name.value == key:
            return f"{text[: name.start_mark.index]}{key}: {value}{text[old.end_mark.index :]}"
    if not root:
        return f"{text.rstrip()}{_newline(text)}{key}: {value}{_newline(text)}".lstrip()
    first = root.value[0][0].start_mark if root.value else None
    if root.flow_style:
        start = root.start_mark.index + 1
        return f"{text[:start]}{key}: {value}, {text[start:]}"
    assert first is not None
    start = _start_of_comments(text, first.index - first.column)
    return f"{text[:start]}{' ' * first.column}{key}: {value}{_newline(text)}{text[start:]}"


def with_entries(text: str, key: str, lines: Sequence[str]) -> str:
    """Return the text with further entries under a key. `lines` are indented by two spaces."""
    root, newline = _root_of(text), _newline(text)
    node = next((value for name, value in root.value if name.value == key), None) if root else None
    if root and root.flow_style and not isinstance(node, yaml.MappingNode):
        start = root.start_mark.index + 1
        return with_entries(f"{text[:start]}{key}: {{}}, {text[start:]}", key, lines)
    if node is None:
        return newline.join((text.rstrip(), f"{key}:", *lines, "")).lstrip()
    if isinstance(node, yaml.MappingNode) and node.flow_style:
        entries = [line.partition("  # ")[0] for line in map(str.strip, lines) if line[0] != "#"]
        before = text[: node.end_mark.index - 1].rstrip(" ")
        comma = ", " if node.value and not re.search(r",\s*$", before) else ""
        joined = "".join(entry if entry[0] == ":" else f", {entry}" for entry in entries)
        return f"{before}{comma}{joined[2:]}{text[node.end_mark.index - 1 :]}"
    indent, last = " " * ((root.start_mark.column if root else 0) + 2), node
    if isinstance(node, yaml.MappingNode):
        indent = " " * node.value[0][0].start_mark.column
    while isinstance(last, yaml.CollectionNode) and not last.flow_style:
        last = last.value[-1][1] if isinstance(last, yaml.MappingNode) else last.value[-1]
    end = last.end_mark.index
    if last.end_mark.column:
        end = text.find("\n", end) + 1 or len(text)
    added = "".join(indent + line[2:] + newline for line in lines)
    return text[:end].rstrip("\r\n") + newline + added + text[end:]


def _root_of(text: str) -> yaml.MappingNode | None:
    try:
        root = yaml.compose(text, yaml.SafeLoader)
    except yaml.YAMLError as failure:
        raise Refused("the file is not sound YAML; `predella check` says where") from failure
    return root if isinstance(root, yaml.MappingNode) else None


def _start_of_comments(text: str, index: int) -> int:
    """Step back over the comments that belong to the first key, but not over the schema's line."""
    lines = text[:index].splitlines(keepends=True)
    while lines and lines[-1].lstrip().startswith("#") and "$schema" not in lines[-1]:
        lines.pop()
    return len("".join(lines))


def _newline(text: str) -> str:
    return "\r\n" if "\r\n" in text else "\n"
