"""Runs the real Claude Code with no network, a scratch home and a stand-in model on loopback."""

import http.server
import json
import os
import re
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

LISTING = re.compile(r"for use with the Skill tool:\n\n(.*?)(?:\n\n(?!- )|\n</system-reminder>|\Z)", re.S)


def install(version):
    """Fetches the npm package, which is the only step that uses the network."""
    prefix = Path(tempfile.gettempdir()) / "mdm-conformance" / version
    program = prefix / "node_modules/@anthropic-ai/claude-code-linux-x64/claude"
    if not program.exists():
        subprocess.run(["npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefix", prefix,
                        f"@anthropic-ai/claude-code@{version}"], check=True, stdout=subprocess.DEVNULL)
    return program


def leave_the_network():
    """Starts this script again in a network of its own, with nothing of the caller's environment."""
    if "MDM_ISOLATED" not in os.environ:
        os.execvpe("unshare", ["unshare", "--net", "sh", "-c", 'ip link set lo up && exec "$@"', "sh", sys.executable, "-B", *sys.argv],
                   {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8", "MDM_ISOLATED": "1", "TMPDIR": tempfile.gettempdir()})


class StandIn(http.server.BaseHTTPRequestHandler):
    """Keeps each request, and answers "ok"."""

    def log_message(self, *unused):
        pass

    def do_POST(self):
        self.server.requests.append(json.loads(self.rfile.read(int(self.headers["content-length"]))))
        usage = {"input_tokens": 1, "output_tokens": 1}
        self.send_response(200)
        self.send_header("content-type", "text/event-stream")
        self.end_headers()
        for event in ({"type": "message_start", "message": {"id": "m", "role": "assistant", "content": [], "usage": usage}},
                      {"type": "content_block_start", "index": 0, "content_block": {"type": "text", "text": "ok"}},
                      {"type": "content_block_stop", "index": 0},
                      {"type": "message_delta", "delta": {"stop_reason": "end_turn"}, "usage": usage},
                      {"type": "message_stop"}):
            self.wfile.write(f"event: {event['type']}\ndata: {json.dumps(event)}\n\n".encode())


def scratch_variables(home):
    return {"PATH": os.environ["PATH"], "HOME": str(home), "CLAUDE_CONFIG_DIR": str(home / ".claude"),
            "MDM_MANAGED_DIR": str(home / "managed"), "LC_ALL": "C.UTF-8"}


def strings(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, (dict, list)):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from strings(inner)


def sent(program, folder, home, variables, model=None, prompt="hello"):
    """The requests that the host makes of its model when it is started in the folder."""
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), StandIn) as server, tempfile.TemporaryDirectory() as temporary:
        server.requests = []
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        subprocess.run([program, "-p", prompt, *(["--model", model] if model else [])], cwd=folder, timeout=300,
                       stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                       env={**scratch_variables(home), **variables, "TMPDIR": temporary, "DO_NOT_TRACK": "1",
                            "ANTHROPIC_BASE_URL": f"http://127.0.0.1:{server.server_port}", "ANTHROPIC_API_KEY": "placeholder",
                            "CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC": "1", "DISABLE_AUTOUPDATER": "1"})
        server.shutdown()
        return server.requests


def listing(program, folder, home, variables, model=None):
    """The lines of the list of skills, without their dashes."""
    requests = sent(program, folder, home, variables, model)
    if not requests:
        sys.exit(f"the host sent no request in {folder}")
    text = next((found[1] for text in strings(requests) if (found := LISTING.search(text))), "")
    return ("\n" + text).split("\n- ")[1:]
