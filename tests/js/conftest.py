import os
import shutil
import subprocess
import warnings

import pytest


@pytest.fixture(scope="session")
def node():
    """Runs Node.js with the given arguments and input, and returns what it prints."""
    if not shutil.which("node"):
        if os.environ.get("CI"):
            pytest.fail("NO NODE.JS: CI must run the JavaScript tests")
        warnings.warn("NO NODE.JS: THE JAVASCRIPT TESTS DID NOT RUN", stacklevel=1)
        pytest.skip("NO NODE.JS: install version 20.11 or later")

    def run(*arguments, given=""):
        command = ["node", *map(str, arguments)]
        done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run
