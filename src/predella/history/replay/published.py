"""Which objects were published before the present change, as far as git can tell."""

from predella.history.replay import git
from predella.history.replay.commits import GitReplay
from predella.model.records import ITEMS
from predella.project.settings import Project

CONSENT = "--allow-removals"  # in a commit's message, since a host's build takes no flag


def has_consent(project: Project) -> bool:
    """Tell whether the content is that of a commit whose message allows many removals."""
    try:
        return CONSENT in git.last_message(project.root) and git.is_clean(project.root)
    except git.NoHistory:
        return False


def objects_before_change(replay: GitReplay, project: Project) -> set[str]:
    """Return the paths of the objects that the published branch had before this change.

    The change is what that branch lacks yet or, where it lacks nothing, its newest commit. So
    an old withdrawal never stops a later build. The set is empty if the change gives consent.
    """
    root = project.root
    pending = git.unpublished_commits(root, project.repository and project.repository.branch)
    steps = [step for step in replay.steps if step.commit not in pending]
    if steps and steps[-1].commit == git.head_of(root) and git.is_clean(root):
        steps.pop()
    if not steps or CONSENT in git.messages_since(root, steps[-1].commit):
        return set()
    written = {*replay.authored, *(path for step in replay.steps for path, _ in step.removed)}
    last = {path: activity for step in steps for activity, path, _ in step.changes}
    return {
        path
        for path, activity in last.items()
        if activity != "Delete" and path in written and path.partition("/")[0] in ITEMS
    }
