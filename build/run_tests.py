"""Installs what the tests need, and runs them. Arguments go to pytest."""

import os
import shutil
import sys

from environment import PYTHON, ROOT, prepare, run

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
# Each program with the Debian package that has it. Without one, its tests skip.
SERVERS = {"nginx": "nginx-light", "apache2": "apache2-bin", "npm": "npm"}
NETLIFY = ROOT / "tests" / "hosting" / "netlify"


def has(*names: str) -> bool:
    places = os.environ.get("PATH", os.defpath) + os.pathsep + "/usr/sbin"
    return any(shutil.which(name, path=places) for name in names)


def install_packages(packages: list[str]) -> None:
    """Only where that needs no password."""
    if not packages or not has("apt-get"):
        return
    sudo = () if os.geteuid() == 0 else ("sudo", "-n")
    if sudo and (not has("sudo") or run(*sudo, "true")):
        return
    # At run level 1 no package starts its service: the tests start servers of their own.
    apt = (*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "RUNLEVEL=1", "apt-get", "-qq")
    run(*apt, "update")
    for package in packages:  # one that a distribution lacks must not keep the others out
        run(*apt, "install", "--yes", "--no-install-recommends", package)


if __name__ == "__main__":
    prepare("test")
    missing = [package for program, package in SERVERS.items() if not has(program)]
    install_packages(missing + ([] if has(*BROWSERS) else ["chromium"]))
    if not has(*BROWSERS):
        run(PYTHON, "-m", "playwright", "install", "chromium")
    if (npm := shutil.which("npm")) and not (NETLIFY / "node_modules").is_dir():
        run(npm, "install", "--silent", "--ignore-scripts", "--prefix", NETLIFY)
    sys.exit(run(PYTHON, "-m", "pytest", "--numprocesses=auto", *sys.argv[1:]))
