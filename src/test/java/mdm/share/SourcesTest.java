package mdm.share;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a source is named and stored. */
class SourcesTest extends Sharing {
  /** Git takes each of these for the upstream folder, so nothing leaves this machine. */
  @BeforeEach
  void standInForTheForges() {
    write(
        "~/.gitconfig",
        "[protocol]\nallow = never\n[protocol \"file\"]\nallow = always\n[url \""
            + url
            + "\"]\n"
            + Stream.of(
                    "https://github.com/acme/skills.git",
                    "https://github.com/acme/skills",
                    "https://github.com/Acme/Skills",
                    "git@github.com:acme/skills.git",
                    "ssh://git@github.com/acme/skills",
                    "https://gitlab.com/acme/skills.git",
                    "https://forge.invalid/acme/skills")
                .map(address -> "insteadOf = " + address + "\n")
                .collect(joining()));
  }

  @ParameterizedTest
  @CsvSource({
    "acme/skills/skills/notes, https://github.com/acme/skills.git null",
    "acme/skills/skills/notes/SKILL.md, https://github.com/acme/skills.git null",
    "gitlab:acme/skills notes, https://gitlab.com/acme/skills.git null",
    "github.com/acme/skills notes, https://github.com/acme/skills null",
    "github.com/acme/skills/skills/notes/, https://github.com/acme/skills null",
    "github.com/acme/skills/tree/main/skills/notes, https://github.com/acme/skills main",
    "HTTPS://github.com/acme/skills notes, https://github.com/acme/skills null",
    "git:https://github.com/acme/skills notes, https://github.com/acme/skills null",
    "https://github.com/acme/skills?tab=readme-ov-file#use notes, https://github.com/acme/skills"
        + " null",
    "https://github.com/acme/skills/blob/main/skills/notes/SKILL.md?plain=1#L3,"
        + " https://github.com/acme/skills main",
    "https://github.com/acme/skills/blob/main/skills/notes/SKILL.md#steps,"
        + " https://github.com/acme/skills main",
    "https://github.com/acme/skills/tree/main#@notes, https://github.com/acme/skills main",
    "https://github.com/acme/skills/tree/kiln%401.2.0/skills/notes, https://github.com/acme/skills"
        + " kiln@1.2.0",
    "https://forge.invalid/acme/skills/-/tree/release/2/skills/notes?ref_type=heads,"
        + " https://forge.invalid/acme/skills release/2",
    "https://forge.invalid/acme/skills/src/branch/main/skills/notes,"
        + " https://forge.invalid/acme/skills main",
    "acme/skills#kiln@1.2.0 notes, https://github.com/acme/skills.git kiln@1.2.0",
    "acme/skills#kiln@1.2.0@notes, https://github.com/acme/skills.git kiln@1.2.0",
    "acme/skills#@notes, https://github.com/acme/skills.git null",
    "acme/skills#HEAD notes, https://github.com/acme/skills.git null",
    "../upstream/project/skills/notes/SKILL.md, ../upstream/project null"
  })
  void eachFormOfAddressInstalls(String typed, String locked) {
    upstream.git("tag kiln@1.2.0");
    upstream.git("branch release/2");
    assertThat(mdm("add " + typed + " --format json").ok().rows("skills", "name", "source", "ref"))
        .containsExactly("notes " + locked);
    assertThat(states("update")).containsExactly("notes clean");
  }

  @ParameterizedTest
  @CsvSource({
    "acme/skills, https://github.com/acme/skills",
    "acme/skills, https://github.com/Acme/Skills",
    "acme/skills, git@github.com:acme/skills.git",
    "acme/skills, ssh://git@github.com/acme/skills",
    "../upstream/project, URL",
    "../upstream/project, URL/.git",
    "../upstream/project, ../alias"
  })
  void twoSpellingsAreOneSource(String first, String second) {
    link("../alias", "upstream/project");
    mdm("add " + first + " notes").ok();
    String lock = read(LOCK);
    assertThat(states("add " + second.replace("URL", url) + " notes"))
        .containsExactly("notes clean");
    assertThat(read(LOCK)).isEqualTo(lock);
    mdm("add gitlab:acme/skills notes").refused("is taken");
  }

  @ParameterizedTest
  @CsvSource({
    "https://me:s3cret@forge.invalid/a/b#-x, for an option",
    "HTTP://me:s3cret@forge.invalid/a/b, cannot fetch",
    "ftp://me:s3cret@forge.invalid/a/b, will not fetch",
    "ssh://me:s3cret@forge.invalid/a/b, ssh://me@forge.invalid",
    "https://s3cret@forge.invalid/a/b, cannot fetch",
    "https://me:s3cret@x@forge.invalid/a/b, cannot fetch",
    "https://me:s3cret/x@forge.invalid/a/b, %2F",
    "https://me:s3cret#x@forge.invalid/a/b, %23",
    "me:s3cret@forge.invalid/a/b, USER:PASSWORD"
  })
  void aPasswordIsNeverPrinted(String typed, String phrase) {
    assertThat(mdm("add " + typed).refused(phrase).err()).doesNotContain("s3cret");
  }

  @Test
  void whatIsNoSourceIsRefusedWithItsCause() {
    mdm("add ../nowhere").refused("there is no folder ../nowhere");
    mdm("add ../home").refused("not in a git repository", "mdm copy");
    mdm("add skills").refused("is not a source", "owner/repo");
    mdm("add acme/skills#kiln@9").refused("no branch, tag or commit 'kiln@9'");
    mdm("add acme/skills/../x").refused("not a path inside the source");
  }

  @Test
  void aBareRepositoryNeedsNoDefaultBranch() {
    git("init -q --bare -b master ../b.git");
    upstream.git("push -q " + path("../b.git") + " main");
    mdm("add ../b.git notes").refused("has no default branch", "#main");
    assertThat(states("add ../b.git#main notes")).containsExactly("notes clean");
  }

  @Test
  void aShallowCloneIsASource() {
    changeUpstream("five", "newer");
    git("clone -q --depth 1 " + url + " ../shallow");
    mdm("add ../shallow#main notes").ok();
    changeUpstream("newer", "newest");
    git("-C ../shallow pull -q");
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(read(fileOf("notes"))).endsWith("newest\n");
  }

  @Test
  void aRepositoryWithSha256IdsIsNamedAsSuch() {
    upstream.remove(".git");
    upstream.git("init -q --object-format=sha256");
    upstream.commit();
    mdm("add " + url + " notes").refused("SHA-256", "mdm copy");
  }

  @Test
  void aLockFileThatAKilledFetchLeftIsNoObstacle() {
    mdm("add " + url + " notes").ok();
    String cache = "~/.cache/mdm/sources/";
    write(cache + list(cache).get(0) + "/refs/heads/main.lock", "");
    changeUpstream("five", "newer");
    mdm("update").ok();
    assertThat(read(fileOf("notes"))).endsWith("newer\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pots", "./pots", "./plugins/pots"})
  void aPluginIsFoundUnderPluginRoot(String source) {
    upstream.skillAt("plugins/pots/skills/wheel");
    upstream.writeJson(
        ".claude-plugin/marketplace.json",
        "{'metadata':{'pluginRoot':'./plugins'},'plugins':[{'name':'pots','source':'"
            + source
            + "'}]}");
    upstream.commit();
    assertThat(states("add " + url + " pots")).containsExactly("wheel clean");
  }

  @Test
  void aRemoteMarketplaceMayPointAtAForgeButNotAtThisMachine() {
    upstream.writeJson(
        ".claude-plugin/marketplace.json",
        "{'plugins':[{'name':'near','source':{'source':'url','url':'"
            + url
            + "'}},"
            + "{'name':'far','source':{'source':'github','repo':'acme/skills'}}]}");
    upstream.commit();
    mdm("add gitlab:acme/skills near").refused("a folder of this machine");
    assertThat(mdm("add gitlab:acme/skills far:notes --format json").rows("skills", "source"))
        .containsExactly("https://github.com/acme/skills.git");
  }

  @Test
  void anotherFolderOfThisMachineIsAnotherSource() {
    git("clone -q " + url + " vendor/skills");
    assertThat(mdm("add vendor/skills notes --format json").ok().rows("skills", "source"))
        .containsExactly("./vendor/skills");
    mdm("add " + url + " notes").refused("is taken");
  }
}
