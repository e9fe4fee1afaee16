"""Asks each of the five real hosts what it shows its model, with no network and a stand-in on loopback."""

import http.server
import json
import os
import subprocess
import tempfile
import threading
from pathlib import Path

import host

PACKAGES = {
    "claude-code": ("@anthropic-ai/claude-code@2.1.328", "@anthropic-ai/claude-code-linux-x64/claude"),
    "codex": ("@openai/codex@0.169.0", "@openai/codex-linux-x64/vendor/x86_64-unknown-linux-musl/bin/codex"),
    "gemini": ("@google/gemini-cli@0.61.0", ".bin/gemini"),
    "opencode": ("opencode-linux-x64@1.18.34", "opencode-linux-x64/bin/opencode"),
    "copilot": ("@github/copilot@1.0.102", "@github/copilot-linux-x64/copilot"),
}
QUIET = {"DO_NOT_TRACK": "1", "GEMINI_CLI_TRUST_WORKSPACE": "true", "OPENCODE_DISABLE_MODELS_FETCH": "1",
         "OPENCODE_DISABLE_AUTOUPDATE": "1", "COPILOT_OFFLINE": "true", "LC_ALL": "C.UTF-8", "PATH": os.environ["PATH"]}


def install(name):
    """Fetches the npm package, which is the only step that uses the network."""
    package, program = PACKAGES[name]
    prefix = Path(tempfile.gettempdir(), "mdm-hosts", name)
    manifest = prefix / "node_modules" / package.rpartition("@")[0] / "package.json"
    if not manifest.exists() or json.loads(manifest.read_text())["version"] != package.rpartition("@")[2]:
        subprocess.run(["npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefix", prefix, package], check=True, stdout=subprocess.DEVNULL)
    return prefix / "node_modules" / program


def run(name, words, folder, home, variables):
    """The host's standard output, or None if it fails."""
    with tempfile.TemporaryDirectory() as temporary, tempfile.TemporaryFile("w+", errors="replace") as text:  # Some hosts cut a pipe short.
        done = subprocess.run([install(name), *words], cwd=folder, timeout=300, stdin=subprocess.DEVNULL, stdout=text, stderr=subprocess.DEVNULL,
                              env={**QUIET, **host.scratch_variables(home), "TMPDIR": temporary, **variables})
        text.seek(0)
        return text.read() if done.returncode == 0 else None


def opencode(folder, home, variables):
    """'debug skill' lists denied skills too, so this reads the request itself."""
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), host.StandIn) as server:
        server.requests = []
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        provider = {"anthropic": {"options": {"baseURL": f"http://127.0.0.1:{server.server_port}", "apiKey": "placeholder"}}}
        run("opencode", ["run", "--pure", "--title", "t", "--model", "anthropic/claude-sonnet-4-5", "hello"], folder, home,
            {"OPENCODE_CONFIG_CONTENT": json.dumps({"provider": provider}), **variables})
        server.shutdown()
        return json.dumps(server.requests) if server.requests else None


def text(name, folder, home, variables):
    """Text that holds the description of each skill that is on, and of no other. None if the host does not start."""
    if name == "claude-code":
        requests = host.sent(install(name), folder, home, variables)
        return json.dumps(requests) if requests else None
    if name == "opencode":
        return opencode(folder, home, variables)
    if name == "codex":
        return run(name, ["debug", "prompt-input"], folder, home, variables)
    if name == "gemini":
        listed = run(name, ["skills", "list"], folder, home, variables)
        return listed and "\n".join(["started", *(entry for entry in listed.split("\n\n") if "[Enabled]" in entry)])
    listed = run(name, ["skill", "list", "--json"], folder, home, variables)
    return listed and json.dumps([skill for skill in json.loads(listed) if skill["enabled"]])
