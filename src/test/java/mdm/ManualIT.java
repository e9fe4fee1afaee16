package mdm;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.testing.Installed;
import mdm.testing.Replay;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every mdm line of every sh block in the manual, in a project that has what they name. */
class ManualIT extends Installed {
  private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");

  /** These exist to ask questions, and TerminalIT answers them. */
  private static final Set<String> INTERVIEWS = Set.of("mdm create", "mdm edit");

  static Stream<Named<List<String>>> blocks() throws IOException {
    List<Named<List<String>>> blocks = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Path.of("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")).sorted())
              .toList()) {
        BLOCK
            .matcher(Files.readString(page))
            .results()
            .map(
                block ->
                    block
                        .group(1)
                        .lines()
                        .map(line -> line.replaceFirst(" +# .*", ""))
                        .filter(
                            line -> line.matches("(.*\\()?mdm( .*)?") && !INTERVIEWS.contains(line))
                        .toList())
            .filter(lines -> !lines.isEmpty())
            .forEach(lines -> blocks.add(Named.of(page + ": " + lines.get(0), lines)));
      }
    }
    return blocks.stream();
  }

  @BeforeEach
  void furnish() {
    Stream.of("deploy", "old-deploy", "coding.review")
        .forEach(name -> skill(name, "Ship `src/billing/core.py` to staging."));
    skill(
        "big-skill",
        Stream.of("Steps", "Notes", "Troubleshooting")
            .map(title -> "## %s\n\n%s".formatted(title, "A line.\n".repeat(200)))
            .collect(joining("\n")));
    write(SKILLS + "coding.rules.md", "# Coding\n");
    write(".claude/commands/ship.md", "Ship $ARGUMENTS.\n");
    write("src/billing/core.py", "");
    write("CLAUDE.md", "Be brief.\n");
    write("docs/prd.md", "# Plan\n\n## Tech stack\n\n### Clay\n\nRed.\n\n## Goals\n\nPots.\n");
    write(".mdm.yaml", "types: {blog: {folder: blog}}\n");
    skillAt("~/org-skills/review");
    exec("cp", "-R", Path.of("skills-sample").toAbsolutePath().toString(), ".").ok();
    commit();
    git("update-ref refs/remotes/origin/main HEAD");
    Scratch upstream = Scratch.in(root.resolve("upstream"));
    Stream.of("release", "triage").forEach(name -> upstream.skillAt("skills/" + name));
    upstream.commit();
    upstream.git("tag v2");
    write(
        "~/.gitconfig",
        "[url \""
            + upstream.project
            + """
            "]
            insteadOf = https://github.com/acme/skills.git
            insteadOf = https://github.com/acme/skills
            """);
    Replay.install(this);
    script(
        "../bin/claude",
        read("../bin/claude")
            .replace(
                "echo 'error: unknown option' >&2; exit 1",
                "grep -q '\"files\"' \"$run/input\" && name=judged || name=silent; sed"
                    + " 's/\"glaze\"/\"deploy\"/g' '"
                    + Path.of("src/test/resources/streams").toAbsolutePath()
                    + "'/$name.jsonl"));
    variables.put("BROWSER", "true");
  }

  /** What an example takes to have happened before it. */
  private void prepareFor(String line) {
    if (line.equals("mdm assemble docs/prd") && !Files.exists(path("docs/prd"))) {
      mdm("shard docs/prd.md").ok();
    } else if (line.equals("mdm assemble big-skill")
        && !Files.exists(path(SKILLS + "big-skill/references"))) {
      mdm("shard big-skill").ok();
    } else if (line.equals("mdm restore old-deploy")) {
      mdm("archive old-deploy").ok();
    } else if (line.startsWith("mdm sync --reset")) {
      mdm("add acme/skills release").ok();
    } else if (line.matches("mdm (shard|add) .*")) {
      git("checkout -q .");
      git("clean -qfd");
    }
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void everyExampleRuns(List<String> lines) {
    for (String line : lines) {
      prepareFor(line);
      Run run =
          exec(
              "bash",
              "-c",
              line + (line.matches(".*(mdm test|--judge|--apply|mdm add).*") ? " --yes" : ""));
      assertThat(run.status()).as("%s%n%s%s", line, run.out(), run.err()).isIn(0, 1);
      assertThat(run.err()).as(line).doesNotContain("error:");
    }
  }
}
