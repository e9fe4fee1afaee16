package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;

/** A project, and beside it a repository of skills to install from. */
public abstract class Sharing extends Scratch {
  protected static final String STEPS = "one\ntwo\nthree\nfour\nfive";
  protected static final String NOTES = "skills/notes/SKILL.md";
  protected static final String LOCK = ".mdm-lock.json";

  protected Scratch upstream;
  protected String url;

  @BeforeEach
  protected void startUpstream() {
    upstream = Scratch.in(root.resolve("upstream"));
    upstream.write(NOTES, text("name: notes\n" + DESCRIPTION, STEPS));
    upstream.script("skills/notes/scripts/run.sh", "touch ran");
    upstream.skillAt("skills/glaze");
    upstream.commit();
    url = "file://" + upstream.project;
    commit();
  }

  protected void changeUpstream(String old, String now) {
    upstream.replace(NOTES, old, now);
    upstream.commit();
  }

  protected List<String> states(String line) {
    return mdm(line + " --format json").rows("skills", "name", "state");
  }

  /** Changes a file of upstream's notes, without committing. */
  protected void publish(String path, String text) {
    upstream.write("skills/notes/" + path, text);
  }

  protected static String inNotes(String path) {
    return SKILLS + "notes/" + path;
  }

  /** Commits upstream as it is, and installs its notes. */
  protected void installNotes() {
    upstream.commit();
    mdm("add " + url + " notes").ok();
  }

  /** A colleague's clone of what this project has committed. */
  protected Scratch colleague() {
    Scratch colleague = Scratch.in(root.resolve("colleague"));
    colleague.git("clone -q " + project + " .");
    return colleague;
  }

  protected void pullFrom(Scratch other) {
    git("pull -q --ff-only " + other.project + " main");
  }

  protected String mode(String path) {
    return io(() -> PosixFilePermissions.toString(Files.getPosixFilePermissions(path(path))));
  }

  /** The folder of the one skill in the archive. */
  protected String archived(String name) {
    String archive = ".claude/skills-archive/";
    assertThat(list(archive)).hasSize(1);
    return archive + list(archive).get(0) + "/" + name;
  }
}
