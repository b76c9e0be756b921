"""Install what the tests need, and run them. Arguments go to pytest.

With apt-get, and where that needs no password, this installs missing system packages, and names
them first. `--no-system-packages` prevents it; tests that need a missing server then skip.
"""

import os
import shutil
import subprocess
import sys

from environment import PYTHON, ROOT, prepare, run

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
# Each program with the Debian package that has it. Without one, its tests skip.
SERVERS = {"nginx": "nginx-light", "apache2": "apache2-bin", "npm": "npm"}
NETLIFY = ROOT / "tests" / "hosting" / "netlify"
NO_SYSTEM_PACKAGES = "--no-system-packages"


def say(message: str) -> None:
    """Print a message at once, so that it comes before the output of the next command."""
    print(message, file=sys.stderr, flush=True)


def has(*names: str) -> bool:
    """Tell whether any of these programs is installed."""
    places = os.environ.get("PATH", os.defpath) + os.pathsep + "/usr/sbin"
    return any(shutil.which(name, path=places) for name in names)


def missing_packages() -> list[str]:
    """Return the Debian packages of the servers and the browser that this machine lacks."""
    packages = [package for program, package in SERVERS.items() if not has(program)]
    if not has(*BROWSERS):
        packages.append("chromium")
    return packages


def install_packages(packages: list[str]) -> None:
    """Name the packages, then install them with apt-get if that needs no password."""
    if not packages or sys.platform != "linux" or not has("apt-get"):
        return
    names = ", ".join(packages)
    sudo = () if os.geteuid() == 0 else ("sudo", "-n")
    if sudo and (not has("sudo") or run(*sudo, "true")):
        say(f"Not installing these system packages, as that needs a password: {names}.")
        return
    say(f"Installing system packages with apt-get: {names}. {NO_SYSTEM_PACKAGES} prevents this.")
    # At run level 1 no package starts its service: the tests start servers of their own.
    apt = (*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "RUNLEVEL=1", "apt-get", "-qq")
    run(*apt, "update")
    for package in packages:  # one that a distribution lacks must not keep the others out
        run(*apt, "install", "--yes", "--no-install-recommends", package)


def main(arguments: list[str]) -> int:
    """Install what is missing, and return pytest's exit status."""
    prepare("test")
    if NO_SYSTEM_PACKAGES not in arguments:
        install_packages(missing_packages())
    if not has(*BROWSERS):
        say("Using Playwright's Chromium, which is downloaded into your user's cache once.")
        run(PYTHON, "-m", "playwright", "install", "chromium")
    npm = shutil.which("npm")
    if npm and not (NETLIFY / "node_modules").is_dir():
        say(f"Installing Netlify's parsers into {NETLIFY.relative_to(ROOT)} with npm.")
        subprocess.call([npm, "install", "--silent", "--ignore-scripts"], cwd=NETLIFY)
    if os.name == "nt":
        os.environ.setdefault("PYTHONUTF8", "1")  # the tests' own files are UTF-8
    for_pytest = [argument for argument in arguments if argument != NO_SYSTEM_PACKAGES]
    return run(PYTHON, "-m", "pytest", "--numprocesses=auto", *for_pytest)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
