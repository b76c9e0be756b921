"""The command line. Each command imports what it needs, so that `--help` is quick."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from predella.problems import PluginFailure, Refused

_HOSTS = ("netlify", "github", "gitlab", "cloudflare", "nginx", "apache")
_KINDS = ("object", "person", "group", "place", "concept", "collection", "provenance", "enrichment")


def _count(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 1024:
        raise argparse.ArgumentTypeError("write a whole number, from 1 up")
    return int(text)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("write a number up to 65535")
    return int(text)


def _base_url(text: str) -> str:
    from predella.read.settings import read_base_url

    url = read_base_url(text)
    if url:
        return url
    raise argparse.ArgumentTypeError("write a full address, as in https://example.org/museum/")


def _folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"there is no folder {text}")
    return Path(text)


def _place(text: str) -> str:
    if not text.strip():  # as from a variable that is not set
        raise argparse.ArgumentTypeError("name the folder or the address of the published site")
    return text


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *ignored: object, **more: object) -> None:
        from importlib.metadata import version

        print("predella", version("predella"))
        parser.exit()


def _add_project(command: argparse.ArgumentParser) -> None:
    where = "the folder that holds content/ (default: this one)"
    command.add_argument(
        "project", nargs="?", default=".", type=_folder, metavar="PROJECT", help=where
    )


def parser() -> argparse.ArgumentParser:
    """Return the parser of all commands and their options."""
    top = argparse.ArgumentParser(
        "predella", description="Publish a collection as a website and a linked dataset."
    )
    top.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, help: str, in_project: bool = True) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=help, description=help[0].upper() + help[1:] + ".")
        if in_project:
            _add_project(sub)
        return sub

    init = command("init", "start a project that builds as it is", in_project=False)
    init.add_argument("directory", type=Path, metavar="DIR", help="the folder for the project")
    init.add_argument("--host", choices=_HOSTS, help="also write what this host needs")
    init.add_argument(
        "--source",
        metavar="SOURCE",
        help="where the host installs Predella from, such as git+https://…",
    )

    new = command("new", "write a blank record with each key explained", in_project=False)
    new.add_argument("kind", choices=_KINDS, metavar="KIND", help=", ".join(_KINDS))
    new.add_argument("id", metavar="ID", help="what its URL is made from")
    _add_project(new)

    table = command("map", "write the mapping of a table's columns, for editing", in_project=False)
    table.add_argument("table", type=Path, metavar="TABLE", help="a table under content/")
    table.add_argument(
        "--update",
        action="store_true",
        help="add the columns that an existing mapping does not list",
    )

    upgrade = command("upgrade", "move a project to the newest format")
    upgrade.add_argument(
        "--dry-run", action="store_true", help="show what would change, and write nothing"
    )
    upgrade.add_argument("--yes", action="store_true", help="write the changes without asking")

    check = command("check", "report every problem, and write no site")
    check.add_argument(
        "--format", choices=("text", "json", "github"), default="text", help="(default: text)"
    )
    check.add_argument("--strict", action="store_true", help="fail on warnings too")

    build = command("build", "check the content, then write the site")
    build.add_argument(
        "--out", type=Path, metavar="DIR", help="where to write (default: PROJECT/site)"
    )
    build.add_argument("--base-url", type=_base_url, metavar="URL", help="in place of the setting")
    build.add_argument(
        "--skip-invalid", action="store_true", help="publish all but the records with errors"
    )
    build.add_argument(
        "--allow-removals", action="store_true", help="publish even if many objects are withdrawn"
    )
    build.add_argument("--timings", action="store_true", help="print the time of each stage")

    for sub in (check, build):
        sub.add_argument(
            "--previous",
            action="append",
            type=_place,
            metavar="DIR|URL",
            help="continue from the ledger of the site there; base_url stands for that setting",
        )
        sub.add_argument("--jobs", type=_count, metavar="N", help="processes (default: all cores)")
        sub.add_argument(
            "--engine",
            choices=("native", "pyshacl"),
            default="native",
            help="for the built-in rules",
        )
        sub.add_argument(
            "--no-cache", action="store_true", help="neither use nor keep earlier work"
        )
        sub.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")

    serve = command("serve", "preview the site, and rebuild it with each change")
    serve.add_argument(
        "--port", type=_port, default=8000, metavar="N", help="on 127.0.0.1 (default: 8000)"
    )

    for sub in (check, build, serve):
        sub.add_argument(
            "--verbose",
            action="store_true",
            help="list harmless repairs too, and show how each table was read",
        )

    reconcile = command("reconcile", "propose links to vocabularies, in content/links.csv")
    reconcile.add_argument(
        "--service",
        metavar="NAME|URL",
        help="also send the names to getty, wikidata, network-of-terms or this address",
    )
    reconcile.add_argument("--accept-sure", action="store_true", help="confirm each sure link")

    report = command("report", "show how each table was read, and how complete the records are")
    report.add_argument("--europeana", action="store_true", help="add Europeana's tiers")
    report.add_argument("--objects", action="store_true", help="list each object's Europeana tiers")
    report.add_argument(
        "--format", choices=("text", "json"), default="text", help="(default: text)"
    )
    return top


def _run(arguments: argparse.Namespace) -> int:
    match arguments.command:
        case "init":
            from predella.commands import init

            return init.run(arguments.directory, arguments.host, arguments.source)
        case "new":
            from predella.commands import new

            return new.run(arguments.project, arguments.kind, arguments.id)
        case "map":
            from predella.commands import map

            return map.run(arguments.table, arguments.update)
        case "upgrade":
            from predella.commands import upgrade

            return upgrade.run(arguments.project, arguments.dry_run, arguments.yes)
        case "serve":
            from predella.commands import serve

            return serve.run(arguments.project, arguments.port, arguments.verbose)
        case "reconcile":
            from predella.commands import reconcile

            return reconcile.run(arguments.project, arguments.service, arguments.accept_sure)
        case "report":
            from predella.commands import report

            return report.run(
                arguments.project, arguments.format, arguments.europeana, arguments.objects
            )
    if arguments.ends_process:
        gc.disable()  # it would search the modules again and again while they are imported
    from predella.commands import building

    if arguments.command == "check":
        return building.check(arguments)
    return building.build(arguments)


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. Expected failures give a message, no traceback."""
    for stream in (sys.stdout, sys.stderr):
        reconfigure = getattr(stream, "reconfigure", None)
        if reconfigure:
            reconfigure(errors="backslashreplace")  # a console may not have every letter
    if sys.platform == "win32":  # or a git.exe in the current folder would be run as git
        os.environ["NODEFAULTCURRENTDIRECTORYINEXEPATH"] = "1"
    arguments = parser().parse_args(argv)
    arguments.ends_process = argv is None
    try:
        return _run(arguments)
    except Refused as refusal:
        print(f"error: {refusal}", file=sys.stderr)
        return 2
    except PluginFailure as failure:  # outside a build, as in `map` or `upgrade`
        problem = failure.problem
        print(f"error: {problem.file}: {problem.message}\n  = {problem.hint}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Stopped.", file=sys.stderr)
        return 130
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except OSError as failure:
        where = f": {failure.filename}" if failure.filename else ""
        print(f"error: {(failure.strerror or str(failure)).lower()}{where}", file=sys.stderr)
        return 1
