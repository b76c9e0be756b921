"""Warning of what `predella init` wrote, while it is still there beside real records."""

from predella.model.entries import Entry
from predella.problems import Problem, Unreadable, warning
from predella.project.settings import SETTINGS_FILE, Project
from predella.read.files import files_in
from predella.read.stage import Content

# As editing/starter/ has them; a test holds the two together.
_EXAMPLE = ("content/objects/example-1.yaml", "example-1", "Water jar")
_ADDRESS = "https://collection.example.org/"
_TITLE, _PUBLISHER = "Our collection", "Our museum"
_REMINDER = b"so settle it before you publish"


def starter_leftovers(content: Content) -> list[Problem]:
    """Return a warning for the invented example, and one for the placeholder address."""
    objects = [entry for entry in content.entries if entry.is_item and not entry.draft]
    examples = list(filter(_is_example, objects))
    if len(objects) == len(examples):
        return []
    problems = []
    for example in examples:
        message = "this invented example would be published among your own objects"
        fault = warning("starter-example", message, "delete this file")
        problems.append(fault.at(example.file, example.line, record=example.id))
    if _has_starter_address(content.project):
        message = f"every permanent address would start with the placeholder {_ADDRESS}"
        hint = "write the address at which the site will be published"
        fault = warning("starter-address", message, hint)
        problems.append(content.project.at_setting(fault, "base_url"))
    return problems


def _is_example(entry: Entry) -> bool:
    return (entry.file, entry.id, entry.label) == _EXAMPLE


def _has_starter_address(project: Project) -> bool:
    """Look for more of the starter than its address, which the manual's examples have too."""
    if project.urls.base != _ADDRESS:
        return False
    if _TITLE in project.title.values() or _PUBLISHER in project.publisher.name.values():
        return True
    try:
        return _REMINDER in files_in(project.root)(SETTINGS_FILE)
    except Unreadable:
        return False
