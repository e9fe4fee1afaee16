package mdm.shard;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import mdm.io.PathText;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class DocumentShardTest extends Scratch {
  private static final String PLAN =
      "# Plan\n\nIntro.\n\n## Clay\n\na\n\n### Prep\n\nb\n\n## Fire\n\nc\n";

  /** Shards the text, proves the round trip, and returns the shards' names in order. */
  private List<String> shard(String text, String... options) {
    write("plan.md", text);
    List<String> files = mdm("shard plan.md --format json", options).ok().rows("files", "path");
    mdm("assemble plan back.md").ok();
    assertThat(read("back.md")).isEqualTo(text);
    return files.stream().map(PathText::name).toList();
  }

  private String assembled() {
    mdm("assemble plan --force").ok();
    return read("plan.md");
  }

  @Test
  void printsEachFileAndRaisesItsHeadings() {
    write("docs/prd.md", PLAN);
    assertThat(mdm("shard docs/prd.md").ok().out())
        .contains("docs/prd.md", "Destination: docs/prd\n", "clay.md  Clay", "fire.md  Fire");
    assertThat(read("docs/prd/index.md"))
        .isEqualTo("# Plan\n\nIntro.\n\n## Sections\n\n- [Clay](clay.md)\n- [Fire](fire.md)\n");
    assertThat(read("docs/prd/clay.md")).isEqualTo("# Clay\n\na\n\n## Prep\n\nb\n\n");
    assertThat(read("docs/prd/.mdm-shard.json")).doesNotContain("Intro", "Prep");
    assertThat(read("docs/prd.md")).isEqualTo(PLAN);
  }

  @Test
  void keepsLettersOfAnyScript() {
    assertThat(shard("# T\n\n## 釉薬\na\n\n## Обжиг\nb\n\n## Émail\nc\n\n## ???\nd\n"))
        .containsExactly("釉薬.md", "обжиг.md", "émail.md", "section-4.md");
  }

  @Test
  void namesWorkOnEveryDisk() {
    assertThat(
            shard(
                Stream.of("Index", "Same", "SAME", "Same 2", "CON", "../a/b", "x".repeat(300))
                    .map(title -> "## " + title + "\n")
                    .collect(joining())))
        .containsExactly(
            "index-section.md",
            "same.md",
            "same-2.md",
            "same-2-2.md",
            "con-section.md",
            "a-b.md",
            "x".repeat(80) + ".md");
  }

  @Test
  void onlyRealHeadingsSplitOrChange() {
    String rest =
        """
        ~~~sh
        # warm up
        ## hold
        ~~~

            ## indented

        > ## quoted

        - ## listed

        <div>
        ## html
        </div>

        Then cool.
        """;
    assertThat(shard("---\n## comment\n---\n## Fire\n" + rest)).containsExactly("fire.md");
    assertThat(read("plan/fire.md")).isEqualTo("# Fire\n" + rest);
  }

  @Test
  void aSectionEndsAtTheNext() {
    assertThat(shard("## 1. Clay\na\n### Prep\nb\n## 2. Glaze\nc\n## 3. Fire\nd\n")).hasSize(3);
    assertThat(read("plan/1-clay.md")).isEqualTo("# 1. Clay\na\n## Prep\nb\n");
  }

  @Test
  void textBeforeTheFirstSectionAndUnderALaterTitleIsKept() {
    assertThat(
            shard(
                """
                ---
                rev: 3
                ---
                Draft.

                # Studio
                Wear gloves.

                Clay
                ----
                a

                # Annex
                z
                """))
        .containsExactly("clay.md", "annex.md");
    assertThat(read("plan/index.md"))
        .startsWith("---\nrev: 3\n---\nDraft.\n\n# Studio\nWear gloves.\n");
    assertThat(read("plan/clay.md")).startsWith("Clay\n====\n");
  }

  @Test
  void linksImagesDefinitionsAndFootnotesKeepWorking() {
    shard(
        """
        ## Clay
        [f](#fire) ![p](img/pot.png) [c][k] [n](#notes-1)[^1]

        ### Notes

        ## Fire
        x

        ### Notes

        [k]: cones.md

        [^1]: A note.
        """);
    assertThat(read("plan/clay.md"))
        .contains(
            "[f](fire.md)",
            "![p](../img/pot.png)",
            "[k]: ../cones.md",
            "[n](fire.md#notes)",
            "[^1]: A note.");
  }

  @Test
  void splitsAtAnotherLevel() {
    assertThat(shard(PLAN, "--level=3")).containsExactly("clay.md", "prep.md", "fire.md");
    mdm("shard plan.md other --level 4").refused("1 at level 1, 2 at level 2, 1 at level 3");
  }

  @Test
  void anEditedShardIsNeverLost() {
    shard(PLAN);
    replace("plan/fire.md", "c\n", "my edit\n");
    write("plan/mine.txt", "mine");
    mdm("shard plan.md").refused("both", "fire.md", "--replace");
    mdm("assemble plan").refused("differs", "--force");
    mdm("shard plan.md --force").ok();
    assertThat(read("plan/fire.md.bak")).contains("my edit");
    assertThat(read("plan/mine.txt")).isEqualTo("mine");
  }

  @Test
  void forceNeverTakesAFolderOfOtherFiles() {
    write("plan.md", PLAN);
    write("plan/fire.md", "mine");
    mdm("shard plan.md --force").refused("not empty");
    assertThat(read("plan/fire.md")).isEqualTo("mine");
  }

  @Test
  void replaceRemovesTheSourceAndRepointsLinks() {
    write("docs/plan.md", PLAN);
    write("README.md", "[all](docs/plan.md) [prep](docs/plan.md#prep) `docs/plan.md`\n");
    commit();
    mdm("shard docs/plan.md --replace").ok();
    assertThat(path("docs/plan.md")).doesNotExist();
    assertThat(read("README.md"))
        .isEqualTo(
            "[all](docs/plan/index.md) [prep](docs/plan/clay.md#prep) `docs/plan/index.md`\n");
    mdm("assemble docs/plan").ok();
    assertThat(read("docs/plan.md")).isEqualTo(PLAN);
  }

  @Test
  void assembleCarriesOverEditsAdditionsAndOrder() {
    shard(PLAN);
    write("plan/glaze.md", "# Glaze\n\nSee [it](clay.md#prep).\n");
    replace("plan/clay.md", "a\n", "wedged\n");
    replace(
        "plan/index.md",
        "- [Clay](clay.md)\n- [Fire](fire.md)\n",
        "- [Fire](fire.md)\n- [Glaze](glaze.md)\n- [Clay](clay.md)\n");
    assertThat(assembled())
        .isEqualTo(
            """
            # Plan

            Intro.

            ## Fire

            c

            ## Glaze

            See [it](#prep).

            ## Clay

            wedged

            ### Prep

            b

            """);
  }

  @Test
  void aShardThatIsNotListedIsLeftOutAndNamed() {
    shard(PLAN);
    replace("plan/index.md", "- [Clay](clay.md)\n", "");
    assertThat(mdm("assemble plan --force").ok().err()).contains("clay.md");
    assertThat(read("plan.md")).isEqualTo("# Plan\n\nIntro.\n\n## Fire\n\nc\n");
    remove("plan/fire.md");
    mdm("assemble plan --force").refused("fire.md");
  }

  @Test
  void aShardInAnotherCodePageIsNeverConvertedByGuess() {
    shard(PLAN);
    write("plan/fire.md", "# Обжиг\n".getBytes(Charset.forName("windows-1251")));
    mdm("assemble plan --force").refused("fire.md:1", "save it as UTF-8");
    remove("plan/.mdm-shard.json");
    mdm("assemble plan --force").refused("fire.md:1", "save it as UTF-8");
  }

  @Test
  void aFolderFromAnotherToolFollowsItsIndex() {
    write(
        "plan/index.md",
        """
        # Plan

        ## Table of Contents

        - [Plan](#table-of-contents)
          - [Clay](./clay.md)
            - [Prep](./clay.md#prep)
        """);
    write("plan/clay.md", "# Clay\n\na\n\n## Prep\n");
    assertThat(assembled()).isEqualTo("# Plan\n\n## Clay\n\na\n\n### Prep\n");
  }
}
