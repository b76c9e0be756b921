"""Netlify's edge function. Each build writes it anew, so it always fits the site that it serves."""

import json
from importlib.resources import files

from predella.hosting import accept, protocol
from predella.hosting.media_types import regex_of
from predella.hosting.rules import HostRules
from predella.project import urls


def function(rules: HostRules) -> str:
    """Return the JavaScript of a site's edge function."""
    base = rules.base
    site = {
        "base": base,
        "folders": rules.folders,
        "sharded": rules.layout.sharded,
        "redirects": dict(rules.redirects),
        "gone": sorted(rules.gone),
        "notFound": urls.NOT_FOUND,
        "dataset": urls.DATASET,
        "headers": protocol.common_headers(rules.policy),
        "preflight": protocol.PREFLIGHT,
        "types": [(regex_of(glob), type) for glob, type in rules.all_media_types.items()],
        "resource": protocol.RESOURCE,
        "imageService": protocol.IMAGE_SERVICE,
        "recordLink": protocol.RECORD_LINK,
        "datasetLink": protocol.DATASET_LINK,
        "pageLink": protocol.PAGE_LINK,
        "steps": accept.STEPS,
        "unnamed": accept.UNNAMED,
        "trim": accept.TRIM,
        "dataWins": accept.DATA_WINS,
    }
    # Netlify counts calls of the function, so the many files that need none go past it.
    plain = (f"{urls.ASSETS}/*", f"{urls.SEARCH}/*", "media/*.jpg", "media/*.webp", "downloads/*")
    config = {
        "path": f"{base}*",
        "excludedPath": [base + glob for glob in plain],
        "onError": "bypass",
    }
    return (
        "// Written by Predella with each build.\n"
        f"const site = {json.dumps(site, sort_keys=True)};\n"
        f"export const config = {json.dumps(config)};\n\n"
    ) + files(__package__).joinpath("edge.js").read_text(encoding="utf-8")
