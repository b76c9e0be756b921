"""`_headers` and `_redirects`, in the dialects of Netlify, Cloudflare Pages and GitLab Pages."""

from predella.hosting.hosts import BY_KEY
from predella.hosting.protocol import common_headers
from predella.hosting.rules import HostRules, Route

_GITLAB_BYTES = 64 * 1024  # it ignores the whole of a larger file


def headers_file(rules: HostRules) -> str:
    """Return the text of `_headers`."""
    blocks = {"/*": common_headers(rules.policy)}
    for glob, media_type in rules.all_media_types.items():
        blocks[rules.base + glob] = {"Content-Type": media_type}
    return "".join(
        path + "\n" + "".join(f"  {name}: {value}\n" for name, value in headers.items())
        for path, headers in blocks.items()
    )


def wanted_routes(rules: HostRules) -> list[Route]:
    """Return the routes that the host can follow.

    Data and URIs come first, as no page stands in for data.
    """
    routes = sorted(rules.routes(), key=lambda route: _rank(route.path))
    if rules.host in (None, "netlify"):
        return routes
    moves = [route for route in routes if route.status == 301]
    if rules.host == "gitlab":  # where a file always wins over a rule
        return [route for route in moves if route.path.endswith(".jsonld")]
    return moves if rules.host == "cloudflare" else []


def _rank(path: str) -> tuple[bool, int, bool]:
    return not path.endswith(".jsonld"), path.count("/"), path.endswith(".html")


def route_lines(rules: HostRules) -> list[str]:
    """Return a line of `_redirects` for as many of the wanted routes as the host takes."""
    base, lines, size = rules.base, [], 0
    force = "!" if rules.host in (None, "netlify") else ""
    limit = BY_KEY[rules.host or "netlify"].redirects
    for path, target, status in wanted_routes(rules)[:limit]:
        to = base + target if status == 301 else f"/{rules.layout.stored_at(target)}"
        line = f"{base}{path} {to} {status}{force}\n"
        size += len(line)
        if rules.host == "gitlab" and size > _GITLAB_BYTES:
            break
        lines.append(line)
    return lines


def redirects_file(rules: HostRules) -> str:
    """Return the text of `_redirects`."""
    lines = route_lines(rules)
    # These hosts put the site's folder at the top of the domain, whatever the base path is.
    if rules.base != "/" and rules.host in (None, "netlify", "cloudflare"):
        lines.append(f"{rules.base}* /:splat 200\n")
    return "".join(lines)
