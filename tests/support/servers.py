"""Real web servers on loopback, each with its own settings, and a client that follows nothing."""

import http.client
import json
import os
import shutil
import socket
import subprocess
import sysconfig
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from support.shared import skip_unless_required

_NETLIFY = Path(__file__).resolve().parents[1] / "hosting" / "netlify"
_NGINX_TYPES = Path("/etc/nginx/mime.types")
_APACHE_MODULES = Path("/usr/lib/apache2/modules")


def tool(name, package):
    places = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"], "/usr/sbin"])
    program = shutil.which(name, path=places)
    if not program:
        skip_unless_required(f"needs {name}, from {package}")
    return program


def fetch(url, method="GET", **headers):
    """The response, with its `body` read. No header is sent but those given."""
    parts = urlsplit(url)
    assert parts.hostname == "127.0.0.1"
    connection = http.client.HTTPConnection(parts.netloc, timeout=20)
    try:
        connection.request(method, url.split(parts.netloc, 1)[1], headers=headers)
        response = connection.getresponse()
        response.body = response.read()
        return response
    finally:
        connection.close()


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def running(command, port, scratch, **options):
    log = scratch / "server.log"
    with log.open("w") as out:
        # Apache signals its whole process group when it stops.
        process = subprocess.Popen(
            command, stdout=out, stderr=out, start_new_session=True, **options
        )
    try:
        for _ in range(1500):
            assert process.poll() is None, log.read_text()
            with socket.socket() as probe:
                if not probe.connect_ex(("127.0.0.1", port)):
                    break
            time.sleep(0.02)
        yield process
    finally:
        process.terminate()
        process.wait(20)


@contextmanager
def nginx(root, base_path, scratch):
    """The site is the folder `root` plus `base_path`."""
    program, port = tool("nginx", "Debian's package nginx"), free_port()
    if not _NGINX_TYPES.is_file():
        skip_unless_required(f"needs {_NGINX_TYPES}, from Debian's package nginx")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    (scratch / "nginx.conf").write_text(f"""
        daemon off; master_process off; pid {scratch}/pid; error_log stderr;
        events {{}}
        http {{
          include {_NGINX_TYPES}; access_log off;
          {" ".join(f"{kind}_temp_path {scratch}/{kind};" for kind in kinds)}
          server {{
            listen 127.0.0.1:{port};
            root {root};
            include {root}{base_path}.hosting/nginx.conf;
          }}
        }}""")
    with running([program, "-e", "stderr", "-c", scratch / "nginx.conf"], port, scratch):
        yield f"http://127.0.0.1:{port}{base_path}"


@contextmanager
def apache(root, base_path, scratch):
    """Started by root it runs as nobody, so `root` must be open to all."""
    program, port = tool("apache2", "Debian's package apache2-bin"), free_port()
    if not _APACHE_MODULES.is_dir():
        skip_unless_required(f"needs {_APACHE_MODULES}, from Debian's package apache2-bin")
    modules = "mpm_event authz_core dir mime negotiation autoindex rewrite headers setenvif"
    loads = [f"LoadModule {m}_module {_APACHE_MODULES}/mod_{m}.so" for m in modules.split()]
    (scratch / "mime.types").write_text("text/html html\ntext/javascript js\nimage/jpeg jpg\n")
    (scratch / "apache.conf").write_text(
        "\n".join(loads)
        + f"""
        ServerName 127.0.0.1
        Listen 127.0.0.1:{port}
        PidFile {scratch}/pid
        DefaultRuntimeDir {scratch}
        ErrorLog {scratch}/server.log
        User #65534
        Group #65534
        TypesConfig {scratch}/mime.types
        DocumentRoot {root}
        # Common settings that the site must undo
        AddEncoding gzip .gz
        <Directory {root}>
          Options FollowSymLinks Indexes MultiViews
          AllowOverride All
        </Directory>
        """
    )
    with running([program, "-DFOREGROUND", "-f", scratch / "apache.conf"], port, scratch):
        yield f"http://127.0.0.1:{port}{base_path}"


def parsed_by_netlify(site, *settings):
    node = tool("node", "Node.js 20 or newer")
    if not (_NETLIFY / "node_modules").is_dir():
        skip_unless_required("needs Netlify's parsers: npm install --prefix tests/hosting/netlify")
    command = [node, _NETLIFY / "parse.mjs", site, *settings]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


@contextmanager
def netlify(project, base_path, scratch):
    """The project's edge function under Deno, before the files of `project`/site."""
    program, port = tool("deno", "the PyPI package deno"), free_port()
    (scratch / "parsed.json").write_text(json.dumps(parsed_by_netlify(project / "site")))
    command = [
        *(program, "run", "--no-config", "--no-remote", "--no-npm", "--allow-read"),
        *(f"--allow-net=127.0.0.1:{port}", _NETLIFY / "stand_in.js"),
        *(project / "netlify/edge-functions/predella.js", project / "site"),
        *(scratch / "parsed.json", str(port)),
    ]
    quiet = {"DENO_NO_UPDATE_CHECK": "1", "DENO_DIR": str(scratch / "deno")}
    with running(command, port, scratch, env=os.environ | quiet):
        yield f"http://127.0.0.1:{port}{base_path}"
