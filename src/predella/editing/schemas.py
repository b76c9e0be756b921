"""JSON Schemas for editors, from the declarations that the parser reads.

They offer keys and catch slips in them. Values are for `predella check` to judge, since an editor
takes `1708` for a number and `No` for a flag, and Predella does not.
"""

import json
from collections.abc import Iterator
from typing import Any

from predella.dimensions import ASPECTS
from predella.read.fields.declaration import Field, Struct, ValueType, struct_of
from predella.read.fields.kinds import FOLDERS, STRUCTS
from predella.read.fields.measurements import Dimensions
from predella.read.fields.provenance import ProvenanceValue
from predella.read.fields.timespans import Date
from predella.read.fields.values import FLAG, Anything, Choice, Translatable
from predella.read.settings import SETTINGS
from predella.read.tables.mapping import MAPPING

FOLDER = ".schemas"

Schema = dict[str, Any]

_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
_BY_LANGUAGE: Schema = {
    "type": "object",
    "propertyNames": {"pattern": "^[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*$"},
    "additionalProperties": _SCALAR,
}


def _of_struct(struct: Struct) -> Schema:
    return {
        "type": "object",
        "properties": {key: _of_field(field) for key, field in struct.fields.items()},
        "required": [key for key, field in struct.fields.items() if field.required],
        "additionalProperties": False,
    }


def _of_field(field: Field[Any]) -> Schema:
    one = _of_value(field.value)
    schema = {"anyOf": [one, {"type": "array", "items": one}]} if field.many else one
    return {"description": f"{field.help}\n\nExample: {field.key}: {field.example}", **schema}


def _of_value(value: ValueType[Any]) -> Schema:
    if isinstance(value, Anything):
        return {"type": ["object", "null"]}
    if isinstance(value, Choice):
        return {"anyOf": [{"enum": list(value.choices)}, _SCALAR]}
    if value is FLAG:
        return {"anyOf": [{"enum": [True, False]}, _SCALAR]}
    forms = [_SCALAR]
    if struct := struct_of(value):
        forms = [_SCALAR if struct.short or struct is not value else {"type": "null"}]
        forms.append(_of_struct(struct))
    if isinstance(value, Translatable | Date | ProvenanceValue):
        forms.append(_BY_LANGUAGE)
    if isinstance(value, Dimensions):
        keys = dict.fromkeys((*ASPECTS, "text", "unit", "part"), _SCALAR)
        forms.append({"type": "object", "properties": keys, "additionalProperties": _SCALAR})
    return {"anyOf": forms} if forms[1:] else forms[0]


def schemas() -> Iterator[tuple[str, str, Schema]]:
    """Each with its name, and a pattern for the files that it describes."""
    draft = {"$schema": "http://json-schema.org/draft-07/schema#"}
    yield "site", "content/site.yaml", draft | _of_struct(SETTINGS)
    yield "mapping", "content/**/*.map.yaml", draft | _of_struct(MAPPING)
    for folder, kind in FOLDERS.items():
        one = {"$ref": "#/definitions/record"}
        either = {"if": {"type": "array"}, "then": {"items": one}, "else": one}
        whole = draft | either | {"definitions": {"record": _of_struct(STRUCTS[kind])}}
        yield folder, f"content/{folder}/**/*.yaml", whole


def schema_files() -> dict[str, str]:
    """With the setting by which VS Code and github.dev find them."""
    files: dict[str, Any] = {}
    patterns: dict[str, list[str]] = {}
    for name, pattern, schema in schemas():
        files[f"{FOLDER}/{name}.json"] = schema
        others = [] if name in ("site", "mapping") else ["!**/*.map.yaml"]
        patterns[f"./{FOLDER}/{name}.json"] = [pattern, *others]
    files[".vscode/settings.json"] = {"yaml.schemas": patterns}
    files[".vscode/extensions.json"] = {"recommendations": ["redhat.vscode-yaml"]}
    return {path: json.dumps(value, indent=1) + "\n" for path, value in files.items()}
