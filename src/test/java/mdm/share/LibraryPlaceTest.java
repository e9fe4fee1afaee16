package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which library an entry of the lock means, in a project that has several. */
class LibraryPlaceTest extends Sharing {
  private Scratch cloneWithIgnoredNotesAnd(String otherSkill, String key) {
    write(".gitignore", "/.claude/skills/\n");
    installNotes();
    replace(LOCK, "\"library\"", key);
    skillAt(otherSkill);
    commit();
    return colleague();
  }

  @ParameterizedTest
  @CsvSource({
    "skills/product, library",
    "skills/product, unknown",
    "plugins/foo/skills/product, library",
    "apps/web/.claude/skills/product, unknown",
    "apps/web/.claude/skills/notes, library",
    ".agents/skills/notes, library"
  })
  void aCloneInstallsAnIgnoredSkillWhereItWasAdded(String otherSkill, String key) {
    Scratch clone = cloneWithIgnoredNotesAnd(otherSkill, "\"" + key + "\"");
    assertThat(clone.mdm("sync --format json").ok().rows("skills", "path", "state"))
        .containsExactly(SKILLS + "notes clean");
    assertThat(clone.git("status --porcelain")).isEmpty();
  }

  @Test
  void aSkillOfOnePackageIsNotUpToDateInAnother() {
    skillAt("apps/web/.claude/skills/theirs");
    skillAt("apps/api/.claude/skills/ours");
    mdm("-C apps/web add " + url + " notes").ok();
    mdm("-C apps/api add " + url + " notes").refused("web/.claude/skills/notes", "--as");
    assertThat(states("-C apps/web add " + url + " notes")).containsExactly("notes clean");
  }

  @Test
  void anEditedSkillWhoseLibraryMovedIsNotInstalledTwice() {
    installNotes();
    replace(inNotes("SKILL.md"), "one", "mine");
    move(".claude", ".agents");
    mdm("sync").refused(".claude/skills is gone", "to .agents/skills;");
    replace(LOCK, ".claude/skills", ".agents/skills");
    assertThat(states("sync")).containsExactly("notes edited");
  }

  @Test
  void aCopyInAPackageIsNeverTakenForTheSkill() {
    mdm("add " + url + " glaze").ok();
    write("apps/web/" + fileOf("glaze"), read(fileOf("glaze")));
    commit();
    remove(SKILLS + "glaze");
    assertThat(states("sync --check")).containsExactly("glaze missing");
    mdm("sync").refused("make .claude/skills/glaze an empty folder");
    exec("mkdir", SKILLS + "glaze").ok();
    assertThat(mdm("sync --format json").ok().rows("skills", "path"))
        .containsExactly(SKILLS + "glaze");
  }

  @Test
  void aSkillOfYourOwnCannotTakeANameThatSyncWillNeed() {
    installNotes();
    remove(SKILLS + "notes");
    skill("mine", "Mine.");
    mdm("rename mine notes").refused("already has a skill named 'notes'");
  }

  @Test
  void aSettingForAnotherLibraryDoesNotMoveAnEntry() {
    installNotes();
    skillAt("skills/notes");
    write(".mdm.yaml", "library: skills\n");
    for (String line : List.of("four", "five")) {
      changeUpstream(line, "newer " + line);
      assertThat(states("update")).containsExactly("notes clean");
    }
    assertThat(read(inNotes("SKILL.md"))).contains("newer five");
    assertThat(list("skills/notes")).containsExactly("SKILL.md");
  }

  @Test
  void aWorkTreeInsideTheProjectIsNoMovedPackage() {
    write(".gitignore", ".claude/\n");
    commit();
    git("worktree add -q .claude/worktrees/feat");
    mdm("-C .claude/worktrees/feat add " + url + " notes").ok();
    write(LOCK, read(".claude/worktrees/feat/" + LOCK));
    assertThat(mdm("sync --format json").ok().rows("skills", "path"))
        .containsExactly(SKILLS + "notes");
  }

  @Test
  void aSettingDoesNotOverrideTheLibraryThatACloneLacks() {
    Scratch clone = cloneWithIgnoredNotesAnd("skills/notes", "\"library\"");
    clone.write(".mdm.yaml", "library: skills\n");
    assertThat(clone.mdm("sync --format json").ok().rows("skills", "path", "state"))
        .containsExactly(SKILLS + "notes clean");
  }

  @Test
  void aSkillStaysInTheConfiguredLibraryWhenTheSettingGoes() {
    skillAt("tools/lib/own");
    skill("notes", "Ours.");
    write(".mdm.yaml", "library: tools/lib\n");
    installNotes();
    remove(".mdm.yaml");
    assertThat(mdm("sync --format json").ok().rows("skills", "path", "state"))
        .containsExactly("tools/lib/notes clean");
  }

  @ParameterizedTest
  @ValueSource(strings = {".DS_Store", "notes/dist/tool.js"})
  void whatAMoveLeavesBehindDoesNotHideIt(String leftover) {
    write(".gitignore", "dist/\n.DS_Store\n");
    skillAt("apps/web/.claude/skills/theirs");
    mdm("-C apps/web add " + url + " notes").ok();
    move("apps/web", "apps/site");
    write("apps/web/.claude/skills/" + leftover, "left");
    commit();
    mdm("update").refused("apps/site/.claude/skills has a skill of its name");
  }

  @Test
  void theHomeFolderUsesThePersonalLock() {
    mdm("-C " + home + " add " + url + " notes").ok();
    changeUpstream("five", "newer");
    assertThat(states("update --check --scope personal")).containsExactly("notes outdated");
    assertThat(states("-C " + home + " update")).containsExactly("notes clean");
  }

  @Test
  void aFileThatSomethingElseBroughtUpToTheLockIsNoEdit() {
    write(".gitignore", ".claude/\n");
    installNotes();
    commit();
    changeUpstream("two", "bad");
    Scratch other = colleague();
    other.mdm("update").ok();
    other.commit();
    pullFrom(other);
    write(fileOf("notes"), other.read(fileOf("notes")));
    changeUpstream("bad", "two");
    assertThat(states("update")).containsExactly("notes clean");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dotfiles", "dotfiles/.claude", "dotfiles/.claude/skills"})
  void thePersonalLibraryHasOneLockWhereverYouStand(String folder) {
    write("~/dotfiles/.claude/settings.json", "{}");
    link("~/.claude", "dotfiles/.claude");
    mdm("add " + url + " notes --to personal").ok();
    git("init -q " + home.resolve(folder));
    String there = "-C " + home.resolve(folder) + " ";
    mdm(there + "rename notes memo").ok();
    changeUpstream("five", "newer");
    assertThat(states(there + "update")).containsExactly("memo clean");
    assertThat(read("~/" + fileOf("memo"))).contains("newer");
    assertThat(states("sync --scope personal")).containsExactly("memo clean");
  }

  @Test
  void aLockLeftInTheHomeFolderIsNotPassedOver() {
    mdm("add " + url + " notes --to personal").ok();
    move("~/.claude/" + LOCK, "~/" + LOCK);
    assertThat(states("-C " + home + " sync")).containsExactly("notes clean");
    mdm("add " + url + " glaze --to personal").refused("second lock", "move it to");
    write("~/.claude/" + LOCK, read("~/" + LOCK));
    mdm("-C " + home + " update").refused("second lock", "move its entries");
  }

  @Test
  void aProjectsSkillThatThePersonalLockAlsoListsIsNotMoved() {
    skillAt("skills/own");
    commit();
    installNotes();
    link("~/.claude/skills", path("skills").toString());
    write("~/.claude/" + LOCK, read(LOCK));
    mdm("rename notes jottings").refused("second lock");
    mdm("rename own mine").ok();
  }

  @Test
  void aProjectsLockStaysInUseOnceThePersonalLibraryLinksToItsSkills() {
    skillAt("skills/own");
    commit();
    installNotes();
    changeUpstream("five", "newer");
    link("~/.claude/skills", path("skills").toString());
    assertThat(states("update --check")).containsExactly("notes outdated");
    mdm("update --scope personal").refused("second lock", "put a link to it");
    mdm("-C " + home + " rename notes jottings").refused("second lock");
    mdm("-C " + home + " archive notes --yes").refused("second lock");
    mdm("-C " + home + " rename own mine").ok();

    link("~/.claude/" + LOCK, path(LOCK).toString());
    mdm("-C " + home + " rename notes jottings").ok();
    assertThat(states("update")).containsExactly("jottings clean");
  }

  @Test
  void aChangeOfLineEndingsReachesAColleagueWhoseSkillsGitIgnores() {
    write(".gitignore", ".claude/\n");
    publish("scripts/run.sh", "echo hi\r\n");
    installNotes();
    commit();
    Scratch other = colleague();
    other.mdm("sync").ok();
    publish("scripts/run.sh", "echo hi\n");
    upstream.commit();
    mdm("update").ok();
    commit();
    other.git("pull -q");
    other.mdm("sync --check").exits(1);
    other.mdm("sync").ok();
    assertThat(other.read(inNotes("scripts/run.sh"))).isEqualTo("echo hi\n");
  }
}
