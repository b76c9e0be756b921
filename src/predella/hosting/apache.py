"""The `.htaccess` file, for Apache 2.4 with mod_rewrite, mod_headers and mod_setenvif."""

import re
from collections.abc import Iterator

from predella.hosting import accept, protocol
from predella.hosting.media_types import regex_of
from predella.hosting.routes import innermost_folder
from predella.hosting.rules import HostRules
from predella.project import urls


def configuration(rules: HostRules) -> str:
    """Return the text of a site's `.htaccess`."""
    lines = (
        "# Written by Predella with each build.",
        "Options -Indexes -MultiViews",
        f"DirectoryIndex {urls.HOME}",
        "AddCharset utf-8 .html .js .css .txt",
        "RemoveEncoding .gz",
        f"ErrorDocument 404 {rules.base}{urls.NOT_FOUND}",
        f"ErrorDocument 410 {rules.base}%{{ENV:PREDELLA_TOMBSTONE}}",
        # Or `search` would be sent on to the folder of that name, and not to `search.html`.
        "<If \"-f '%{REQUEST_FILENAME}.html'\">",
        "  DirectorySlash Off",
        "</If>",
        *_scores(),
        *_rewrites(rules),
        *_headers(rules),
    )
    return "".join(f"{line}\n" for line in lines)


def _quoted(text: str) -> str:
    return '"{}"'.format(text.replace('"', r"\""))


def _scores() -> Iterator[str]:
    names = {"data": "PREDELLA_DATA", "page": "PREDELLA_PAGE"}
    yield from (f"SetEnvIf Request_Method . {name}={accept.UNNAMED}" for name in names.values())
    for side, pattern, score in accept.STEPS:
        yield f'SetEnvIfNoCase Accept "{pattern}" {names[side]}={score}'
    yield from (f'SetEnvIf {name} "{accept.TRIM}" {name}=$1$2' for name in names.values())


def _rewrites(rules: HostRules) -> Iterator[str]:
    base = rules.base
    yield "RewriteEngine On"
    yield f"RewriteBase {base}"
    # The page of an error is fetched by a second pass, which must reach the file.
    yield "RewriteCond %{ENV:REDIRECT_STATUS} ."
    yield "RewriteRule ^ - [L]"
    yield "RewriteCond %{REQUEST_METHOD} =OPTIONS"
    yield "RewriteRule ^ - [R=204]"
    yield "RewriteCond %{REQUEST_METHOD} !^(GET|HEAD)$"
    yield "RewriteRule ^ - [R=405]"
    yield f"RewriteRule ^(?:{protocol.HIDDEN})$ - [R=404]"
    yield from _routes(rules)
    yield f"RewriteRule ^({protocol.IMAGE_SERVICE})$ {base}$1/info.json [R=303,L]"
    yield f"RewriteCond %{{ENV:PREDELLA_DATA}}:%{{ENV:PREDELLA_PAGE}} {accept.DATA_WINS}"
    yield f"RewriteRule ^({protocol.RESOURCE})$ $1.jsonld [L,E=PREDELLA_FILE:$1.jsonld]"
    yield f"RewriteRule ^({protocol.RESOURCE})$ $1.html [L,E=PREDELLA_FILE:$1.html]"
    yield "RewriteCond %{REQUEST_FILENAME}.html -f"
    yield "RewriteRule ^(.*[^/])$ $1.html [L]"
    yield "RewriteCond %{REQUEST_FILENAME} -d"
    yield f"RewriteCond %{{REQUEST_FILENAME}}/{urls.HOME} !-f"
    yield "RewriteRule ^ - [R=404]"


def _routes(rules: HostRules) -> Iterator[str]:
    """Yield the rules of former addresses. Apache reads them for each request, so they are few."""
    base, language = rules.base, "({})".format("|".join(rules.folders))
    form = r"(\.html|\.jsonld|)"
    for former, present in rules.moved_records.items():
        yield f"RewriteRule ^{language}{re.escape(former)}{form}$ {base}$1{present}$2 [R=301,L]"
    for path in rules.gone_records:
        yield f"RewriteRule ^{language}{re.escape(path)}{form}$ {_gone(f'$1{path}.html')}"
    for path, target, status in rules.other_routes():
        answer = f"{base}{target} [R=301,L]" if status == 301 else _gone(target)
        yield f"RewriteRule ^{re.escape(path)}$ {answer}"
    folders = rules.former_folders
    for folder, moved_to in folders.items():
        start = f"RewriteRule ^{re.escape(folder)}"
        if moved_to is not None:
            yield f"{start}({protocol.REST_OF_PATH})$ {base}{moved_to}$1 [R=301,L]"
            continue
        yield "RewriteCond %{REQUEST_FILENAME} !-f"
        yield f"{start} {_gone(urls.NOT_FOUND)}"
        if innermost_folder(folder[:-1], folders):  # its files must not move with the outer one
            yield f"{start} - [L]"


def _gone(page: str) -> str:
    return f"- [G,E=PREDELLA_TOMBSTONE:{page}]"


def _headers(rules: HostRules) -> Iterator[str]:
    base, start = rules.base, f"^{re.escape(rules.base)}"
    for name, value in protocol.common_headers(rules.policy).items():
        yield f"Header always set {name} {_quoted(value)}"
    for name, value in protocol.PREFLIGHT.items():
        yield f"Header always set {name} {_quoted(value)} \"expr=%{{REQUEST_METHOD}} == 'OPTIONS'\""
    for glob, type in rules.all_media_types.items():
        matches = f"%{{REQUEST_URI}} =~ m#{start}{regex_of(glob)}$#"
        yield f'Header set Content-Type {_quoted(type)} "expr={matches}"'
    is_ledger = f"\"expr=%{{REQUEST_URI}} == '{base}{urls.LEDGER}'\""
    yield f"Header set Cache-Control {protocol.LEDGER_CACHING} {is_ledger}"
    chosen = "REDIRECT_PREDELLA_FILE"
    was_chosen = f"\"expr=%{{REQUEST_STATUS}} -lt 400 && -n reqenv('{chosen}')\""
    yield f"Header merge Vary Accept {was_chosen}"
    yield f"Header set Content-Location {base}%{{{chosen}}}e {was_chosen}"
    language = "(?:{})".format("|".join(rules.folders))
    for name, pattern, link in (
        ("RECORD", rf"{language}({protocol.RESOURCE})\.html", protocol.RECORD_LINK),
        ("DATASET", rf"{language}({urls.DATASET})\.html", protocol.DATASET_LINK),
        ("PAGE", rf"({protocol.RESOURCE})\.jsonld", protocol.PAGE_LINK),
    ):
        variable = f"PREDELLA_{name}_LINK"
        yield f'SetEnvIf Request_URI "{start}{pattern}$" {variable}=$1'
        is_set = f"\"expr=%{{REQUEST_STATUS}} -lt 400 && -n reqenv('{variable}')\""
        yield f"Header set Link {_quoted(link.format(f'{base}%{{{variable}}}e'))} {is_set}"
