"""Where a host installs Predella from. It is never the bare name, which anyone could register."""

import json
import re
from importlib.metadata import PackageNotFoundError, distribution

from predella.problems import Refused

_URL = re.compile(r"(git\+)?(https?|ssh|file)://\S+")
_PATH = re.compile(r"\.{0,2}/\S*")
_PASSWORD = re.compile(r"^((?:git\+)?https?://)[^/@]*@")


def own_source() -> str | None:
    """What the installer recorded (PEP 610), pinned to its commit or its checksum."""
    try:
        recorded = json.loads(distribution("predella").read_text("direct_url.json") or "")
    except (PackageNotFoundError, ValueError):
        return None
    url: str = _PASSWORD.sub(r"\1", recorded["url"])
    fragments = [f"subdirectory={recorded['subdirectory']}"] if "subdirectory" in recorded else []
    if vcs := recorded.get("vcs_info"):
        url = f"{vcs['vcs']}+{url}@{vcs['commit_id']}"
    elif checksum := recorded.get("archive_info", {}).get("hashes", {}).get("sha256"):
        fragments.insert(0, f"sha256={checksum}")
    return url + ("#" + "&".join(fragments) if fragments else "")


def requirement(source: str) -> str:
    if _URL.fullmatch(source):
        return f"predella @ {source}"
    if _PATH.fullmatch(source):
        return source
    raise Refused(
        "--source takes an address such as git+https://example.org/predella.git@COMMIT,"
        " or a path such as ./predella.whl; Predella is not in a package index"
    )


def is_on_this_machine(source: str) -> bool:
    return source.startswith(("file:", "git+file:", "/"))
