package mdm.hook;

import mdm.check.rule.Finding;
import mdm.io.Json;
import mdm.library.Workspace;

/**
 * A finding as a session remembers it, wherever its line moves.
 *
 * @param file counted from the project; empty if the fault is the library's as a whole
 */
record Fault(String file, String kind, String subject) {
  static Fault of(Workspace workspace, Finding finding) {
    return new Fault(
        finding.rule().isAboutItsFile() ? workspace.portable(finding.file()) : "",
        finding.kind(),
        finding.subject());
  }

  static Fault read(Json json) {
    return new Fault(
        json.string("file").orElse(""),
        json.string("kind").orElse(""),
        json.string("subject").orElse(""));
  }

  Json json() {
    return Json.object().put("file", file).put("kind", kind).put("subject", subject);
  }

  Fault inAnyFile() {
    return new Fault("", kind, subject);
  }
}
