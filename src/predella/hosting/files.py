"""The files that go into a site for its host."""

from collections.abc import Iterator

from predella.hosting import apache, edge, nginx, static
from predella.hosting.rules import FILE, FOLDER, HostRules
from predella.project import urls


def host_files(rules: HostRules) -> Iterator[tuple[str, bytes]]:
    """Return the path and content of each file that configures the site's host."""
    files = {
        FILE: rules.saved(),
        urls.HEADERS: static.headers_file(rules),
        urls.REDIRECTS: static.RedirectsFile(rules).text(),
        ".nojekyll": "",
    }
    if rules.host in (None, "netlify"):
        files[f"{FOLDER}/netlify.js"] = edge.function(rules)
    elif rules.host == "nginx" and rules.has_plain_base:
        files[f"{FOLDER}/nginx.conf"] = nginx.configuration(rules)
    elif rules.host == "apache" and rules.has_plain_base:
        files[".htaccess"] = apache.configuration(rules)
    return ((path, text.encode()) for path, text in files.items())
