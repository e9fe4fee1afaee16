package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mdm.testing.Installed;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class InstallIT extends Installed {
  private void assertDoesTheMainJob(String mdm) {
    write(SKILLS + ".keep", "");
    write("plan.md", "# T\n## One\n");
    Run run =
        sh("set -e; m() { '"
                + mdm
                + "' \"$@\"; }; m create kiln --description Fires; m sk c kiln oven; m sk e oven; m"
                + " shard plan.md; m validate; m describe")
            .ok();
    assertThat(run.out())
        .contains("Checked 2 skills")
        .endsWith("kiln .... Fires\noven .... Fires\n");
    assertThat(path("plan/one.md")).exists();
  }

  @Test
  void theReleaseRunsThroughALinkFromAPathWithASpace() {
    link("../links/mdm", path("../links").relativize(prefix().resolve("bin/mdm")).toString());
    assertDoesTheMainJob(path("../links/mdm").toString());
    assertThat(sh("mdm --version").out()).matches("mdm \\d+\\.\\d+\\.\\d+\n");
  }

  @Test
  void aCloneInstallsAndIsThenNotNeeded() {
    Scratch source = Scratch.in(root.resolve("source"));
    Stream.of("pom.xml", "src", "templates", "skills-sample", "install.sh", "README.md", "docs")
        .forEach(
            name -> source.exec("cp", "-R", Path.of(name).toAbsolutePath().toString(), ".").ok());
    source.commit();
    git("clone -q file://" + source.project + " ../clone");
    // Maven may need this machine's proxy settings.
    System.getenv()
        .forEach(
            (name, value) -> {
              if (name.matches("(?i)maven_(opts|args)|.*_proxy|java_tool_options")) {
                variables.put(name, value);
              }
            });
    assertThat(sh("cd ../clone && ./install.sh").ok().out()).contains("no problems");
    remove("../clone");
    assertDoesTheMainJob(path("~/.local/bin/mdm").toString());
  }

  @Test
  void itCanBeRerunAndRemoved() {
    unpack(this);
    sh("release/install.sh && release/install.sh").ok();
    assertThat(snapshot("~/.local"))
        .containsKeys(
            "bin/mdm",
            "share/bash-completion/completions/mdm",
            "share/zsh/site-functions/_mdm",
            "share/fish/vendor_completions.d/mdm.fish");
    sh("release/install.sh --uninstall").ok();
    assertThat(snapshot("~/.local").keySet()).noneMatch(file -> file.contains("mdm"));
  }

  @Test
  void namesWhatIsMissing() {
    String install = Path.of("install.sh").toAbsolutePath().toString();
    sh("mkdir bin; for tool in sed mktemp rm; do ln -s \"$(command -v $tool)\" bin; done").ok();
    variables.put("PATH", path("bin").toString());
    exec(install).refused("Maven", "install maven");
    variables.remove("JAVA_HOME");
    exec(install).refused("JDK", "brew install");
    exec(prefix().resolve("bin/mdm").toString(), "list").refused("Java 17");
  }

  @Test
  void anotherJavaGetsItsOwnArchiveInSilence() {
    skill("kiln", "Go.");
    script("../jdk/bin/java", "exec '" + System.getProperty("java.home") + "/bin/java' \"$@\"");
    variables.put("JAVA_HOME", path("../jdk").toString());
    assertThat(sh("mdm list")).isEqualTo(new Run(0, "kiln\n", ""));
    await(
        () -> list("~/.cache/mdm").equals(List.of("archive")),
        () -> "no archive in " + list("~/.cache/mdm"));
    assertThat(sh("MDM_JAVA_OPTS=-Xshare:on mdm list")).isEqualTo(new Run(0, "kiln\n", ""));
    remove("~/.cache/mdm/archive/mdm.jsa");
    write("~/.cache/mdm/archive/mdm.jsa", "damaged");
    assertThat(sh("mdm list")).isEqualTo(new Run(0, "kiln\n", ""));
  }
}
