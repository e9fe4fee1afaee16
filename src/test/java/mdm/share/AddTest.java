package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import mdm.testing.Run;
import org.junit.jupiter.api.Test;

class AddTest extends Sharing {
  @Test
  void severalSkillsNeedNamesOrAll() {
    mdm("add " + url).refused("glaze", "notes", "--all");
    assertThat(states("add --all " + url)).containsExactly("glaze clean", "notes clean");
    assertThat(states("add ../upstream/project/skills/notes --to personal"))
        .containsExactly("notes clean");
    assertThat(read("~/.claude/" + LOCK)).contains("\"url\": \"../../upstream/project\"");
    assertThat(states("update --scope personal")).containsExactly("notes clean");
  }

  @Test
  void aTakenNameIsRefusedAndAnAliasSurvives() {
    skill("notes", "Mine.");
    mdm("add " + url + " notes").refused("is taken", "--as");
    mdm("add " + url + " notes --as team-notes").ok();
    changeUpstream("five", "newer");
    assertThat(states("update")).containsExactly("team-notes clean");
    assertThat(read(fileOf("team-notes"))).contains("name: team-notes", "newer");
    mdm("add " + url + " glaze --as team-notes").refused("by a skill from");
  }

  @Test
  void aRefIsFollowed() {
    upstream.git("tag v1");
    changeUpstream("five", "newer");
    mdm("add " + url + "#v1@notes").ok();
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(read(fileOf("notes"))).endsWith("five\n");
    mdm("add " + url + "#v9").refused("no branch, tag or commit 'v9'");
    mdm("add acme/skills@v1").refused("acme/skills#v1");
  }

  @Test
  void aMarketplacesPluginIsItsSkills() {
    upstream.writeJson(
        ".claude-plugin/marketplace.json",
        "{'plugins':[{'name':'pots','source':'./','skills':['./skills/glaze']},{'name':'far','source':{'source':'git-subdir','url':'"
            + url
            + "','path':'skills/notes'}}]}");
    upstream.commit();
    assertThat(states("add " + url + " pots far:notes"))
        .containsExactly("glaze clean", "notes clean");
  }

  @Test
  void aLinkInsideIsCopiedAndOneOutsideRefused() {
    upstream.write("shared.md", "Shared.");
    upstream.link("skills/notes/shared.md", "../../shared.md");
    upstream.link("skills/glaze/key", "../../../../home/secret");
    upstream.commit();
    mdm("add " + url + " glaze").refused("outside the source");
    mdm("add " + url + " notes").ok();
    upstream.write("shared.md", "Newer.");
    upstream.commit();
    mdm("update").ok();
    assertThat(read(SKILLS + "notes/shared.md")).isEqualTo("Newer.");
  }

  @Test
  void showsWhatComesInBeforeWritingAndRunsNothing() {
    upstream.write(
        NOTES,
        text(
            DESCRIPTION + "\nallowed-tools: Bash(rm:*)\nhooks: {Stop: []}",
            "Now !`touch ran`. See [it](gone.md).\u202E" + Character.toString(0xE0041)));
    upstream.commit();
    skillAt("~/.claude/skills/notes");
    assertThat(mdm("add " + url + " notes --dry-run").ok().err())
        .contains(
            "can run: scripts/run.sh",
            "has hooks",
            "Bash(rm:*)",
            "loaded: touch ran",
            "U+202E, U+E0041",
            "ref-broken-link",
            "has the same name",
            "Budget:");
    assertThat(list(".")).containsExactly(".git");
  }

  @Test
  void aLockWithAConflictMarkerIsNotOverwritten() {
    write(LOCK, "{\n<<<<<<< HEAD\n}");
    mdm("add " + url + " notes").refused(LOCK, "line 2");
  }

  @Test
  void jgitStandsInWhereThereIsNoGit() {
    String path = variables.put("PATH", "/nowhere");
    assertThat(states("add " + url + " notes")).containsExactly("notes clean");
    variables.put("PATH", path);
  }

  @Test
  void aPrivateRepositoryIsReachedThroughTheUsersCredentialHelper() throws IOException {
    upstream.git("update-server-info");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server
        .createContext(
            "/",
            request -> {
              Path file = upstream.path(request.getRequestURI().getPath().substring(1));
              request.sendResponseHeaders(Files.isRegularFile(file) ? 200 : 404, 0);
              request
                  .getResponseBody()
                  .write(Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
              request.close();
            })
        .setAuthenticator(
            new BasicAuthenticator("skills") {
              @Override
              public boolean checkCredentials(String user, String password) {
                return password.equals("TOKEN");
              }
            });
    server.start();
    try {
      String place = "127.0.0.1:" + server.getAddress().getPort() + "/.git";
      mdm("add http://" + place + " notes").refused("cannot fetch", "prompts disabled");
      mdm("add http://me:TOKEN@" + place + " glaze").ok();
      script("../helper", "echo username=me; echo password=TOKEN");
      write("~/.gitconfig", "[credential]\nhelper = " + path("../helper") + "\n");
      mdm("add http://" + place + " notes").ok();
      assertThat(read(LOCK)).contains("http://" + place).doesNotContain("TOKEN");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void theStarterSkillsBecomeTheUsersOwn() {
    mdm("add --starter").ok();
    assertThat(mdm("validate --strict").ok().out()).contains("10 skills and 1 rules file");
    assertThat(path(LOCK)).doesNotExist();
  }

  @Test
  void theStarterLibraryNamesWhatItLacksAndLeavesATakenName() {
    mdm("add --starter nothing").refused("has no skill 'nothing'", "commit-message");
    skill("commit-message", "Mine.");
    Run run = mdm("add --starter").ok();
    assertThat(run.err()).contains("leaving out 'commit-message'", "Budget:");
    assertThat(read(fileOf("commit-message"))).endsWith("Mine.\n");
  }
}
