"""Runs the files that `init --host` writes, against a repository and a host on this machine.

Each command runs as it is written. Only installing and the upload to the host have stand-ins.
"""

import os
import re
import shutil
import subprocess
import sys
import threading
import tomllib
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from typing import NamedTuple

import yaml

from support.git import git

TOKEN = "a-token"
_UPLOADS = ("npx ", "actions/deploy-pages@")


class _Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        trouble = self.server.trouble
        if trouble == "down":
            self.send_error(503)
        elif trouble == "sign-in" and self.path != "/sign-in":
            self.send_response(302)
            self.send_header("Location", "/sign-in")
            self.end_headers()
        elif trouble:
            self.send_response(200)
            self.end_headers()
            self.wfile.write(b"<!doctype html><title>Welcome</title>")
        else:
            super().do_GET()

    def log_message(self, *arguments):
        pass


class Host(ThreadingHTTPServer):
    """A static host. Its `trouble` may be "down", "sign-in" or "old website"."""

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), partial(_Handler, directory=folder))
        self.folder = folder
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.trouble = None
        self.refuses_uploads = False

    def wipe(self):
        shutil.rmtree(self.folder, ignore_errors=True)

    def upload(self, site):
        if self.refuses_uploads:
            return False
        self.wipe()
        shutil.copytree(site, self.folder)
        return True


@contextmanager
def hosting(folder):
    with Host(folder) as host:
        threading.Thread(target=host.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield host
        finally:
            host.shutdown()


class Run(NamedTuple):
    passed: bool
    log: str


class Forge:
    """A repository whose CI starts each job in a fresh clone. `work` is the registrar's copy."""

    def __init__(self, scratch, work, host):
        self.work, self.host, self._scratch = work, host, scratch
        self.origin = scratch / "origin.git"
        self.gitlab_token = TOKEN
        self._jobs = count()
        self._log = ""
        git(scratch, "init", "--bare", "-b", "main", self.origin)
        git(work, "init", "-b", "main")
        (scratch / "bin").mkdir()
        for name, arguments in (("predella", "-m predella"), ("python3", "")):
            program = scratch / "bin" / name
            program.write_text(f'#!/bin/sh\nexec "{sys.executable}" {arguments} "$@"\n')
            program.chmod(0o755)

    def push(self, branch="main"):
        git(self.work, "add", "--all")
        git(self.work, "commit", "--allow-empty", "-m", "Edit")
        git(self.work, "push", self.origin, f"HEAD:refs/heads/{branch}")

    def copy(self):
        """The ledger on the branch, if there is one."""
        if not git(self.origin, "branch", "--list", "ledger-copy"):
            return None
        return git(self.origin, "show", "ledger-copy:ledger.json")

    def clone(self, branch="main", depth=1):
        folder = self._scratch / f"job-{next(self._jobs)}"
        shallow = ["--depth", str(depth)] if depth else []
        git(self._scratch, "clone", *shallow, "--branch", branch, self.origin.as_uri(), folder)
        return folder

    def shell(self, command, folder, variables):
        """Run a command with none of this machine's git settings or proxies."""
        if command.startswith("pip install"):
            return Run(True, "")
        kept = ("PYTHONPATH", "SOURCE_DATE_EPOCH", "XDG_CACHE_HOME")
        env = {name: os.environ[name] for name in kept if name in os.environ}
        env["PATH"] = f"{self._scratch / 'bin'}:{os.environ['PATH']}"
        env |= {"GIT_CONFIG_NOSYSTEM": "1", "GIT_CONFIG_GLOBAL": os.devnull, **variables}
        done = subprocess.run(
            ["bash", "-ec", command], cwd=folder, env=env, capture_output=True, text=True
        )
        self._log += done.stdout + done.stderr
        return Run(done.returncode == 0, done.stdout + done.stderr)

    def deploy(self):
        return self._run("main")

    def check(self, branch):
        return self._run(branch)

    def _run(self, branch):
        self._log = ""
        is_gitlab = (self.work / ".gitlab-ci.yml").exists()
        passed = self._gitlab(branch) if is_gitlab else self._github(branch)
        return Run(passed, self._log)

    def _github(self, branch):
        workflow = yaml.safe_load(git(self.origin, "show", f"{branch}:.github/workflows/site.yml"))
        checkout, *steps = workflow["jobs"]["deploy" if branch == "main" else "check"]["steps"]
        folder = self.clone(branch, checkout["with"]["fetch-depth"])
        for step in steps:
            variables = workflow["env"] | step.get("env", {})
            variables = {k: v.replace("${{ github.token }}", TOKEN) for k, v in variables.items()}
            if step.get("run", step.get("uses")).startswith(_UPLOADS):
                if not self.host.upload(folder / "site"):
                    return False
            elif "run" in step and not self.shell(step["run"], folder, variables).passed:
                return False
        return True

    def _gitlab(self, branch):
        workflow = yaml.safe_load(git(self.origin, "show", f"{branch}:.gitlab-ci.yml"))
        variables = workflow["variables"] | {
            "CI_DEFAULT_BRANCH": "main",
            "CI_PROJECT_URL": self.origin.as_uri().removesuffix(".git"),
            "CI_PAGES_URL": self.host.url,
            "CI_PIPELINE_SOURCE": "push" if branch == "main" else "merge_request_event",
        }
        if branch == "main":
            variables |= {"CI_COMMIT_BRANCH": "main", "LEDGER_TOKEN": self.gitlab_token}
        artifacts = []
        for name, job in workflow.items():
            if not _is_chosen(job.get("rules", []), variables):
                continue
            job = workflow.get(job.get("extends"), {}) | job
            folder = self.clone(branch, int(variables["GIT_DEPTH"]))
            for artifact in artifacts:
                shutil.copytree(artifact, folder / artifact.name)
            commands = [*job.get("before_script", []), *job["script"]]
            passed = all(self.shell(command, folder, variables).passed for command in commands)
            if not passed and not job.get("allow_failure"):
                return False
            artifacts += [folder / path for path in job.get("artifacts", {}).get("paths", [])]
            if name == "pages":
                self.host.upload(folder / "public")  # later jobs are not told if this fails
        return True

    def netlify(self, branch="main", context="production", host=None):
        """Build as Netlify does by itself. A preview goes to a `host` of its own."""
        host = host or self.host
        folder = self.clone(branch)
        settings = tomllib.loads((folder / "netlify.toml").read_text())
        build = settings["build"] | settings["context"].get(context, {})
        variables = build["environment"] | {"URL": self.host.url, "DEPLOY_PRIME_URL": host.url}
        cache = next(self._scratch.glob("job-*/.predella"), None)
        if cache:  # only to save time
            cache.rename(folder / cache.name)
        run = self.shell(build["command"], folder, variables)
        if run.passed:
            host.upload(folder / build["publish"])
        return run


def _is_chosen(rules, variables):
    """Apply a GitLab job's rules, which may compare with == and join with ||."""

    def value(word):
        return variables.get(word[1:]) if word.startswith("$") else word.strip('"')

    for rule in rules:
        tests = [re.fullmatch(r"(\S+) == (\S+)", one).groups() for one in rule["if"].split(" || ")]
        if any(value(left) == value(right) for left, right in tests):
            return rule.get("when") != "never"
    return False
