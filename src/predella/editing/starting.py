"""The files of a new project, and those that a host needs."""

from importlib.resources import files

from predella.editing.blanks import schema_line
from predella.project.settings import SETTINGS_FILE

_WORKFLOW = ".github/workflows/site.yml"
_GITLAB_WORKFLOW = ".gitlab-ci.yml"
_NETLIFY_SETTINGS = "netlify.toml"
WITH_WORKFLOW = ("netlify", "github", "gitlab", "cloudflare")
WITH_BUILD_COMMAND = (_WORKFLOW, _GITLAB_WORKFLOW, _NETLIFY_SETTINGS)
_WHOLE_HISTORY = "# with `history: git`, a site without a ledger starts from the whole history"


def _starter(name: str) -> str:
    return files(__package__).joinpath("starter", name).read_text("utf-8")


def _how_to_publish(host: str | None) -> str:
    """Return the lines that say how each publication continues from the last."""
    if host in WITH_WORKFLOW:
        return _starter("publishing-workflow.md")
    return _starter("publishing-server.md" if host else "publishing-upload.md")


def content_files(host: str | None) -> dict[str, str]:
    """Return the text of each file of a new project, by its name."""
    settings = _starter("site.yaml") + (f"\nhost: {host}\n" if host else "")
    return {
        SETTINGS_FILE: schema_line("site", 1) + settings,
        "content/objects/example-1.yaml": schema_line("objects", 2) + _starter("object.yaml"),
        "content/pages/about.md": _starter("about.md"),
        "content/media/.gitkeep": "",
        "README.md": f"{_starter('README.md')}\n## Publishing\n\n{_how_to_publish(host)}",
        ".gitignore": _starter("gitignore"),
    }


def host_files(host: str, requirement: str, needs_history: bool) -> dict[str, str]:
    """Return the text of each file that a host needs, by its name.

    `needs_history` says that the project may have to replay git, so that no clone is shallow.
    """
    found = {"requirements.txt": requirement + "\n", ".ci/ledger.sh": _starter("ledger.sh")}
    if host == "gitlab":
        found[_GITLAB_WORKFLOW] = _gitlab_workflow(needs_history)
    else:
        found[_WORKFLOW] = _github_workflow(host, needs_history)
    if host == "netlify":
        found[_NETLIFY_SETTINGS] = _starter("netlify.toml")
        found["netlify/edge-functions/predella.js"] = _starter("edge-function.js")
    return found


def _github_workflow(host: str, needs_history: bool) -> str:
    settings = _starter("settings-github.yml") if host == "github" else ""
    text = _starter("workflow.yml").replace("# HOST'S SETTINGS\n", settings)
    text = text.replace("# HOST'S STEPS\n", _starter(f"deploy-{host}.yml"))
    if needs_history:
        return text.replace("fetch-depth: 1", f"fetch-depth: 0 {_WHOLE_HISTORY}")
    return text


def _gitlab_workflow(needs_history: bool) -> str:
    text = _starter("gitlab-ci.yml")
    if not needs_history:
        return text.replace("# WHOLE HISTORY\n", "")
    text = text.replace('GIT_DEPTH: "1"', f'GIT_DEPTH: "0" {_WHOLE_HISTORY}')
    return text.replace("# WHOLE HISTORY", '    - git fetch origin "$CI_DEFAULT_BRANCH"')
