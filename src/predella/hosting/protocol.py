"""What every host should answer. The patterns here suit Python, PCRE and JavaScript alike."""

from predella.project import urls

HTML = "text/html; charset=utf-8"
LINKED_ART = "https://linked.art/ns/v1/linked-art.json"

# A record or the dataset: what has a page at `PATH.html` and data at `PATH.jsonld`.
RESOURCE = f"(?:{'|'.join(urls.KINDS)})/(?!{urls.INDEX}(?![a-z0-9-]))[a-z0-9-]+|{urls.DATASET}"
IMAGE_SERVICE = "media/[a-z]+/[a-z0-9-]+/[a-z0-9-]+"
HIDDEN = rf"(?:.*/)?\.(?!well-known/).*|{urls.HEADERS}|{urls.REDIRECTS}"
# What follows the name of a folder that has moved. A slash in front would name another host.
REST_OF_PATH = "(?!/)[A-Za-z0-9_.,~/-]*"

# A build that read a stale ledger would forget the last publication.
LEDGER_CACHING = "no-cache"

# An Accept header with a profile holds quotes, so a browser sends a preflight request first.
PREFLIGHT = {
    "Allow": "GET, HEAD, OPTIONS",
    "Access-Control-Allow-Methods": "GET, HEAD, OPTIONS",
    "Access-Control-Allow-Headers": "*",
    "Access-Control-Max-Age": "86400",
}

# The Link header of each form of a resource. `{}` stands for the path of the resource's URI.
RECORD_LINK = (
    f'<{{}}.jsonld>; rel="describedby"; type="application/ld+json;profile=\'{LINKED_ART}\'"'
)
DATASET_LINK = '<{}.jsonld>; rel="describedby"; type="application/ld+json"'
PAGE_LINK = '<{}.html>; rel="alternate"; type="text/html"'

# Netlify counts calls of the edge function, so the many files that need none go past it.
PLAIN_FILES = (f"{urls.ASSETS}/*", f"{urls.SEARCH}/*", "media/*.jpg", "media/*.webp", "downloads/*")


def common_headers(policy: str) -> dict[str, str]:
    """Return the headers of every response, given the Content Security Policy."""
    return {
        "Access-Control-Allow-Origin": "*",
        "Access-Control-Expose-Headers": "Link, Content-Location",
        "X-Content-Type-Options": "nosniff",
        "Content-Security-Policy": policy,
    }


def content_security_policy() -> str:
    """Return the policy of every page, in a form that a meta element can carry too.

    Records cite images and recordings anywhere, which covers any map tiles too. The viewer reads
    the `info.json` of their image services.
    """
    return (
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self' https:;"
        " worker-src 'self'; font-src 'self'; manifest-src 'self'; img-src * data:; media-src *;"
        " base-uri 'none'; form-action 'self'"
    )
