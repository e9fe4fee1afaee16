package mdm.share;

import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;

/** A project, and beside it a repository of skills to install from. */
abstract class Sharing extends Scratch {
  static final String STEPS = "one\ntwo\nthree\nfour\nfive";
  static final String NOTES = "skills/notes/SKILL.md";
  static final String LOCK = ".mdm-lock.json";

  Scratch upstream;
  String url;

  @BeforeEach
  void publish() {
    upstream = Scratch.in(root.resolve("upstream"));
    upstream.write(NOTES, text("name: notes\n" + DESCRIPTION, STEPS));
    upstream.script("skills/notes/scripts/run.sh", "touch ran");
    upstream.skillAt("skills/glaze");
    upstream.commit();
    url = "file://" + upstream.project;
    commit();
  }

  void changeUpstream(String old, String now) {
    upstream.replace(NOTES, old, now);
    upstream.commit();
  }

  List<String> states(String line) {
    return mdm(line + " --format json").rows("skills", "name", "state");
  }
}
