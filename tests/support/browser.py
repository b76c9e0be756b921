"""A browser that can reach loopback and nothing else."""

import shutil
from urllib.parse import urlsplit

_QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


def launch(playwright):
    """The Chromium on PATH, or else Playwright's own."""
    names = ("chromium", "chromium-browser", "google-chrome", "chrome")
    found = next(filter(None, map(shutil.which, names)), None)
    return playwright.chromium.launch(executable_path=found, args=_QUIET)


def new_page(browser, **options):
    """`page.blocked` lists the requests to other hosts, which are refused."""
    context = browser.new_context(**options)
    blocked = []

    def refuse(route):
        blocked.append(route.request.url)
        route.abort()

    context.route(lambda url: urlsplit(url).hostname != "127.0.0.1", refuse)
    page = context.new_page()
    page.set_default_timeout(20_000)
    page.blocked = blocked
    return page
