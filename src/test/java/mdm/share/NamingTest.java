package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a skill is found in its source, and what it is called here. */
class NamingTest extends Sharing {
  private void offerOnly(String folder, String header, String body) {
    upstream.remove("skills");
    upstream.write(folder + "/SKILL.md", text(header + "\n" + DESCRIPTION, body));
    upstream.commit();
  }

  @ParameterizedTest
  @CsvSource({
    "skill, '', firing",
    "skill, firing, firing",
    "skill, skill, skill",
    "skill, ./skill, firing",
    "., '', firing",
    "., firing, firing",
    "skills/kiln, '', kiln",
    "skills/kiln, kiln, kiln",
    "skills/kiln, firing, firing",
    "skills/kiln, skills/kiln/, kiln",
    "examples/kiln, kiln, kiln"
  })
  void aSkillAnswersToItsFolderAndItsName(String folder, String typed, String installed) {
    offerOnly(folder, "name: firing", "Fire.");
    assertThat(states("add " + url + " " + typed)).containsExactly(installed + " clean");
    assertThat(states("update")).containsExactly(installed + " clean");
  }

  @Test
  void aSkillAtTheRootWithNoUsableNameGoesByTheRepositorys() {
    offerOnly(".", "name: My Skill", "Fire.");
    assertThat(states("add " + url)).containsExactly("project clean");
    assertThat(read(fileOf("project"))).contains("name: My Skill");
  }

  @Test
  void skillsSideBySideGoByTheirFolders() {
    offerOnly("kiln", "name: firing", "Fire.");
    upstream.skillAt("glaze");
    upstream.commit();
    assertThat(states("add --all " + url)).containsExactly("glaze clean", "kiln clean");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSkillThatTheRootLinksToIsFound(boolean symbolic) {
    offerOnly("kiln", "name: kiln", "Fire.");
    if (symbolic) {
      upstream.link("SKILL.md", "kiln/SKILL.md");
    } else {
      upstream.write("SKILL.md", text("name: studio\n" + DESCRIPTION, "See [it](kiln/SKILL.md)."));
    }
    upstream.commit();
    assertThat(mdm("add " + url + " kiln --format json").ok().rows("skills", "name"))
        .containsExactly("kiln");
    assertThat(list(SKILLS + "kiln")).containsExactly("SKILL.md");
  }

  @Test
  void aCopyForAnotherHostIsNotOfferedTwice() {
    upstream.skillAt(".cursor/skills/notes");
    upstream.skillAt(".agents/skills/wheel");
    upstream.skillAt(".cursor/skills/wheel");
    upstream.commit();
    assertThat(states("add --all " + url))
        .containsExactly("glaze clean", "notes clean", "wheel clean");
    assertThat(read(LOCK)).doesNotContain(".cursor");
  }

  @Test
  void namesakesInOneSourceNeedTheirPaths() {
    upstream.skillAt("web/skills/notes");
    upstream.commit();
    mdm("add " + url + " notes").refused("2 skills named 'notes'", "web/skills/notes");
    mdm("add --all " + url).refused("two of these skills are named 'notes'");
    assertThat(states("add " + url + " web/skills/notes")).containsExactly("notes clean");
  }

  @Test
  void oneTakenNameDoesNotStopTheOthers() {
    skill("Notes", "Mine.");
    assertThat(mdm("add --all --format json " + url).exits(1).rows("skills", "name", "state"))
        .containsExactly("glaze clean", "notes failed");
    assertThat(read(LOCK)).doesNotContain("notes");
  }

  @ParameterizedTest
  @CsvSource({"false, clean", "true, outdated"})
  void aFolderThatOnlyLacksItsEntryIsTakenOver(boolean upstreamMovedOn, String state) {
    installNotes();
    String lock = read(LOCK);
    remove(LOCK);
    if (upstreamMovedOn) {
      changeUpstream("five", "newer");
    }
    assertThat(states("add " + url + " notes")).containsExactly("notes " + state);
    assertThat(read(LOCK)).isEqualTo(lock);
    remove(LOCK);
    replace(fileOf("notes"), "one", "mine");
    mdm("add " + url + " notes").refused("is taken by .claude/skills/notes");
  }

  @Test
  void anAliasIsRefusedWhereRenameWouldBe() {
    offerOnly("skills/k", "name: &n k\ntitle: *n", "Fire.");
    mdm("add " + url + " k --as j").refused("as 'j' safely", "'title' would change too");
    offerOnly("skills/k", "name: k", "Run .claude/skills/k/SKILL.md");
    mdm("add " + url + " k --as", "my j").refused("without quotes");
    assertThat(list(".")).containsExactly(".git");
  }

  @ParameterizedTest
  @CsvSource({"skills/k, --as j", "., --as j", "skills/k, ''", "., ''"})
  void anAliasAndARenameGiveTheSameFilesAndSurviveUpdates(String folder, String alias) {
    offerOnly(folder, "name: \"k\"", "Run `.claude/skills/k/r.sh`.\n\n" + STEPS);
    upstream.script(folder + "/r.sh", "cat .claude/skills/k/SKILL.md");
    upstream.commit();
    mdm("add " + url + " k " + alias).ok();
    if (alias.isEmpty()) {
      mdm("rename k j").ok();
    }
    assertThat(states("sync --check")).containsExactly("j clean");
    upstream.replace(folder + "/SKILL.md", "five", "newer");
    upstream.replace(folder + "/r.sh", "cat", "less");
    upstream.commit();
    assertThat(states("update")).containsExactly("j clean");
    assertThat(read(fileOf("j"))).contains("name: \"j\"", "`.claude/skills/j/r.sh`", "newer");
    assertThat(path(SKILLS + "j/r.sh"))
        .isExecutable()
        .content()
        .contains("less .claude/skills/j/SKILL.md");
    assertThat(findings()).isEmpty();
  }

  @Test
  void anAliasSaysWhatItChangedAndLeavesProseAndDoubtfulPaths() {
    publish("scripts/run.sh", "cat $HERE/skills/notes/SKILL.md");
    changeUpstream(
        "five", "\nPut it on `/notes` of your site.\nRun `.claude/skills/notes/scripts/run.sh`.");
    assertThat(mdm("add " + url + " notes --as memo").ok().err())
        .contains(
            "now say 'memo', in SKILL.md:11\n",
            "call itself 'notes', in SKILL.md:10, scripts/run.sh:1\n");
    assertThat(read(fileOf("memo"))).contains("`/notes` of your site");
  }

  @Test
  void aCommandThatRenameRewroteSurvivesAnUpdate() {
    changeUpstream("one", "Run /notes again.\n");
    installNotes();
    mdm("rename notes memo").ok();
    changeUpstream("five", "newer");
    mdm("update").ok();
    assertThat(read(fileOf("memo"))).contains("name: memo", "Run /memo again.", "newer");
  }

  @Test
  void aSkillThatIsInstalledUnderAnotherNameIsNamed() {
    mdm("add " + url + " glaze --as coat").ok();
    changeUpstream("five", "\nThen run /glaze to finish.");
    assertThat(mdm("add " + url + " notes").ok().err())
        .contains("cites the skill 'glaze', which you have as 'coat'")
        .doesNotContain("mdm add");
    assertThat(mdm("add " + url + " glaze").ok().out()).contains("You have it already, as 'coat'.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "description:Fires the kiln. Use when asked.",
        DESCRIPTION + "\nname: other\n  a note of mine"
      })
  void aLineThatYamlTakesForMoreOfTheNameIsNeverDropped(String lines) {
    String header = lines.contains("name:") ? lines : "name: notes\n" + lines;
    publish("SKILL.md", text(header, "Fire."));
    installNotes();
    for (String command :
        List.of("rename notes j", "copy notes j", "add " + url + " notes --as j")) {
      mdm(command).refused("takes the next line for a part of it");
    }
    mdm("validate --fix --unsafe-fixes");
    assertThat(read(fileOf("notes"))).containsAnyOf("Fires the kiln", "a note of mine");
  }

  @Test
  void aNameIsLookedForOnlyInTheFolderThatWasGiven() {
    upstream.skillAt("web/skills/wheel");
    upstream.commit();
    mdm("add ../upstream/project/web notes")
        .refused("no skill or plugin named 'notes'", "it has wheel");
  }

  @Test
  void aFailedAddLeavesTheRefAsItWas() {
    installNotes();
    upstream.git("branch next");
    write(SKILLS + ".mdm-installed/notes.json", "{");
    mdm("add --all " + url + "#next").exits(1);
    assertThat(read(LOCK)).containsOnlyOnce("next");
  }

  @Test
  void anAliasLeavesAFolderThatAProjectMayHaveToo() {
    publish("assets/a.css", "a {}\n");
    upstream.replace(NOTES, "five", "Save to `notes/assets/`, like `notes/assets/a.css`.");
    upstream.commit();
    assertThat(mdm("add " + url + " notes --as jot").ok().err()).contains("may still call itself");
    assertThat(read(fileOf("jot"))).contains("Save to `notes/assets/`, like `jot/assets/a.css`.");
  }

  @Test
  void aProgramOfTheSkillsNameIsNoPathToTheSkill() {
    String lines = "./notes prod\nls ./notes/\ncat .claude/skills/%s/scripts/run.sh\n";
    publish("scripts/go.sh", lines.formatted("notes"));
    upstream.replace(NOTES, "five", "Run `./notes prod`.");
    upstream.commit();
    mdm("add " + url + " notes --as jot").ok();
    assertThat(read(SKILLS + "jot/scripts/go.sh")).isEqualTo(lines.formatted("jot"));
    assertThat(read(fileOf("jot"))).contains("`./notes prod`");

    skill("notes", "Run `./notes prod`.");
    write(SKILLS + "notes/go.sh", "./notes prod\n");
    mdm("rename notes memos --yes").ok();
    assertThat(read(SKILLS + "memos/go.sh")).isEqualTo("./notes prod\n");
    assertThat(List.of(read(fileOf("jot")), read(fileOf("memos"))))
        .allMatch(text -> text.contains("`./notes prod`"));
  }
}
