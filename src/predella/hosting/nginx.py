"""The settings to include in an nginx `server` block."""

import re
from collections.abc import Iterator

from predella.hosting import accept, protocol
from predella.hosting.media_types import regex_of
from predella.hosting.routes import innermost_folder
from predella.hosting.rules import HostRules
from predella.project import urls

_TRY_FILES = "try_files $uri $uri.html $uri/ =404;"


def configuration(rules: HostRules) -> str:
    """Return the text of a site's `nginx.conf`."""
    return "".join(f"{line}\n" for line in _lines(rules))


def _quoted(text: str) -> str:
    return '"{}"'.format(text.replace('"', r"\""))


def _lines(rules: HostRules) -> Iterator[str]:
    base, start = rules.base, f"^{re.escape(rules.base)}"
    tombstone = f"@predella_gone_{urls.short_hash(base)}"
    # A block with an add_header of its own inherits none, so what varies goes through variables.
    headers = protocol.common_headers(rules.policy)
    common = [f"  add_header {name} {_quoted(value)} always;" for name, value in headers.items()]

    yield "# Written by Predella with each build. Include it in a server block, and reload nginx."
    yield f'if ($request_method = OPTIONS) {{ rewrite "{start}" {base}.options last; }}'
    yield f"location = {base}.options {{"
    yield "  internal;"
    yield from common
    yield from (f"  add_header {n} {_quoted(v)};" for n, v in protocol.PREFLIGHT.items())
    yield "  return 204;"
    yield "}"
    yield f"location {tombstone} {{"
    yield from common
    yield "  charset utf-8;"
    yield "  try_files $predella_tombstone =410;"
    yield "}"
    # What is not found is looked up again under this name, to tell whether its folder is gone.
    missing = f"{base}.missing"
    yield f"location ^~ {missing}/ {{"
    yield "  internal;"
    yield "  recursive_error_pages off;"
    yield f"  error_page 404 {base}{urls.NOT_FOUND};"
    yield f"  error_page 410 {tombstone};"
    for folder, target in rules.former_folders.items():
        if target is None:
            yield f"  location {missing}{base}{folder} {{ {_gone(base + urls.NOT_FOUND)} }}"
    yield "  return 404;"
    yield "}"
    yield f"location ^~ {base} {{"
    yield from common
    yield "  add_header Link $predella_link;"
    yield "  add_header Vary $predella_vary;"
    yield "  add_header Content-Location $predella_file;"
    yield "  add_header Cache-Control $predella_caching;"
    yield "  uninitialized_variable_warn off;"
    yield "  absolute_redirect off;"
    yield "  charset utf-8;"
    yield f"  index {urls.HOME};"
    yield "  recursive_error_pages on;"
    yield f"  error_page 403 404 = {missing}$uri;"
    yield f"  error_page 410 {tombstone};"
    yield f"  {_TRY_FILES}"
    yield from (f"  {line}" for line in _routes(rules, start))
    yield from (f"  {line}" for line in _locations(rules, start))
    yield "}"
    # nginx refuses a variable that is set nowhere, as in a site that has withdrawn nothing.
    yield f'location = {base}.tombstone {{ internal; set $predella_tombstone ""; }}'


def _gone(page: str) -> str:
    return f"set $predella_tombstone {page}; return 410;"


def _routes(rules: HostRules, start: str) -> Iterator[str]:
    """Yield the locations of former addresses, which nginx finds in a tree."""
    base, folders = rules.base, rules.former_folders
    for path, target, status in rules.routes():
        moved = f"return 301 {base}{target}$is_args$args;"
        yield f"location = {base}{path} {{ {moved if status == 301 else _gone(base + target)} }}"
    for folder, moved_to in folders.items():
        if moved_to is not None:
            pattern = f'"{start}{re.escape(folder)}({protocol.REST_OF_PATH})$"'
            rewrite = f"rewrite {pattern} {base}{moved_to}$1 permanent;"
            yield f"location ^~ {base}{folder} {{ {rewrite} return 404; }}"
        elif innermost_folder(folder[:-1], folders):  # its files must not move with the outer one
            yield f"location {base}{folder} {{ {_TRY_FILES} }}"


def _locations(rules: HostRules, start: str) -> Iterator[str]:
    base = rules.base
    yield f'location ~ "{start}(?:{protocol.HIDDEN})$" {{ return 404; }}'
    yield f'location ~ "{start}({protocol.IMAGE_SERVICE})$" {{ return 303 {base}$1/info.json; }}'

    yield f'location ~ "{start}(?<predella_path>{protocol.RESOURCE})$" {{'
    yield from (f"  {line}" for line in _negotiation(base))
    yield "}"
    language = "(?:{})".format("|".join(rules.folders))
    for names, link in (
        (urls.DATASET, protocol.DATASET_LINK),
        (protocol.RESOURCE, protocol.RECORD_LINK),
    ):
        yield rf'location ~ "{start}{language}({names})(?:\.html)?$" {{'
        yield f"  set $predella_link {_quoted(link.format(base + '$1'))};"
        yield "  try_files $uri $uri.html =404;"
        yield "}"
    for glob, type in rules.all_media_types.items():
        yield f'location ~ "{start}{regex_of(glob)}$" {{'
        yield f"  types {{ }} default_type {_quoted(type)}; charset off;"
        if glob == urls.LEDGER:
            yield f"  set $predella_caching {protocol.LEDGER_CACHING};"
        if glob == urls.DATASET_DATA or glob.partition("/")[0] in urls.KINDS:
            link = _quoted(protocol.PAGE_LINK.format("$1"))
            yield rf'  if ($uri ~ "^([\w./~-]+)\.jsonld$") {{ set $predella_link {link}; }}'
        yield "}"


def _negotiation(base: str) -> Iterator[str]:
    sides = ("data", "page")
    yield from (f'set $predella_{side} "{accept.UNNAMED}";' for side in sides)
    for side, pattern, score in accept.STEPS:
        yield f'if ($http_accept ~* "{pattern}") {{ set $predella_{side} "{score}"; }}'
    for name in (f"$predella_{side}" for side in sides):
        yield f'if ({name} ~ "{accept.TRIM}") {{ set {name} $1$2; }}'
    yield 'set $predella_scores "$predella_data:$predella_page";'
    yield f"set $predella_file {base}$predella_path.html;"
    data = f"set $predella_file {base}$predella_path.jsonld;"
    yield f'if ($predella_scores ~ "{accept.DATA_WINS}") {{ {data} }}'
    yield "set $predella_vary Accept;"
    yield "rewrite ^ $predella_file last;"
