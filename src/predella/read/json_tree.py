"""Parse JSON into a tree with lines."""

import json
import re
from collections.abc import Iterator
from typing import Any

from predella.problems import Fault, Unreadable
from predella.read.tree import (
    MAX_NESTING,
    Items,
    Mapping,
    Number,
    SourceLocation,
    Tree,
    code_fence,
    repeated_key,
    too_deep,
    writable,
    writable_file,
)

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"(\s*:)?|[{}\[\]]')


def parse_json(text: str) -> Tree:
    """Parse JSON, or raise `Unreadable`. Several values, as in JSON Lines, are read as a list."""
    faults: list[tuple[Fault, SourceLocation]] = []
    text = writable_file(text, faults)
    places = iter(list(_places_of_maps(text)))

    def adopt(value: Any, location: SourceLocation) -> Any:
        if type(value) is str:
            return writable(value, location, faults)
        if type(value) is not list:
            return value
        items = Items()
        items.extend(adopt(item, location) for item in value)
        items.lines = [item.line if type(item) is Mapping else location.line for item in items]
        return items

    def build(pairs: list[tuple[str, Any]]) -> Mapping:
        start, *key_lines = next(places)
        mapping = Mapping(start)
        for (key, value), line in zip(pairs, key_lines, strict=True):
            key = writable(key, SourceLocation(line), faults)
            location = SourceLocation(line, key)
            if key in mapping:
                faults.append((repeated_key(key, mapping.lines[key]), location))
            else:
                mapping[key] = adopt(value, location)
                mapping.lines[key] = line
        return mapping

    decoder = json.JSONDecoder(
        object_pairs_hook=build,
        parse_float=Number,
        parse_int=Number,
        parse_constant=str,
        strict=False,
    )
    values, end = [], 0
    try:
        while start := re.compile(r"\S").search(text, end):
            value, end = decoder.raw_decode(text, start.start())
            values.append(value)
    except json.JSONDecodeError as failure:
        raise _explain(failure) from None
    return Tree(adopt(values[0] if len(values) == 1 else values, SourceLocation(1)), faults)


def _explain(failure: json.JSONDecodeError) -> Unreadable:
    line, rest = failure.lineno, failure.doc[failure.pos :]
    before = failure.doc[: failure.pos].rstrip()
    if rest.startswith("```"):
        return code_fence("json-syntax", line)
    if rest.startswith(("//", "/*", "#")):
        cause, hint = "it cannot hold comments", "remove the comment"
    elif before.endswith(",") and rest.startswith(("}", "]")):
        cause, hint = "a comma stands after the last value", "remove that comma"
        line = before.count("\n") + 1
    else:
        cause = f"{failure.msg.lower().removesuffix(' at')} at column {failure.colno}"
        hint = "look for a missing or extra comma, quote or bracket here or on the line above"
    return Unreadable("json-syntax", f"this is not valid JSON: {cause}", hint, line)


def _places_of_maps(text: str) -> Iterator[list[int]]:
    """Yield each map's first line and then its keys' lines, in the order in which the maps close.

    That is the order in which the decoder, which knows no lines, hands them over.
    """
    opened: list[list[int]] = []
    line, counted = 1, 0
    for token in _TOKEN.finditer(text):
        line += text.count("\n", counted, token.start())
        counted = token.start()
        sign = text[counted]
        if sign in "{[":
            opened.append([line])
            if len(opened) > MAX_NESTING:
                raise too_deep(line)
        elif not opened:
            continue
        elif token[1]:
            opened[-1].append(line)
        elif sign == "}":
            yield opened.pop()
        elif sign == "]":
            opened.pop()
