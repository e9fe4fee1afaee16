package mdm.prune;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class PruneTest extends Scratch {
  private static final String AS_OF = " --as-of 2026-09-30";

  private static String prose(String seed) {
    return IntStream.range(0, 40).mapToObj(n -> seed + n).collect(joining(" "));
  }

  private void plant(String name, String body) {
    skill(name, body + "\n\n" + prose(name));
  }

  private void change(String file, String... days) {
    for (String day : days) {
      write(file, "changed on " + day);
      commit(day);
    }
  }

  private Run prune(String... options) {
    return mdm("prune --format json" + AS_OF, options).ok();
  }

  private List<String> evidence(String name, String... options) {
    return prune(options).json().children("skills").stream()
        .filter(skill -> skill.string("name").orElseThrow().equals(name))
        .flatMap(skill -> skill.children("evidence").stream())
        .map(fact -> fact.string("kind").orElseThrow())
        .toList();
  }

  private static String called(String skill) {
    return "{'type':'assistant','timestamp':'2026-09-10T10:00:00Z','message':{'content':[{'type':'tool_use','name':'Skill','input':{'skill':'"
        + skill
        + "','args':'SECRET'}}]}}";
  }

  private void transcript(String... lines) {
    writeJson(
        "~/.claude/projects/" + project.toString().replaceAll("[^A-Za-z0-9]", "-") + "/s.jsonl",
        "{'type':'user','timestamp':'2026-08-01T10:00:00Z'}\n"
            + String.join("\n", lines)
            + """

            {'type':'novel','timestamp':'2026-09-29T10:00:00Z'}
            {'type':'assistant','name':'Skill','cut\
            """);
  }

  private void plantADeletedSubject(String... names) {
    write("src/gone.py", "gone");
    Stream.of(names).forEach(name -> plant(name, "Edit `src/gone.py`."));
    commit("2026-01-01");
    remove("src/gone.py");
    commit("2026-03-01");
  }

  @Test
  void onlyTheRottenArePruned() {
    Stream.of("stable", "busy", "drifting", "moving")
        .forEach(name -> write("src/" + name + ".py", name));
    plant("old-but-right", "Edit `src/stable.py`.");
    plant("busy-file", "Edit `src/busy.py`.");
    plant("drifted", "Edit `src/drifting.py`.");
    plant("moved", "Edit `src/moving.py`.");
    mdm("create unfilled").ok();
    plant("original", "Go.");
    skill("twin", "Go.\n\n" + prose("original"));
    plantADeletedSubject("subject-gone");
    move("src/moving.py", "lib/moving.py");
    change("src/drifting.py", "2026-04-01", "2026-05-01", "2026-06-01");
    change(
        "src/busy.py",
        IntStream.range(10, 20).mapToObj(day -> "2026-08-" + day).toArray(String[]::new));
    plant("unused-but-new", "Go.");
    commit("2026-09-20");
    transcript(called("old-but-right"), called("original"));
    Map<String, String> before = snapshot(".");

    assertThat(prune().rows("skills", "verdict", "name"))
        .containsExactly(
            "prune unfilled",
            "prune subject-gone",
            "prune twin",
            "review busy-file",
            "review drifted",
            "review moved",
            "keep old-but-right",
            "keep original",
            "keep unused-but-new");
    assertThat(prune("--no-usage").rows("skills", "verdict", "name"))
        .contains("keep drifted", "keep busy-file", "keep moved", "review twin");
    assertThat(prune("--no-usage").rows("skills", "action", "name"))
        .contains(
            "retire subject-gone", "retire unfilled", "repair moved", "null drifted", "null twin");
    assertThat(prune("--no-usage").json().children("groups").get(0).strings("skills"))
        .containsExactly("original", "twin");
    assertThat(mdm("prune --verbose" + AS_OF).out())
        .contains(
            "src/drifting.py changed 3 times",
            git("log -1 --format=%h --abbrev=8 src/drifting.py"),
            "by Tester",
            "Retiring frees",
            "mdm archive twin",
            "dead. Transcripts cover",
            "2026-08-01 to 2026-09-29");
    assertThat(mdm("prune --format markdown" + AS_OF).out()).contains("| prune | subject-gone |");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void aPinACitationUseAndUncommittedWorkEachShield() {
    plant("keeper", "Run /is-cited.");
    plantADeletedSubject("pinned", "is-cited", "used", "edited", "bare");
    write(".mdm.yaml", "prune:\n  pin: [pin*]\n");
    replace(fileOf("edited"), "Edit", "Change");
    writeJson(
        "~/.claude/.claude.json",
        "{'skillUsage': {'used': {'usageCount': 1, 'lastUsedAt': "
            + Instant.parse("2026-09-01T00:00:00Z").toEpochMilli()
            + "}}}");
    assertThat(prune().rows("skills", "verdict", "name"))
        .containsExactly(
            "prune bare",
            "review edited",
            "review is-cited",
            "review pinned",
            "review used",
            "keep keeper");
    assertThat(prune().rows("skills", "action", "name")).contains("retire bare", "repair pinned");
  }

  @Test
  void reformattingAndMovingDoNotMakeASkillYoung() {
    plant("kiln", "Go.");
    commit("2026-01-01");
    replace(fileOf("kiln"), " kiln2", "\nkiln2");
    commit("2026-09-01");
    move(SKILLS + "kiln", SKILLS + "oven");
    commit("2026-09-02");
    assertThat(prune().rows("skills", "last_changed")).containsExactly("2026-01-01");
  }

  @Test
  void typedCallsCountAndEchoesDoNot() {
    Stream.of("typed", "echoed").forEach(name -> plant(name, "Go."));
    commit("2026-01-01");
    assertThat(evidence("echoed")).containsExactly("age");
    assertThat(prune().json().string("usage").orElseThrow()).contains("unknown");
    transcript(
        called("other"),
        "{'type':'user','timestamp':'2026-09-10T10:00:00Z','message':{'content':'<command-message>x</command-message><command-name>/typed</command-name>'}}",
        "{'type':'user','timestamp':'2026-09-10T10:00:00Z','message':{'content':[{'type':'tool_result','content':'<command-name>/echoed</command-name>'}]}}");
    assertThat(evidence("typed")).contains("recently-used");
    assertThat(evidence("echoed")).containsExactly("age", "unused");
    assertThat(prune().out()).doesNotContain("SECRET");
    write(".mdm.yaml", "budget: 20\n");
    assertThat(evidence("echoed")).containsExactly("age", "unseen");
  }

  @Test
  void applyNeedsATerminalOrYesAndNeverCommits() {
    plant("fine", "Go.");
    plantADeletedSubject("rotten");
    String head = git("rev-parse HEAD");
    mdm("prune --apply" + AS_OF).refused("--yes");
    mdm("prune --apply --yes" + AS_OF).ok();
    assertThat(mdm("list").lines()).containsExactly("fine");
    assertThat(mdm("restore").out()).contains("rotten", "src/gone.py");
    assertThat(git("rev-parse HEAD")).isEqualTo(head);
  }

  @Test
  void aSkillThatCallsItselfDeprecatedRetires() {
    plant("deploy", "Go.");
    skill("old-deploy", "description: Deprecated. Use deploy instead.", prose("old"));
    skill("finder", "description: Deprecated API finder. Use when upgrading.", prose("finder"));
    commit("2026-03-02");
    skill("ship", "description: Alias for deploy.", prose("ship"));
    commit("2026-09-20");
    assertThat(prune().rows("skills", "verdict", "action", "name"))
        .containsExactly(
            "prune retire old-deploy",
            "review retire ship",
            "keep null deploy",
            "keep null finder");
    assertThat(mdm("prune -C . " + AS_OF).out())
        .contains(
            "calls itself deprecated since 2026-03-02 and points to 'deploy'",
            "mdm archive old-deploy -C .");
  }

  @Test
  void anIconMakesNoSkillYoung() {
    plant("kiln", "Go.");
    commit("2026-01-01");
    write(SKILLS + "kiln/assets/icon.svg", "<svg/>");
    commit("2026-09-01");
    assertThat(prune().rows("skills", "last_changed")).containsExactly("2026-01-01");
  }

  @Test
  void likeDescriptionsAndFamiliesAreGroups() {
    skill("gather", "description: Collects notes on glaze recipes from books.", prose("gather"));
    skill("collect", "description: Collects notes on glaze recipes from papers.", prose("collect"));
    IntStream.range(0, 8)
        .forEach(
            n -> skill("topic" + n + ".format", "description: Word" + n + ".", prose("topic" + n)));
    commit();
    assertThat(
            prune().json().children("groups").stream()
                .map(
                    group ->
                        group.strings("skills").size()
                            + " "
                            + group.string("reason").orElseThrow()))
        .containsExactly(
            "2 their descriptions are alike, so the model may confuse them",
            "8 all are named *.format");
    assertThat(prune().rows("skills", "verdict")).containsOnly("keep");
  }

  /**
   * The lines are those that Claude Code 2.1.328 wrote for a stand-in model, less its own texts. It
   * fired kiln, and a person typed /glaze.
   */
  @Test
  void theHostsOwnTranscriptsShowWhatNeverFired() throws IOException {
    Stream.of("kiln", "glaze", "wheel", "raku").forEach(name -> plant(name, "Go."));
    commit("2026-01-01");
    String recorded = Files.readString(Path.of("src/test/resources/conformance/transcript.jsonl"));
    for (String day : List.of("2026-08-30", "2026-09-29")) {
      write(
          "~/.claude/projects/"
              + project.toString().replaceAll("[^A-Za-z0-9]", "-")
              + "/"
              + day
              + ".jsonl",
          recorded.replaceAll("\\d{4}-\\d\\d-\\d\\dT", day + "T"));
    }
    assertThat(prune().rows("skills", "action", "name"))
        .containsExactly("retire wheel", "null glaze", "null kiln", "null raku");
    assertThat(evidence("raku")).contains("unseen");
    assertThat(mdm("prune" + AS_OF).out())
        .startsWith("retire  wheel  frees 51 characters")
        .contains("never fired in 30 days although the model could see it");
  }

  @Test
  void oneDeletedFileAmongManyDoesNotRetireASkill() {
    Stream.of("a", "b").forEach(name -> write("src/" + name + ".py", name));
    plant("wide", "Edit `src/a.py`, `src/b.py` and `src/gone.py`.");
    plant("half", "Edit `src/a.py` and `src/gone.py`.");
    plantADeletedSubject();
    assertThat(prune().rows("skills", "verdict", "name"))
        .containsExactly("prune half", "review wide");
  }

  @Test
  void aSkillThatWasWorkedOnAfterItsFileWentIsNotRetired() {
    plantADeletedSubject("left", "tended");
    replace(fileOf("tended"), "Edit", "First weigh the clay and wedge it. Then edit");
    commit("2026-04-01");
    assertThat(prune().rows("skills", "verdict", "name"))
        .containsExactly("prune left", "review tended");
  }

  @Test
  void aSkillThatIsKeptForItsCiterShieldsThoseThatItCites() {
    plant("b", "Edit `src/gone.py`. Then run /a.");
    plant("c", "Edit `src/gone.py`. Then run /b.");
    plant("sound", "Run /c.");
    plantADeletedSubject("a", "uncited");
    assertThat(prune().rows("skills", "verdict", "name"))
        .filteredOn(row -> row.startsWith("prune"))
        .containsExactly("prune uncited");
  }
}
