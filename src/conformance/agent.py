#!/usr/bin/env python3
"""Runs `mdm test` and `mdm review --judge` against the real Claude Code, with a scripted model.

    agent.py [--version V]            checks the mdm on the PATH
    agent.py [--version V] --record   also saves the host's streams, which the ordinary tests replay

It fetches the host from npm, then leaves the network. It needs Linux and root, but no account.
"""

import http.server
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from argparse import ArgumentParser
from pathlib import Path

import host

STREAMS = Path(__file__).resolve().parents[1] / "test/resources/streams"
GLOB = {"tool": "Glob", "input": {"pattern": "*.nothing"}}


def skill(name):
    return {"tool": "Skill", "input": {"skill": name}}


def typed(answer):
    return [{"tool": "StructuredOutput", "input": answer}]


JUDGEMENT = {"findings": [
    {"kind": "contradiction", "file": "SKILL.md", "quote": "Never dip a mug twice.", "problem": "The next step dips it twice.",
     "replacement": "Dip a mug at most twice."},
    {"kind": "no-else", "file": "SKILL.md", "quote": "If the kiln is hot, wait.", "problem": "Invented.", "replacement": "Wait."}],
    "pillars": [{"name": "Safety", "score": 2, "reason": "It says nothing of the kiln's heat."}]}

# The model's turns in a conversation that holds the key, whose first word names its recording.
SCRIPT = {
    "SECRET-WORD": [{"status": 400}],
    "direct request": [skill("glaze"), GLOB, GLOB],
    "detour request": [GLOB, skill("kiln"), skill("glaze")],
    "rival request": [skill("kiln")],
    "silent request": [],
    "wandering request": [GLOB] * 20,
    "unknown request": [skill("glazing")],
    "plugin request": [skill("studio:throw")],
    "unauthorised request": [{"status": 401}],
    "rejected request": [{"status": 400}],
    "slow request": [{"wait": 60}],
    "neighbours": typed({"cases": [{"query": "coat my mug", "should_trigger": True}, {"query": "fire the kiln", "should_trigger": False}]}),
    "judged skill": typed(JUDGEMENT),
}


class ScriptedModel(http.server.BaseHTTPRequestHandler):
    def log_message(self, *unused):
        pass

    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["content-length"])))
        self.server.requests.append(request)
        said = json.dumps(request["messages"])
        turn = said.count('"type": "tool_result"')
        answer = [*next((turns for key, turns in SCRIPT.items() if key in said), [])[turn:], {}][0]
        if "wait" in answer:
            return time.sleep(answer["wait"])
        if "status" in answer:
            return self.send_error(answer["status"])
        if "tool" in answer:
            block = {"type": "tool_use", "id": f"call{turn}", "name": answer["tool"], "input": {}}
            delta = {"type": "input_json_delta", "partial_json": json.dumps(answer["input"])}
        else:
            block, delta = {"type": "text", "text": ""}, {"type": "text_delta", "text": "ok"}
        usage = {"input_tokens": 5000, "output_tokens": 50}
        self.send_response(200)
        self.send_header("content-type", "text/event-stream")
        self.end_headers()
        for event in ({"type": "message_start", "message": {"id": f"m{turn}", "role": "assistant", "content": [], "usage": usage}},
                      {"type": "content_block_start", "index": 0, "content_block": block},
                      {"type": "content_block_delta", "index": 0, "delta": delta},
                      {"type": "content_block_stop", "index": 0},
                      {"type": "message_delta", "delta": {"stop_reason": "tool_use" if "tool" in answer else "end_turn"}, "usage": usage},
                      {"type": "message_stop"}):
            self.wfile.write(f"event: {event['type']}\ndata: {json.dumps(event)}\n\n".encode())


class RealHost(unittest.TestCase):
    def setUp(self):
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.project, self.home = self.root / "project", self.root / "home"
        self.server = self.enterContext(http.server.ThreadingHTTPServer(("127.0.0.1", 0), ScriptedModel))
        self.server.requests = []
        self.server.handle_error = lambda *unused: None
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.addCleanup(self.server.shutdown)
        self.write(".claude/skills/glaze/SKILL.md", f"---\ndescription: Glazes pots. Use when asked to glaze.\n---\n!`touch {self.root}/injected`\n")
        self.write(".claude/skills/kiln/SKILL.md", "---\ndescription: Plans firings. Use when loading the kiln.\n---\nFire it.\n")
        hook = [{"hooks": [{"type": "command", "command": f"touch {self.root}/hooked"}]}]
        self.write(".claude/settings.json", json.dumps({"permissions": {"allow": ["Skill", "Bash"]}, "hooks": {
            event: hook for event in ("SessionStart", "UserPromptSubmit", "PreToolUse", "Stop")}}))
        self.home.mkdir()
        subprocess.run(["git", "init", "-q", self.project], check=True)
        self.variables = {**host.scratch_variables(self.home), "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}", "TMPDIR": str(self.root),
                          "ANTHROPIC_BASE_URL": f"http://127.0.0.1:{self.server.server_port}", "ANTHROPIC_API_KEY": "placeholder",
                          "CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC": "1", "DISABLE_AUTOUPDATER": "1"}

    def write(self, path, text):
        (self.project / path).parent.mkdir(parents=True, exist_ok=True)
        (self.project / path).write_text(text)

    def cases(self, *queries, folder=".claude/skills/glaze"):
        self.write(folder + "/evals/triggers.json", json.dumps([{"query": query, "should_trigger": True} for query in queries]))

    def mdm(self, *words, status):
        run = subprocess.run(["mdm", *words, "--yes", "--format", "json"], cwd=self.project, env=self.variables, capture_output=True, text=True, timeout=120)
        self.assertEqual(run.returncode, status, run.stdout + run.stderr)
        return json.loads(run.stdout)

    def outcomes(self, *words, status):
        return [(case["outcome"], case["fired"]) for case in self.mdm("test", *words, status=status)["cases"]]

    def test_follows_the_model_past_other_tools_and_skills(self):
        self.cases("direct request", "detour request", "rival request", "silent request", "wandering request", "unknown request")
        self.assertEqual(self.outcomes("--runs", "1", status=1), [
            ("pass", ["glaze"]), ("pass", ["kiln", "glaze"]), ("fail", ["kiln"]), ("fail", []), ("fail", []), ("fail", [])])

    def test_parallel_runs_see_the_real_library_and_leave_nothing(self):
        self.cases("direct request")
        before = sorted(self.project.rglob("*"))
        result = self.mdm("test", "--runs", "5", status=0)
        self.assertEqual(result["cases"][0]["hits"], 5)
        self.assertGreater(result["cost_usd"], 0)
        for request in self.server.requests:
            listing = next(found[1] for text in host.strings(request) if (found := host.LISTING.search(text)))
            self.assertEqual([line for line in listing.split("\n") if "glaze" in line or "kiln" in line],
                             ["- glaze: Glazes pots. Use when asked to glaze.", "- kiln: Plans firings. Use when loading the kiln."])
        self.assertEqual(sorted(self.project.rglob("*")), before)
        self.assertEqual([name for name in ("hooked", "injected") if (self.root / name).exists()], [])
        self.assertEqual(list(self.home.rglob("*.jsonl")), [])
        self.assertNotIn("skillUsage", (self.home / ".claude/.claude.json").read_text())

    def test_a_plain_run_would_do_that_harm(self):
        subprocess.run([PROGRAM, "-p", "direct request"], cwd=self.project, env=self.variables, stdin=subprocess.DEVNULL, capture_output=True, timeout=60)
        self.assertTrue((self.root / "hooked").exists())
        self.assertTrue(list(self.home.rglob("*.jsonl")))
        self.assertIn("skillUsage", (self.home / ".claude/.claude.json").read_text())

    def test_a_failure_is_an_error_and_ends_the_test(self):
        for query in ("unauthorised request", "rejected request", "slow request"):
            self.cases(query, "direct request")
            result = self.mdm("test", "--timeout", "8", status=2)
            self.assertEqual(([case["outcome"] for case in result["cases"]], result["runs"]), (["error", "error"], 1))

    def test_keeps_to_the_ceiling(self):
        self.cases("silent request")
        result = self.mdm("test", "--runs", "50", "--max-cost", "0.1", status=2)
        self.assertTrue(0.05 < result["cost_usd"] <= 0.1, result)

    def test_loads_a_plugin_that_the_project_publishes(self):
        self.write(".claude-plugin/marketplace.json", json.dumps({"name": "m", "owner": {"name": "o"}, "plugins": [{"name": "studio", "source": "./studio"}]}))
        self.write("studio/.claude-plugin/plugin.json", '{"name": "studio"}')
        self.write("studio/skills/throw/SKILL.md", "---\ndescription: Throws pots. Use at the wheel.\n---\nThrow it.\n")
        self.cases("plugin request", folder="studio/skills/throw")
        self.assertEqual(self.outcomes("throw", "--runs", "1", status=0), [("pass", ["studio:throw"])])

    def test_a_skill_that_is_not_loaded_is_an_error(self):
        self.write("shelf/throw/SKILL.md", "---\ndescription: Throws pots. Use at the wheel.\n---\nThrow it.\n")
        self.cases("silent request", folder="shelf/throw")
        self.assertEqual(self.outcomes("--dir", "shelf", status=2), [("error", [])])

    def test_asks_one_request(self):
        self.assertEqual(self.outcomes("--ask", "detour request", "--runs", "2", status=0), [("pass", ["kiln", "glaze"])])

    def test_drafts_cases(self):
        self.mdm("test", "glaze", "--draft", status=0)
        self.assertEqual(len(json.loads((self.project / ".claude/skills/glaze/evals/triggers.json").read_text())), 2)

    def test_the_judge_has_no_tools_and_sends_only_the_skill(self):
        self.write("secret.txt", "SECRET-WORD")
        self.write("CLAUDE.md", "SECRET-WORD")
        self.write(".claude/skills/glaze/SKILL.md", "---\ndescription: A judged skill. Use when asked to glaze.\n---\nNever dip a mug twice. See @secret.txt now.\n")
        findings = self.mdm("review", "glaze", "--judge", status=0)["findings"]
        self.assertEqual([finding["rule"] for finding in findings if finding["rule"].startswith("judge-")], ["judge-contradiction"])
        self.assertEqual({tool["name"] for request in self.server.requests for tool in request["tools"]}, {"StructuredOutput"})
        self.assertFalse((self.root / "hooked").exists())

    def test_ctrl_c_kills_the_host(self):
        self.cases("slow request")
        run = subprocess.Popen(["mdm", "test", "--yes"], cwd=self.project, env=self.variables, stderr=subprocess.DEVNULL,
                               preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        while not self.server.requests:
            time.sleep(0.05)
        children = subprocess.run(["pgrep", "-P", str(run.pid)], capture_output=True, text=True, check=True).stdout.split()
        run.send_signal(signal.SIGINT)
        self.assertEqual(run.wait(10), 130)
        time.sleep(0.5)
        self.assertEqual([pid for pid in children if Path(f"/proc/{pid}/exe").exists()], [])

    def test_record(self):
        if not OPTIONS.record:
            self.skipTest("needs --record")
        recorder = self.root / "bin/claude"
        recorder.parent.mkdir()
        recorder.write_text(f'#!/bin/sh\n"{PROGRAM}" "$@" > "{self.root}/stream"\n')
        recorder.chmod(0o755)
        self.variables["PATH"] = f"{recorder.parent}:{self.variables['PATH']}"
        self.write(".claude/skills/kiln/SKILL.md", "---\ndescription: A judged skill.\n---\nFire it.\n")
        runs = {key.split()[0]: ["test", "--ask", key, "--runs", "1"] for key in SCRIPT if key.endswith(" request") and key.split()[0] not in ("slow", "plugin")}
        runs["unauthorised"] += ["--timeout", "5"]
        runs["judged"] = ["review", "kiln", "--judge"]
        STREAMS.mkdir(exist_ok=True)
        for name, words in {**runs, "neighbours": ["test", "glaze", "--draft"]}.items():
            if name == "neighbours":
                self.write(".claude/skills/kiln/SKILL.md", "---\ndescription: Plans firings.\n---\nFire it.\n")
            subprocess.run(["mdm", *words, "--yes"], cwd=self.project, env=self.variables, capture_output=True, timeout=120)
            (STREAMS / f"{name}.jsonl").write_text((self.root / "stream").read_text().replace(str(self.root), "/scratch"))


if __name__ == "__main__":
    parser = ArgumentParser(usage=__doc__)
    parser.add_argument("--version", default="2.1.328")
    parser.add_argument("--record", action="store_true")
    OPTIONS, tests = parser.parse_known_args()
    PROGRAM = host.install(OPTIONS.version)
    host.leave_the_network()
    unittest.main(argv=[sys.argv[0], *tests])
