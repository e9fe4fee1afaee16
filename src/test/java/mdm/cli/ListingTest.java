package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingTest extends Scratch {
  @Test
  void listsInTheOriginalFormats() {
    skill("git.push", "description: |\n  Pushes.\n  Use at noon.", "Go.");
    skill("git.blame", "description: Plan: it", "Go.");
    write(fileOf("Zinc"), "No frontmatter.\n");
    assertThat(mdm("list").out()).isEqualTo("Zinc\ngit.blame\ngit.push\n");
    assertThat(mdm("list PUSH.md").out()).isEqualTo("git.push\n");
    assertThat(mdm("full_list zinc").lines()).containsExactly(path(fileOf("Zinc")).toString());
    assertThat(mdm("topics").lines()).containsExactly("Zinc", "git");
    assertThat(mdm("directory").lines()).containsExactly(path(SKILLS).toString());
    assertThat(mdm("describe").lines())
        .containsExactly("Zinc", "git.blame .... Plan: it", "git.push ..... Pushes. Use at noon.");
    assertThat(
            mdm("list push --format json").rows("skills", "name", "scope", "path", "description"))
        .containsExactly("git.push project .claude/skills/git.push/SKILL.md Pushes. Use at noon.");
  }

  @ParameterizedTest
  @CsvSource({
    "rules, .claude/skills/Clay.rules.md, Clay",
    "research, research/ideas/Clay/README.md, Clay",
    "blog, blog/posts/draft.Clay.md, draft.Clay",
    "story, short_stories/Clay.md, Clay"
  })
  void eachTypeHasItsPlace(String type, String file, String listed) {
    skill("kiln", "Fire.");
    mdm(type + " create Clay").ok();
    assertThat(path(file)).isRegularFile();
    assertThat(mdm(type + " list --format json").rows("items", "name", "path"))
        .containsExactly(listed + " " + file);
    mdm(type + " copy Clay Sand").ok();
    assertThat(path(file.replace("Clay", "Sand"))).isRegularFile();
    assertThat(mdm(type + " edit Clay").ok().err()).doesNotContain("Created");
  }

  @Test
  void settingsMoveATypeAndAddOne() {
    write(
        ".mdm.yaml",
        """
        types:
          blog: {folder: site}
          adr:
            folder: docs/adr
            pattern: \"{name}.adr.md\"
        """);
    mdm("ad create one").ok();
    mdm("blog create two").ok();
    assertThat(list("docs/adr")).containsExactly("one.adr.md");
    assertThat(list("site")).containsExactly("draft.two.md");
    assertThat(mdm("adr list").lines()).containsExactly("one");
  }

  @Test
  void findsTheLibraryInTheDocumentedOrder() {
    git("init -q");
    write("deep/er/file", "");
    for (String library :
        List.of(
            "~/.claude/skills",
            "skills",
            ".agents/skills",
            ".claude/skills",
            "deep/.claude/skills")) {
      skillAt(library + "/kiln");
      assertThat(mdm("-C deep/er directory").lines()).containsExactly(path(library).toString());
    }
    write(".mdm.yaml", "library: own\n");
    assertThat(mdm("-C deep/er directory").lines()).containsExactly(path("own").toString());
    mdm("list").refused("own", ".mdm.yaml");
    assertThat(mdm("list --dir skills").lines()).containsExactly("kiln");
  }

  @Test
  void searchesAtAnyDepthButNotInMachineFolders() {
    Stream.of(
            "plugins/a/skills/kiln",
            "node_modules/p/skills/no",
            ".claude/skills-archive/x/gone",
            "plugins/a/skills/kiln/assets/sample")
        .forEach(this::skillAt);
    assertThat(mdm("list --dir .").lines()).containsExactly("kiln");
  }

  @Test
  void showsFrontmatterOutlineSizeAndFiles() {
    skill("kiln", "# Kiln\n\n## Loading");
    write(SKILLS + "kiln/scripts/fire.sh", "ok\n");
    assertThat(mdm("show kil").ok().out())
        .contains("Plans firings.", "6 lines", "Loading", "scripts/fire.sh  3 bytes");
    assertThat(mdm("show kiln --format json").rows("outline", "level", "title", "line"))
        .containsExactly("1 Kiln 4", "2 Loading 6");
    mdm("show klin").refused("did you mean 'kiln'?");
  }

  @Test
  void readingCommandsWriteNothingButTheCache() {
    write("src/a.py", "a\n");
    skill("kiln", "Read `src/a.py`.");
    commit();
    remove("src/a.py");
    commit();
    Map<String, String> before = snapshot(".");
    Map<String, String> git = snapshot(".git");
    for (String action :
        List.of(
            "",
            "list",
            "describe",
            "validate",
            "validate --since HEAD~1",
            "review",
            "budget",
            "conflicts",
            "refs",
            "prune",
            "report",
            "restore")) {
      assertThat(mdm(action).status()).isLessThan(2);
    }
    assertThat(snapshot(".")).isEqualTo(before);
    assertThat(snapshot(".git")).isEqualTo(git);
    assertThat(list("~/")).containsExactly(".cache");
  }
}
