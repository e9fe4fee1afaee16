package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import mdm.git.remote.Content;
import mdm.io.Disk;
import mdm.library.SkillFiles;
import org.junit.jupiter.api.Test;

/** Skills that other tools installed. */
class AdoptionTest extends Sharing {
  private void installByHand() {
    write(fileOf("notes"), upstream.read(NOTES).replace("one", "mine"));
    write(SKILLS + "notes/scripts/run.sh", upstream.read("skills/notes/scripts/run.sh"));
  }

  private void assertMergesWithoutWriting(String record) {
    String before = read(record);
    changeUpstream("five", "theirs");
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(fileOf("notes"))).contains("mine", "theirs");
    assertThat(read(record)).isEqualTo(before);
  }

  @Test
  void theHashOfSkillsIsComputedAsNodeOrdersIt() {
    Map<String, Content> files = new HashMap<>();
    Map.of(
            "a_b",
            "1\n",
            "a-b",
            "2\n",
            "a.b",
            "4\n",
            "ab",
            "3\n",
            "SKILL.md",
            "---\nname: x\ndescription: y\n---\n")
        .forEach((path, text) -> files.put(path, new Content(text.getBytes(UTF_8), false)));
    assertThat(FolderHash.of(files, content -> content))
        .isEqualTo("10e30ae772e9204754af8d4641dda485072a26588f1646f06f53894e99ea2b6f");
  }

  @Test
  void fromSkills() {
    installByHand();
    String hash =
        FolderHash.of(
            SkillFiles.files(new Disk(), upstream.path("skills/notes")), Content::withCrlf);
    writeJson(
        "skills-lock.json",
        "{'version':1,'skills':{'Notes':{'source':'x','sourceType':'git','sourceUrl':'"
            + url
            + "','computedHash':'"
            + hash
            + "'}}}");
    assertMergesWithoutWriting("skills-lock.json");
  }

  @Test
  void fromDotagents() {
    installByHand();
    write(
        "agents.lock",
        "version = 1\n\n[skills.notes]\nresolved_url = \""
            + url
            + "\"\nresolved_path = \"skills/notes\"\nresolved_commit = \""
            + upstream.git("rev-parse HEAD")
            + "\"\n");
    assertMergesWithoutWriting("agents.lock");
  }

  @Test
  void fromGhWhoseRewrittenHeaderIsNoEdit() {
    installByHand();
    write(
        fileOf("notes"),
        text(
            DESCRIPTION
                + """

                metadata:
                    github-path: skills/notes
                    github-ref: refs/heads/main
                    github-repo: \
                """
                + url
                + "\n    github-tree-sha: "
                + upstream.git("rev-parse HEAD:skills/notes")
                + "\nname: notes",
            STEPS));
    assertThat(states("sync")).containsExactly("notes clean");
    changeUpstream("five", "theirs");
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(read(fileOf("notes"))).endsWith("theirs\n");
  }
}
