"""Whether a host will take a site, before it is uploaded."""

from collections import Counter
from collections.abc import Iterable, Iterator

from predella.hosting import static
from predella.hosting.hosts import BY_KEY, Host
from predella.hosting.rules import HostRules
from predella.problems import Fault, error, warning

_ELSEWHERE = "publish with `host: netlify`, `nginx` or `apache`"
_SMALLER = "lower `max_size` under `media:` in site.yaml, give large files by `url:` instead"


def check_limits(
    host: str | None, files: Iterable[tuple[str, int]], rules: HostRules
) -> list[Fault]:
    """Return a fault for each of the host's limits that the site breaks.

    `files` are the stored paths with their sizes. A limit that a paid plan lifts is only a warning.
    """
    if not host:
        return []
    limits, sizes = BY_KEY[host], dict(files)
    return [
        *_file_count_faults(limits, sizes),
        *_size_faults(limits, sizes),
        *_rule_faults(limits, rules),
    ]


def _file_count_faults(host: Host, sizes: dict[str, int]) -> Iterator[Fault]:
    if host.files and len(sizes) > host.files:
        has = f"the site has {len(sizes):,} files, and {host.name} takes"
        fewer = f"lower `max_size` under `media:` for fewer image tiles, or {_ELSEWHERE}"
        if not host.files_if_paid:
            yield warning("host-files", f"{has} {host.files:,} unless set to take more", fewer)
        elif len(sizes) > host.files_if_paid:
            yield error("host-files", f"{has} {host.files_if_paid:,} at most", fewer)
        else:
            hint = f"a paid plan takes {host.files_if_paid:,}; otherwise {fewer}"
            yield warning("host-files", f"{has} {host.files:,} on its free plan", hint)
    if host.files_in_folder:
        for folder, count in sorted(Counter(path.rpartition("/")[0] for path in sizes).items()):
            if count > host.files_in_folder:
                yield error(
                    "host-folder",
                    f"the site's folder {folder}/ has {count:,} files,"
                    f" and {host.name} takes {host.files_in_folder:,} in one folder",
                    "spread those files over subfolders, or publish with `host: nginx` or `apache`",
                )


def _size_faults(host: Host, sizes: dict[str, int]) -> Iterator[Fault]:
    if host.file_size:
        for path in sorted(path for path, size in sizes.items() if size > host.file_size):
            yield error(
                "host-file-size",
                f"{path} is {_megabytes(sizes[path])},"
                f" and {host.name} takes files of up to {_megabytes(host.file_size)}",
                f"{_SMALLER}, or {_ELSEWHERE}",
            )
    total = sum(sizes.values())
    if host.site_size and total > host.site_size:
        fault = warning if host.site_size_is_default else error
        yield fault(
            "host-site-size",
            f"the site is {_megabytes(total)}, and {host.name} takes {_megabytes(host.site_size)}",
            f"{_SMALLER}, or {_ELSEWHERE}",
        )


def _rule_faults(host: Host, rules: HostRules) -> Iterator[Fault]:
    if rules.host in ("nginx", "apache") and not rules.has_plain_base:
        yield error(
            "host-base-path",
            f"the path of base_url ({rules.base}) cannot be written in {host.name}'s settings",
            "use only the letters a to z, digits, hyphens and underscores in the path",
        )
    # On Netlify the edge function knows every route, whatever fits in `_redirects`.
    if host.redirects and rules.host != "netlify":
        left_out = static.RedirectsFile(rules).left_out
        if left_out:
            yield warning(
                "host-redirects",
                f"{host.name} has no room for {len(left_out):,} of the redirects of former"
                " addresses; visitors of a record are still sent on by a page, but programs may"
                " not follow it",
                f"to redirect them all, {_ELSEWHERE}",
            )


def _megabytes(size: int) -> str:
    return f"{size / 10**6:,.1f} MB"
