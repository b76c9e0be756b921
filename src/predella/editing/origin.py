"""Where a host installs Predella from. It is never the bare name, which anyone could register."""

import json
import re
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import PureWindowsPath
from urllib.parse import quote

from predella.problems import Refused

_URL = re.compile(r"(git\+)?(https?|ssh|file)://\S+")
_FILE_URL = re.compile(r"(git\+)?file://.+")
_PATH = re.compile(r"\.{0,2}/.*")
_RELATIVE_ON_WINDOWS = re.compile(r"\.{1,2}\\.*")
_ABSOLUTE_ON_WINDOWS = re.compile(r"([A-Za-z]:[\\/]|\\\\[^\\]+\\[^\\]).*")  # a drive, or a share
_PASSWORD = re.compile(r"^((?:git\+)?https?://)[^/@]*@")


def own_source() -> str | None:
    """Return the source that the installer recorded (PEP 610), with its commit or checksum."""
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
    """Return the line of requirements.txt that installs Predella from an address or a path."""
    if _ABSOLUTE_ON_WINDOWS.fullmatch(source):
        source = "file:" + _url_path(PureWindowsPath(source))
    elif source.startswith("/") and " " in source:
        source = "file://" + quote(source)
    elif _RELATIVE_ON_WINDOWS.fullmatch(source):
        source = source.replace("\\", "/")  # which pip takes on every system
    elif _FILE_URL.fullmatch(source):
        source = source.replace(" ", "%20")
    if _URL.fullmatch(source):
        return f"predella @ {source}"
    if _PATH.fullmatch(source):
        if " -" in source or " #" in source:  # the start of an option, or of a comment
            raise Refused(f"pip cannot read {source}; rename it so that no - or # follows a space")
        return source
    raise Refused(
        "--source takes an address such as git+https://example.org/predella.git@COMMIT,"
        " or a path such as ./predella.whl; Predella is not in a package index"
    )


def _url_path(path: PureWindowsPath) -> str:
    is_share = path.drive.startswith("\\")
    return ("" if is_share else "///") + quote(path.as_posix(), safe="/:")


def is_on_this_machine(source: str) -> bool:
    """Tell whether a source is one that no host can reach."""
    is_absolute = source.startswith("/") or bool(_ABSOLUTE_ON_WINDOWS.fullmatch(source))
    return is_absolute or bool(_FILE_URL.fullmatch(source))
