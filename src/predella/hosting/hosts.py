"""The hosts, and the limits that their documentation states."""

from typing import NamedTuple

from predella.project.urls import INDEX


class Host(NamedTuple):
    """A host's name and limits. None stands for no limit, and sizes are in bytes."""

    name: str
    files_in_folder: int | None = None
    files: int | None = None
    files_if_paid: int | None = None
    file_size: int | None = None
    site_size: int | None = None
    site_size_is_default: bool = False  # whoever runs the service can raise it
    redirects: int | None = None
    wildcard_redirects: int | None = None  # if those are counted apart
    redirects_size: int | None = None  # it ignores the whole of a larger file
    drops_html_ending: bool = False


BY_KEY = {
    "netlify": Host("Netlify", files_in_folder=54_000, redirects=10_000),
    "github": Host("GitHub Pages", site_size=10**9),
    "gitlab": Host(
        "GitLab Pages",
        files=200_000,
        site_size=10**9,
        site_size_is_default=True,
        redirects=1_000,
        redirects_size=64 * 1024,
    ),
    "cloudflare": Host(
        "Cloudflare Pages",
        files=20_000,
        files_if_paid=100_000,
        file_size=25 * 2**20,
        redirects=2_000,
        wildcard_redirects=100,
        drops_html_ending=True,
    ),
    "nginx": Host("nginx"),
    "apache": Host("Apache"),
}
HOSTS = tuple(BY_KEY)


def negotiates(host: str | None) -> bool:
    """Tell whether a host can answer a record's URI with JSON-LD. An unnamed one is taken to."""
    return host in (None, "netlify", "nginx", "apache")


def largest_file(host: str | None) -> int | None:
    """Return the size in bytes of the largest file that a host takes, if it has a limit."""
    return BY_KEY[host].file_size if host else None


def drops_html_ending(host: str | None) -> bool:
    """Tell whether a host redirects `x.html` to `x`, and `x/index.html` to `x/`."""
    return host is not None and BY_KEY[host].drops_html_ending


def direct_address(host: str | None, path: str) -> str:
    """Return the form of a path that a host answers without a redirect."""
    if not drops_html_ending(host):
        return path
    bare = path.removesuffix(".html")
    return bare.removesuffix(INDEX) if bare.rpartition("/")[2] == INDEX else bare
