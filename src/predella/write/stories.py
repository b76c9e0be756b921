"""Renders Markdown pages, with the records that they link to and show."""

import re
from collections.abc import Mapping

from markupsafe import Markup

from predella import markup
from predella.project import urls
from predella.read.pages import MENTION, MarkdownPage
from predella.write.cards import Summary, located
from predella.write.lists import cards_in
from predella.write.pages import Page, Pages

# By kind and id as written: the record's path and summary, or None where it is not published.
MentionedRecords = Mapping[tuple[str, str], tuple[str, Summary] | None]

# Content holds no control characters, but HTML is cleaned of them: a private-use sign survives.
_PLACE = re.compile("<p>\ue000(\\d+)</p>|\ue000(\\d+)")
_SIGNS = re.compile(r"([\\`*_\[\]()#!|])")


def story_html(story: MarkdownPage, mentioned: MentionedRecords, home: str, pages: Pages) -> Markup:
    """Return a page's text as HTML, with a link or a figure for each record it mentions."""
    figures: list[str] = []

    def replace(found: re.Match[str]) -> str:
        if not found["id"]:
            return found[0]
        target = mentioned[found["kind"], found["id"].strip()]
        if not target:
            return "" if found["shown"] else found["words"]
        path, summary = target
        title = pages.wording.pick(summary.title)
        if not found["shown"]:
            words = found["words"] or _SIGNS.sub(r"\\\1", " ".join(title.split()))
            return f"[{words}]({urls.page_file(path)})"
        figure = pages.part(
            "parts/figure.html",
            path=path,
            title=title,
            caption=found["words"],
            image=located(summary.picture) if summary.picture else None,
            card=cards_in([summary.cards], pages),
        )
        figures.append(figure)
        return f"\n\n\ue000{len(figures) - 1}\n\n"

    text = MENTION.sub(replace, pages.wording.pick(story.markdown).replace("\ue000", ""))
    html = markup.to_html(text, markup.MARKDOWN, home, pages.root_of(urls.page_file(story.path)))

    def place(found: re.Match[str]) -> str:
        index = int(found[1] or found[2])
        return figures[index] if index < len(figures) else ""

    return Markup(_PLACE.sub(place, html))


def cover_of(story: MarkdownPage, mentioned: MentionedRecords) -> Summary | None:
    """Return the first record with a picture that a page mentions."""
    targets = (mentioned[mention.kind, mention.id] for mention in story.mentions)
    return next((target[1] for target in targets if target and target[1].picture), None)


def story_page(story: MarkdownPage, mentioned: MentionedRecords, pages: Pages) -> tuple[str, bytes]:
    """Render a Markdown page, and return it with its path."""
    file, wording = urls.page_file(story.path), pages.wording
    cover = cover_of(story, mentioned)
    image = pages.address(cover.sharing) if cover and cover.sharing else None
    return pages.render(
        "page.html",
        Page(file, wording.pick(story.title), wording.pick(story.description), image),
        body=story_html(story, mentioned, pages.home_of(file), pages),
        body_language=wording.foreign(wording.tag_for(story.markdown)),
        is_story=story.is_story,
    )
