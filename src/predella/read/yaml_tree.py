"""Parse YAML into a tree with lines, in which every scalar is text.

The tree is built from libyaml's events rather than by its composer, which recurses without a
limit and would let YAML guess that `No` is false and `02142` is octal.
"""

import re
from typing import Any

import yaml
from yaml import events

from predella.problems import Fault, Unreadable, quoted
from predella.read.tree import (
    MAX_NESTING,
    Items,
    Mapping,
    SourceLocation,
    Tree,
    code_fence,
    repeated_key,
    too_deep,
    writable,
    writable_file,
)

MAX_ALIASED = 1_000_000  # values that the aliases of one file may stand for
_NOTHING = ("", "~", "null")
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def parse_yaml(text: str) -> Tree:
    """Parse YAML, or raise `Unreadable`. Several documents in one file are read as a list."""
    builder = _Builder(escapes="\\" in text)
    # libyaml counts these two as line ends, and an editor does not.
    text = writable_file(text, builder.faults).replace("\u2028", " ").replace("\u2029", " ")
    loader = _Loader(text)
    documents = Items()
    try:
        builder.fill(documents, loader.get_event, 0)
    except yaml.YAMLError as failure:
        raise _explain(failure, text.split("\n")) from None
    finally:
        loader.dispose()
    return Tree(documents[0] if len(documents) == 1 else documents, builder.faults)


class _Builder:
    """Builds a tree from the parser's events, within the limits on nesting and aliases."""

    def __init__(self, escapes: bool) -> None:
        self.faults: list[tuple[Fault, SourceLocation]] = []
        self._escapes = escapes
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._aliased = 0

    def fill(self, items: Items, next_event: Any, depth: int) -> None:
        """Append values to `items` until the list or the file ends."""
        while True:
            event = next_event()
            kind = type(event)
            if kind is events.SequenceEndEvent or kind is events.StreamEndEvent:
                return
            if isinstance(event, events.NodeEvent):
                items.append(self._value(event, next_event, depth))
                items.lines.append(_line(event))

    def _value(self, event: Any, next_event: Any, depth: int) -> Any:
        kind = type(event)
        if kind is events.AliasEvent:
            return self._alias(event)
        if event.tag is not None and not event.tag.startswith("tag:yaml.org"):
            message = f"{quoted(event.tag)} is read as an instruction, not as text"
            raise Unreadable("yaml-syntax", message, _QUOTE, _line(event))
        value: Any
        if kind is events.ScalarEvent:
            value = event.value
            if not event.style and value in _NOTHING:
                value = None
            elif self._escapes:
                value = writable(value, SourceLocation(_line(event)), self.faults)
        elif depth >= MAX_NESTING:
            raise too_deep(_line(event))
        elif kind is events.SequenceStartEvent:
            value = Items()
            self.fill(value, next_event, depth + 1)
        else:
            value = self._mapping(Mapping(_line(event)), next_event, depth + 1)
        if event.anchor is not None:
            self._anchors[event.anchor] = (value, _size(value, depth, _line(event)))
        return value

    def _mapping(self, mapping: Mapping, next_event: Any, depth: int) -> Mapping:
        lines = mapping.lines
        while type(event := next_event()) is not events.MappingEndEvent:
            line = event.start_mark.line + 1
            if type(event) is not events.ScalarEvent:
                message = "a text that starts with {{ or [ is read as a list of keys"
                raise Unreadable("yaml-syntax", message, _QUOTE, line)
            key = event.value
            if self._escapes:
                key = writable(key, SourceLocation(line), self.faults)
            value = self._value(next_event(), next_event, depth)
            if key in mapping:
                self.faults.append((repeated_key(key, lines[key]), SourceLocation(line, key)))
            else:
                mapping[key] = value
                lines[key] = line
        if "<<" in mapping:
            _merge_defaults(mapping)
        return mapping

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            message = f"*{event.anchor} is read as a repeat of a value marked &{event.anchor}"
            raise Unreadable("yaml-syntax", message + ", and there is none", _QUOTE, _line(event))
        value, size = self._anchors[event.anchor]
        self._aliased += size
        if self._aliased > MAX_ALIASED:
            raise Unreadable(
                "too-many-aliases",
                f"the aliases in this file repeat more than {MAX_ALIASED:,} values",
                "split the file, or give the repeated value a record and refer to that",
                _line(event),
            )
        return value


def _line(event: Any) -> int:
    line: int = event.start_mark.line + 1
    return line


def _size(value: Any, depth: int, line: int) -> int:
    if isinstance(value, str) or value is None:
        return 1 + len(value or "") // 100
    if depth > MAX_NESTING:
        raise too_deep(line)
    parts = value.values() if isinstance(value, dict) else value
    return 1 + sum(_size(part, depth + 1, line) for part in parts)


def _merge_defaults(mapping: Mapping) -> None:
    defaults = mapping["<<"] if type(mapping["<<"]) is Items else [mapping["<<"]]
    if all(type(default) is Mapping for default in defaults):
        del mapping["<<"]
        for default in defaults:
            for key, value in default.items():
                mapping.setdefault(key, value)
                mapping.lines.setdefault(key, default.lines[key])


_QUOTE = 'put the whole text in quotes, as in title: "Study: a hand"'
_INDENT = "keys that belong together must start in the same column; indent with spaces"
_ODD_SPACE = re.compile(r"[ -]*(?:[\w@.]+:)?[\xa0\u202f\u3000]")
_EXPLANATIONS = (
    ("mapping values are not allowed", "a colon here is read as the start of a new key", _QUOTE),
    ("could not find expected ':'", "this line has no key", "write key: value, with a space"),
    ("expected ',' or", "a bracket is opened here and not closed", "close it, or " + _QUOTE),
    ("end of stream|document indicator", "a quote is opened here and not closed", "close it"),
    ("escape|hexdecimal", "a backslash in double quotes has a meaning", "use single quotes"),
    ("cannot start any token|alphabetic or numeric", "a text cannot start with this sign", _QUOTE),
)


def _explain(failure: yaml.YAMLError, lines: list[str]) -> Unreadable:
    """Turn the parser's error into a message that names the likely slip."""
    problem = str(getattr(failure, "problem", None) or failure)
    mark = getattr(failure, "problem_mark", None)
    line = min(mark.line, len(lines) - 1) + 1 if mark else 1
    text = lines[line - 1]
    if "nesting depth" in problem:  # libyaml reads ahead, and so can get there before we do
        return too_deep(line)
    if text.startswith("```"):
        return code_fence("yaml-syntax", line)
    # The parser may notice this only on the next line.
    for number in range(max(line - 1, 1), line + 1):
        if _ODD_SPACE.match(lines[number - 1]):
            message = "this line has a no-break space, as text copied from a web page does"
            hint = "type the spaces before and after the key again"
            return Unreadable("yaml-syntax", message, hint, number)
    if re.match(r" *\t", text):
        return Unreadable("yaml-syntax", "this line is indented with a tab", _INDENT, line)
    for pattern, message, hint in _EXPLANATIONS:
        if re.search(pattern, problem):
            if "colon" in message and text.count(": ") + text.endswith(":") < 2:
                break
            opened = getattr(failure, "context_mark", None)
            return Unreadable("yaml-syntax", message, hint, opened.line + 1 if opened else line)
    if re.search(r""":\s+["'\[{|>].*["'\]}] *[^\s,\]}]|:\s+[|>]\S""", text):
        message = "the text goes on after its closing quote or bracket"
        return Unreadable("yaml-syntax", message, _QUOTE, line)
    return Unreadable("yaml-syntax", "this line does not fit with those above it", _INDENT, line)
