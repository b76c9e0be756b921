"""Renders the page that reads the search index."""

import json

from predella.project import urls
from predella.read.fields.registry import FACETS
from predella.write.pages import Page, Pages

_SCRIPT_TEXTS = {
    "one": "objects_one",
    "other": "objects_other",
    "bce": "date_bce",
    **{key: key for key in ("thousands", "previous", "next")},
    **{key: f"search_{key}" for key in ("from", "to", "with_image", "remove", "none", "failed")},
}


def search_page(pages: Pages) -> tuple[str, bytes]:
    """Render the search page, with the texts that its script needs."""
    texts = {name: getattr(pages.t, key) for name, key in _SCRIPT_TEXTS.items()}
    texts["counting"] = pages.wording.counting_language.partition("-")[0]
    for category in ("zero", "two", "few", "many"):
        if hasattr(pages.t, f"objects_{category}"):
            texts[category] = getattr(pages.t, f"objects_{category}")
    return pages.render(
        "search.html",
        Page(urls.page_file(urls.SEARCH), pages.t.search),
        index=urls.search_folder(pages.language),
        facets=[(name, pages.wording.label(key)) for name, key in FACETS.items()],
        texts=json.dumps(texts, ensure_ascii=False),
    )
