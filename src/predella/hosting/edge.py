"""Netlify's edge function. Each build writes it anew, so it always fits the site that it serves."""

import json
from importlib.resources import files

from predella.hosting import accept, protocol
from predella.hosting.media_types import overlap, regex_of
from predella.hosting.rules import HostRules
from predella.hosting.static import RedirectsFile
from predella.project import urls


def function(rules: HostRules) -> str:
    """Return the JavaScript of a site's edge function."""
    base = rules.base
    site = {
        "base": base,
        "folders": rules.folders,
        "sharded": rules.layout.sharded,
        "redirects": rules.moved_records,
        "gone": rules.gone_records,
        "routes": {path: (status, target) for path, target, status in rules.other_routes()},
        "formerFolders": rules.former_folders,
        "restOfPath": protocol.REST_OF_PATH,
        "ledger": urls.LEDGER,
        "ledgerCaching": protocol.LEDGER_CACHING,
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
    config = {
        "path": f"{base}*",
        "excludedPath": [base + glob for glob in _files_left_to_netlify(rules)],
        "onError": "bypass",
    }
    return (
        "// Written by Predella with each build.\n"
        f"const site = {json.dumps(site, sort_keys=True)};\n"
        f"export const config = {json.dumps(config)};\n\n"
    ) + files(__package__).joinpath("edge.js").read_text(encoding="utf-8")


def _files_left_to_netlify(rules: HostRules) -> list[str]:
    """Return the patterns of the plain files whose routes are all in `_redirects`."""
    file = RedirectsFile(rules)
    paths = [route.path for route in rules.file_routes()]
    paths += [f"{folder}*" for folder in rules.former_folders]
    missing = [path for path in paths if not file.has_rule(path)]
    return [
        glob for glob in protocol.PLAIN_FILES if not any(overlap(path, glob) for path in missing)
    ]
