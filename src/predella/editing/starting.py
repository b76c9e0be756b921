"""The files of a new project, and those that a host needs."""

from importlib.resources import files

from predella.editing.blanks import schema_line
from predella.project.settings import SETTINGS_FILE

_WORKFLOW = ".github/workflows/site.yml"
WITH_WORKFLOW = ("netlify", "github", "gitlab", "cloudflare")


def _starter(name: str) -> str:
    return files(__package__).joinpath("starter", name).read_text("utf-8")


def content_files(host: str | None) -> dict[str, str]:
    settings = _starter("site.yaml") + (f"\nhost: {host}\n" if host else "")
    return {
        SETTINGS_FILE: schema_line("site", 1) + settings,
        "content/objects/example-1.yaml": schema_line("objects", 2) + _starter("object.yaml"),
        "content/pages/about.md": _starter("about.md"),
        "content/media/.gitkeep": "",
        "README.md": _starter("README.md"),
        ".gitignore": _starter("gitignore"),
    }


def host_files(host: str, requirement: str) -> dict[str, str]:
    found = {"requirements.txt": requirement + "\n"}
    if host == "gitlab":
        return found | {".gitlab-ci.yml": _starter("gitlab-ci.yml")}
    found[_WORKFLOW] = _starter("workflow.yml") + _starter(f"deploy-{host}.yml")
    if host == "netlify":
        found["netlify.toml"] = _starter("netlify.toml")
        found["netlify/edge-functions/predella.js"] = _starter("edge-function.js")
    return found
