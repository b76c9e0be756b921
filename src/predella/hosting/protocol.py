"""What every host should answer. The patterns here suit Python, PCRE and JavaScript alike."""

import re

from predella.project import urls

HTML = "text/html; charset=utf-8"
_LINKED_ART = "https://linked.art/ns/v1/linked-art.json"


def _json_ld(profile: str) -> str:
    return f'application/ld+json;profile="{profile}"'


# No two of these may match one path, nor hold two stars: Cloudflare would join or refuse them.
MEDIA_TYPES = {
    **{f"{kind}/*.jsonld": _json_ld(_LINKED_ART) for kind in urls.KINDS},
    urls.DATASET_DATA: "application/ld+json",
    "annotation/*.jsonld": _json_ld("http://www.w3.org/ns/anno.jsonld"),
    "activity/*.jsonld": _json_ld("http://iiif.io/api/discovery/1/context.json"),
    "links/*.jsonld": _json_ld("https://linked.art/ns/v1/search.json"),
    "iiif/*.json": _json_ld("http://iiif.io/api/presentation/3/context.json"),
    "media/*/info.json": _json_ld("http://iiif.io/api/image/3/context.json"),
    "media/*.vtt": "text/vtt; charset=utf-8",
    "edm/*.xml": "application/rdf+xml",
    "downloads/*.zip": "application/zip",
    "downloads/*.gz": "application/gzip",
    "downloads/*.csv": "text/csv; charset=utf-8",
    f"{urls.SHAPES}/*.ttl": "text/turtle; charset=utf-8",
}

# A record or the dataset: what has a page at `PATH.html` and data at `PATH.jsonld`.
RESOURCE = f"(?:{'|'.join(urls.KINDS)})/(?!{urls.INDEX}(?![a-z0-9-]))[a-z0-9-]+|{urls.DATASET}"
IMAGE_SERVICE = "media/[a-z]+/[a-z0-9-]+/[a-z0-9-]+"
HIDDEN = rf"(?:.*/)?\.(?!well-known/).*|{urls.HEADERS}|{urls.REDIRECTS}"

# An Accept header with a profile holds quotes, for which a browser asks leave first.
PREFLIGHT = {
    "Allow": "GET, HEAD, OPTIONS",
    "Access-Control-Allow-Methods": "GET, HEAD, OPTIONS",
    "Access-Control-Allow-Headers": "*",
    "Access-Control-Max-Age": "86400",
}

# The Link header of each form of a resource. `{}` stands for the path of the resource's URI.
RECORD_LINK = (
    f'<{{}}.jsonld>; rel="describedby"; type="application/ld+json;profile=\'{_LINKED_ART}\'"'
)
DATASET_LINK = '<{}.jsonld>; rel="describedby"; type="application/ld+json"'
PAGE_LINK = '<{}.html>; rel="alternate"; type="text/html"'


def pattern_of(glob: str) -> str:
    return re.escape(glob).replace(r"\*", ".*")


def common_headers(policy: str) -> dict[str, str]:
    return {
        "Access-Control-Allow-Origin": "*",
        "Access-Control-Expose-Headers": "Link, Content-Location",
        "X-Content-Type-Options": "nosniff",
        "Content-Security-Policy": policy,
    }


def content_security_policy() -> str:
    """Holds nothing that a meta element cannot carry.

    Records cite images and recordings anywhere, which covers any map tiles too.
    The viewer reads the `info.json` of their image services.
    """
    return (
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self' https:;"
        " worker-src 'self'; font-src 'self'; manifest-src 'self'; img-src * data:; media-src *;"
        " base-uri 'none'; form-action 'self'"
    )
