package mdm.share.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import mdm.git.remote.Content;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Workspace;

/**
 * A skill as claude.ai and the API take it. The files on disk stay as they are.
 *
 * @param files by their paths in the skill
 * @param allowed what all of those files and their folders allow
 */
public record Upload(
    Entry skill,
    SortedMap<String, Content> files,
    List<Upload.Omission> omissions,
    Set<PosixFilePermission> allowed) {

  /** Why something of a skill is not in its zip. */
  public enum Reason {
    KEY("what an upload cannot have"),
    IGNORED("what git ignores"),
    SECRET("what may hold secrets"),
    GIT("git's own files"),
    EVALS("its tests"),
    GENERATED("what tools have left there"),
    EARLIER_ZIP("an earlier zip of it"),
    NOT_A_FILE("empty folders, pipes and devices");

    private final String words;

    Reason(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** {@code name} is a key of the frontmatter, or a path in the skill; a folder's ends in "/". */
  public record Omission(String name, Reason reason) {}

  public static Upload of(Workspace workspace, Entry skill) {
    Path main = skill.file();
    UploadText text = UploadText.of(skill, workspace.display(main));
    Gatherer gatherer = new Gatherer(workspace, skill);
    SortedMap<String, Content> files = gatherer.files();
    files.put(PathText.name(main), new Content(text.text().getBytes(UTF_8), false));
    List<Omission> omissions = new ArrayList<>();
    text.dropped().forEach(key -> omissions.add(new Omission(key, Reason.KEY)));
    omissions.addAll(gatherer.omissions());
    return new Upload(skill, files, omissions, gatherer.allowed());
  }
}
