"""A real nginx on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.browser.driving import free_port


def program(name):
    """Its path. Without it the test is skipped, except where CI is set."""
    if path := shutil.which(name, path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin"):
        return path
    assert not os.environ.get("CI"), f"{name} is needed"
    pytest.skip(f"NO {name}: install it to test hosting")


@contextmanager
def nginx(server_block, tls=False):
    """Gives the address. Started by root, its worker is another user, as on a real host."""
    with tempfile.TemporaryDirectory() as name:
        folder, port = Path(name), free_port()
        folder.chmod(0o755)
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        scratch = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
        listen = f"listen 127.0.0.1:{port}" + (f" ssl; {_certificate(folder)}" if tls else ";")
        (folder / "nginx.conf").write_text(
            f"daemon off; pid {folder}/pid; events {{}}"
            f"http {{ access_log off; {scratch} server {{ {listen} {server_block} }} }}"
        )
        command = [program("nginx"), "-e", "stderr", "-c", folder / "nginx.conf"]
        with subprocess.Popen(command) as process:
            try:
                while not _is_listening(port):
                    assert process.poll() is None
                    time.sleep(0.05)
                yield f"{'https' if tls else 'http'}://127.0.0.1:{port}"
            finally:
                process.terminate()


def _is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def _certificate(folder):
    words = "req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout key -out certificate"
    subprocess.run(
        [program("openssl"), *words.split()], cwd=folder, check=True, capture_output=True
    )
    return f"ssl_certificate {folder}/certificate; ssl_certificate_key {folder}/key;"
