"""The one message about the files that were matched by name."""

from predella.media.by_name.index import Reason
from predella.media.by_name.matching import Matches
from predella.media.finding import FOLDER
from predella.problems import Problem, quoted, warning
from predella.problems.reporting import counted

_HINT = (
    "name a file after its object's number, as in NUMBER.jpg, NUMBER_2.jpg or NUMBER back.jpg;"
    " or list it under the record's media; or move it out of content/media/"
)


def matched_text(matches: Matches) -> str:
    """Say how many files were matched. The text is empty if there were none to match."""
    attached = matches.found.attached
    total = sum(map(len, attached.values()))
    if not (total or matches.withheld or matches.left_out):
        return ""
    parts = [f"{counted(total, 'file')} matched {counted(len(attached), 'object')} by name"]
    if matches.copies:
        parts.append(f"passed over {matches.copies:,} in another size or format")
    if matches.withheld:
        parts.append(f"kept back {matches.withheld:,} of drafts or withheld images")
    return "; ".join(parts)


def unmatched_warning(matches: Matches) -> Problem:
    """Return the warning that says how many files were matched, and names those that were not."""
    total = sum(map(len, matches.left_out.values()))
    sentences = [f"{matched_text(matches)}; left out {total:,}"]
    for reason in Reason:
        if files := matches.left_out.get(reason):
            names = ", ".join(quoted(file, 200) for file in files)
            sentences.append(f"{reason.value[0].upper()}{reason.value[1:]}: {names}")
    return warning("unmatched-media", ". ".join(sentences), _HINT).at(FOLDER)
