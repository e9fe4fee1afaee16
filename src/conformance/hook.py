#!/usr/bin/env python3
"""Installs `mdm hook` in a project, and reads what the real Claude Code then sends to a scripted model.

    hook.py [--version V]    checks the mdm on the PATH

It fetches the host from npm, then leaves the network. It needs Linux and root, but no account.
"""

import http.server
import subprocess
import sys
import tempfile
import threading
import unittest
from argparse import ArgumentParser
from pathlib import Path

import agent
import host

COMMIT = "git -c user.name=T -c user.email=t@example.invalid commit -qm Change"
MOVE = f"git mv src/billing.py src/charging.py && {COMMIT}"


def bash(command):
    return {"tool": "Bash", "input": {"command": command}}


# The hook after Bash runs beside the agent, so a later command gives it time to answer.
agent.SCRIPT.update({
    "move the file": [bash(MOVE), bash("sleep 8"), agent.GLOB],
    "look around": [bash("ls"), agent.skill("refunds"), bash("sleep 8"), agent.GLOB],
    "refund it": [agent.skill("refunds")],
})


class RealHost(unittest.TestCase):
    def setUp(self):
        root = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.project = root / "project"
        self.server = self.enterContext(http.server.ThreadingHTTPServer(("127.0.0.1", 0), agent.ScriptedModel))
        self.server.requests = []
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.addCleanup(self.server.shutdown)
        (root / "home").mkdir()
        self.variables = {**host.scratch_variables(root / "home"), "TMPDIR": str(root),
                          "ANTHROPIC_BASE_URL": f"http://127.0.0.1:{self.server.server_port}", "ANTHROPIC_API_KEY": "placeholder",
                          "CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC": "1", "DISABLE_AUTOUPDATER": "1"}
        for path, text in {
            "src/billing.py": "def charge(): pass\n",
            ".claude/skills/refunds/SKILL.md": "---\ndescription: Refunds orders. Use when asked to.\n---\nRead `src/billing.py` first.\n",
        }.items():
            (self.project / path).parent.mkdir(parents=True)
            (self.project / path).write_text(text)
        self.shell(f"git init -q && mdm hook --install && git add -A && {COMMIT}")

    def shell(self, line):
        subprocess.run(line, shell=True, cwd=self.project, env=self.variables, check=True, stdout=subprocess.DEVNULL)

    def shown(self, prompt):
        """All the text of the last request, which holds the whole conversation."""
        subprocess.run([PROGRAM, "-p", prompt, "--allowedTools", "Bash,Skill"], cwd=self.project, env=self.variables,
                       stdin=subprocess.DEVNULL, capture_output=True, check=True, timeout=180)
        return "\n".join(host.strings(self.server.requests[-1]["messages"]))

    def test_a_committed_move_is_shown_once_and_again_at_the_end(self):
        shown = self.shown("move the file")
        self.assertEqual(shown.count("A recent change has broken"), 1)
        self.assertEqual(shown.count("Changes in this session have left"), 1)
        self.assertEqual(shown.count("write 'src/charging.py'"), 2)

    def test_a_stale_skill_is_shown_as_the_model_invokes_it(self):
        self.shell(MOVE)
        shown = self.shown("refund it")
        self.assertIn("is out of date", shown)
        self.assertEqual(shown.count("write 'src/charging.py'"), 1)

    def test_a_stale_skill_is_shown_as_the_user_types_it(self):
        self.shell(MOVE)
        self.assertEqual(self.shown("/refunds order 7").count("write 'src/charging.py'"), 1)

    def test_a_clean_turn_is_silent(self):
        shown = self.shown("look around")
        self.assertIn("Read `src/billing.py` first.", shown)
        self.assertNotIn("finding of mdm", shown)

    def test_bad_settings_cost_the_turn_nothing(self):
        (self.project / ".mdm.yaml").write_text("rules: [")
        self.assertNotIn(".mdm.yaml:1", self.shown("hello"))
        self.assertEqual(len(self.server.requests), 1)


if __name__ == "__main__":
    parser = ArgumentParser(usage=__doc__)
    parser.add_argument("--version", default="2.1.328")
    options, tests = parser.parse_known_args()
    PROGRAM = host.install(options.version)
    host.leave_the_network()
    unittest.main(argv=[sys.argv[0], *tests])
