"""What `init --host` writes, and this repository's netlify.toml, run as they are written."""

import json
import re
import shutil
import tomllib

import pytest
import yaml
from support.git import git
from support.platforms import posix_only
from support.shared import REPOSITORY
from support.workflows import TOKEN, Forge, hosting

from predella.cli import main

pytestmark = posix_only
SOURCE = ("--source", "git+https://example.org/predella.git@abc")
WORKFLOW = ".github/workflows/site.yml"


@pytest.fixture
def host(tmp_path):
    with hosting(tmp_path / "live") as host:
        yield host


@pytest.fixture
def preview(tmp_path):
    with hosting(tmp_path / "preview") as host:
        yield host


@pytest.fixture
def start(tmp_path, host):
    """Makes a project with a jar, a cup and a bowl, and pushes it."""

    def start(kind, format=2):
        work = tmp_path / "work"
        assert main(["init", str(work)]) == 0
        edit(work / "content/site.yaml", "https://collection.example.org", host.url)
        edit(work / "content/site.yaml", "format: 2", f"format: {format}\nhost: {kind}")
        (work / "content/objects/example-1.yaml").unlink()
        for name in ("jar", "cup", "bowl"):
            (work / f"content/objects/{name}.yaml").write_text(f"title: A {name}")
        assert main(["init", str(work), "--host", kind, *SOURCE]) == 0
        forge = Forge(tmp_path, work, host)
        forge.push()
        return forge

    return start


def edit(file, old, new):
    assert old in file.read_text()
    file.write_text(file.read_text().replace(old, new))


def delete(forge, name, branch="main"):
    (forge.work / f"content/objects/{name}.yaml").unlink()
    forge.push(branch)


def set_ledger_from(forge, value):
    [file] = forge.work.rglob("*.yml")
    file.write_text(re.sub(r"LEDGER_FROM: .*", f"LEDGER_FROM: {value}", file.read_text()))
    forge.push()


def ledger_at(host):
    return (host.folder / "ledger.json").read_text()


def tombstones(host):
    """The objects that have no record, a page that says so, and a Delete in the feed."""
    pages = [json.loads(file.read_bytes()) for file in host.folder.glob("activity/*.json*")]
    changes = [change for page in pages for change in page.get("orderedItems", [])]
    deleted = [change["object"]["id"] for change in changes if change["type"] == "Delete"]
    names = {re.search(r"/object/([\w-]+)", uri)[1] for uri in deleted if "/object/" in uri}
    for name in names:
        assert "withdrawn" in (host.folder / f"object/{name}.html").read_text()
        assert not (host.folder / f"object/{name}.jsonld").exists()
    return names


def passes(run):
    assert run.passed, run.log
    return run.log


def fails(run):
    assert not run.passed, run.log
    return run.log


@pytest.mark.parametrize("kind", ["github", "netlify", "cloudflare", "gitlab"])
def test_a_second_deploy_has_the_tombstone(start, host, kind):
    forge = start(kind)
    assert "first publication" in passes(forge.deploy())
    delete(forge, "jar")
    assert "first publication" not in passes(forge.deploy())
    assert tombstones(host) == {"jar"}
    assert forge.copy() == ledger_at(host)
    assert git(forge.origin, "log", "--format=%P|%s", "ledger-copy").startswith("|[skip ci]")
    assert git(forge.origin, "ls-tree", "--name-only", "ledger-copy") == "ledger.json\n"
    assert git(forge.clone(), "rev-list", "--count", "HEAD") == "1\n"


@pytest.mark.parametrize("kind", ["github", "gitlab"])
def test_a_pull_request_is_warned_and_a_wiped_host_loses_nothing(start, host, kind):
    forge = start(kind)
    passes(forge.deploy())
    published = ledger_at(host)
    delete(forge, "jar", "proposal")
    assert "object/jar" in passes(forge.check("proposal"))
    assert forge.copy() == ledger_at(host) == published

    host.wipe()
    forge.push()
    passes(forge.deploy())
    assert tombstones(host) == {"jar"}


@pytest.mark.parametrize("kind", ["cloudflare", "gitlab"])
def test_a_failed_upload_leaves_no_copy(start, host, tmp_path, kind):
    forge = start(kind)
    (tmp_path / "bin/sleep").symlink_to(shutil.which("true"))
    host.refuses_uploads = True
    assert "Wrote 3 objects" in forge.deploy().log
    assert forge.copy() is None


@pytest.mark.parametrize(
    ("kind", "at_first", "later"),
    [("github", "old website", "down"), ("gitlab", "sign-in", "sign-in")],
)
def test_an_address_that_serves_no_ledger_needs_a_decision(start, host, kind, at_first, later):
    forge = start(kind)
    host.trouble = at_first
    assert "LEDGER_FROM" in fails(forge.deploy())
    set_ledger_from(forge, "ledger-copy")
    assert "there is no such branch" in fails(forge.deploy())
    assert not host.folder.exists()
    set_ledger_from(forge, "first-publication")
    passes(forge.deploy())

    host.trouble = later
    delete(forge, "jar")
    assert "the site has been published" in fails(forge.deploy())
    set_ledger_from(forge, "ledger-copy")
    passes(forge.deploy())
    assert tombstones(host) == {"jar"}
    assert forge.copy() == ledger_at(host)


def test_gitlab_publishes_without_a_token_only_what_it_can_read_back(start, host):
    forge = start("gitlab")
    forge.gitlab_token = ""
    set_ledger_from(forge, "first-publication")
    assert "LEDGER_TOKEN" in fails(forge.deploy())
    assert not host.folder.exists()
    set_ledger_from(forge, "base_url")
    assert "no copy of the ledger" in passes(forge.deploy())
    assert (host.folder / "object/jar.jsonld").exists()


def test_a_copy_that_cannot_be_fetched_is_not_taken_for_none(start, tmp_path):
    forge = start("github")
    clone, fetch = forge.clone(), "sh .ci/ledger.sh fetch"
    assert "no branch ledger-copy yet" in passes(forge.shell(fetch, clone, {}))
    forge.push("ledger-copy")
    assert "has no ledger.json" in fails(forge.shell(fetch, clone, {}))
    forge.origin.rename(tmp_path / "out of reach")
    assert "did not say whether" in fails(forge.shell(fetch, clone, {}))


def test_the_script_hands_its_token_to_git(start):
    forge = start("github")
    script = (forge.work / ".ci/ledger.sh").read_text()
    functions = script.partition('case "${1:-}" in')[0]
    ask = "printf 'url=https://forge.example\\n' | git_with_token credential fill"
    answer = passes(forge.shell(functions + ask, forge.work, {"LEDGER_TOKEN": TOKEN}))
    assert f"password={TOKEN}\n" in answer


@pytest.mark.parametrize("kind", ["github", "gitlab"])
def test_a_project_of_format_1_starts_from_its_whole_history(start, host, kind):
    forge = start(kind, format=1)
    delete(forge, "jar")
    passes(forge.deploy())
    assert tombstones(host) == {"jar"}


@pytest.mark.parametrize("kind", ["github", "netlify", "cloudflare"])
def test_only_the_deploy_may_write_and_one_runs_at_a_time(tmp_path, kind):
    assert main(["init", str(tmp_path), "--host", kind, *SOURCE]) == 0
    workflow = yaml.safe_load((tmp_path / WORKFLOW).read_text())
    check, deploy = workflow["jobs"].values()
    assert workflow["permissions"] == {"contents": "read"}
    assert "permissions" not in check
    assert "secrets." not in repr(check)
    assert deploy["permissions"]["contents"] == "write"
    assert ("pages" in deploy["permissions"]) == (kind == "github")
    assert deploy["concurrency"] == "deploy"
    for checkout, *steps in (check["steps"], deploy["steps"]):
        assert checkout["with"]["fetch-depth"] == 1
        assert checkout["with"]["persist-credentials"] is False
        with_token = [step["run"] for step in steps if "github.token" in repr(step)]
        assert all(command.startswith("sh .ci/ledger.sh") for command in with_token)


def test_netlifys_own_builds_continue_and_previews_do_not_count(start, host, preview):
    forge = start("netlify")
    passes(forge.netlify())
    git(forge.work, "switch", "--create", "proposal")
    (forge.work / "content/objects/loan.yaml").write_text("title: A loan")
    delete(forge, "cup", "proposal")
    passes(forge.netlify("proposal", "deploy-preview", preview))
    assert tombstones(preview) == {"cup"}
    loan = json.loads((preview.folder / "object/loan.jsonld").read_bytes())
    assert loan["id"] == f"{preview.url}/object/loan"

    git(forge.work, "switch", "main")
    delete(forge, "jar")
    passes(forge.netlify())
    assert tombstones(host) == {"jar"}
    assert "loan" not in ledger_at(host)
    contexts = tomllib.loads((forge.work / "netlify.toml").read_text())["context"]
    assert contexts["branch-deploy"] == contexts["deploy-preview"]


def traces_of(address, host):
    files = [file for file in host.folder.rglob("*") if file.is_file()]
    return [file.name for file in files if re.search(address, file.read_bytes())]


def test_a_fork_of_this_repository_deploys_on_netlify_as_it_is(tmp_path, host, preview):
    work = tmp_path / "work"
    for name in ("build", "content"):
        shutil.copytree(REPOSITORY / name, work / name)
    shutil.copy(REPOSITORY / "netlify.toml", work)
    with (work / "build/environment.py").open("a") as installing:
        installing.write("PYTHON = sys.executable\ndef prepare(): pass\n")
    (work / "content/objects/loan.yaml").write_text("title: A loan")
    forge = Forge(tmp_path, work, host)
    forge.push()
    assert "first publication" in passes(forge.netlify())
    delete(forge, "loan")
    passes(forge.netlify(context="deploy-preview", host=preview))
    passes(forge.netlify())
    for site in (host, preview):
        assert tombstones(site) == {"loan"}
        manifest = json.loads((site.folder / "iiif/wm-101/manifest.json").read_bytes())
        assert manifest["id"].startswith(site.url + "/")
        assert manifest["provider"][0]["id"] == site.url + "/"
        assert traces_of(rb"(?<!data@)westerwiel\.example\.org", site) == []
    assert traces_of(re.escape(host.url + "/").encode(), preview) == []


@pytest.mark.parametrize("kind", ["nginx", "apache"])
def test_a_servers_readme_builds_on_the_live_folder(tmp_path, host, capsys, kind):
    work = tmp_path / "work"
    assert main(["init", str(work), "--host", kind]) == 0
    assert "--out FOLDER --previous FOLDER" in capsys.readouterr().err
    [command] = re.findall(r"predella (build --out .*)", (work / "README.md").read_text())
    arguments = [word.replace("/srv/collection", str(host.folder)) for word in command.split()]
    assert main([*arguments, str(work)]) == 0
    (work / "content/objects/example-1.yaml").unlink()
    assert main([*arguments, str(work)]) == 0
    assert '"object/example-1":["HumanMadeObject","object",null' in ledger_at(host)


def test_init_says_that_an_older_workflow_lacks_previous(tmp_path, capsys):
    arguments = ["init", str(tmp_path), "--host", "github", *SOURCE]
    assert main(arguments) == main(arguments) == 0
    assert "lacks --previous" not in capsys.readouterr().err
    (tmp_path / WORKFLOW).write_text("jobs: {deploy: {steps: [run: predella build]}}")
    assert main(arguments) == 0
    assert f"{WORKFLOW} is left as it is, but it lacks --previous" in capsys.readouterr().err
