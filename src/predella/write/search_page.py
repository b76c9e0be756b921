"""The page that reads the search index."""

import json

from predella.project import urls
from predella.write.pages import Page, Pages

# Each facet with the field that gives its heading.
_FACETS = {
    "type": "types",
    "maker": "makers",
    "material": "materials",
    "technique": "techniques",
    "place": "places",
    "subject": "subjects",
    "collection": "collections",
    "on_view": "on_view",
}
_SCRIPT_TEXTS = {
    "one": "objects_one",
    "other": "objects_other",
    "bce": "date_bce",
    **{key: key for key in ("thousands", "previous", "next")},
    **{key: f"search_{key}" for key in ("from", "to", "with_image", "remove", "none", "failed")},
}


def search_page(pages: Pages) -> tuple[str, bytes]:
    texts = {name: getattr(pages.t, key) for name, key in _SCRIPT_TEXTS.items()}
    return pages.render(
        "search.html",
        Page(urls.page_file(urls.SEARCH), pages.t.search),
        index=urls.search_folder(pages.language),
        facets=[(name, pages.wording.label(key)) for name, key in _FACETS.items()],
        texts=json.dumps(texts, ensure_ascii=False),
    )
