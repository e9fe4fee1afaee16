package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the self-contained release, and uses it where no Java is to be had. */
class ReleaseIT extends Scratch {
  @TempDir static Path built;

  @BeforeAll
  static void build() {
    Scratch scratch = Scratch.in(built);
    scratch.variables.put("JAVA_HOME", System.getProperty("java.home"));
    Run run =
        scratch.exec(
            Path.of("release.sh").toAbsolutePath().toString(),
            System.getProperty("mdm.tarball"),
            built.toString());
    Assumptions.assumeFalse(run.err().contains("found no JDK 25"), "the release needs a JDK 25");
    run.ok();
  }

  private Run sh(String script) {
    return exec("/bin/sh", "-ec", script);
  }

  private void leaveOnlyTheseAndNoJava(String folder) {
    sh("mkdir ../tools; for tool in readlink true grep mktemp rm mkdir cp mv; do ln -s \"$(which"
            + " $tool)\" ../tools; done")
        .ok();
    variables.put("PATH", path(folder) + ":" + path("../tools"));
    variables.put("JAVA_HOME", "/nowhere");
  }

  private void assertWorksFromItsCache() {
    skill("窯", "Read `src/a.py`.");
    assertThat(sh("mdm --version").out()).matches("mdm \\d+\\.\\d+\\.\\d+\n");
    Run run =
        sh("export MDM_JAVA_OPTS=-Xlog:class+load:file=../classes; mdm create kiln --description"
                + " Fires; mdm edit kiln; mdm report -o r.html; mdm pack kiln; mdm validate; mdm"
                + " list")
            .ok();
    assertThat(read("../classes")).contains("mdm.cli.Main source: shared objects file");
    assertThat(run.out()).contains("Checked 2 skills").endsWith("kiln\n窯\n");
  }

  @Test
  void theArchiveInstallsAndRunsAndSurvivesADamagedCache() {
    sh("mkdir '../an archive'; tar -xzf "
            + built
            + "/mdm-*.tar.gz -C '../an archive' --strip-components 1")
        .ok();
    leaveOnlyTheseAndNoJava("~/.local/bin");
    assertThat(sh("'../an archive/install.sh'; rm -r '../an archive'").ok().out())
        .contains("no problems");
    assertWorksFromItsCache();
    write("~/.local/lib/mdm/mdm.aot", "damaged");
    assertThat(sh("mdm list")).isEqualTo(new Run(0, "kiln\n窯\n", ""));
    assertThat(sh("~/.local/lib/mdm/runtime/bin/java --list-modules").out())
        .contains("jdk.charsets")
        .doesNotContain("java.desktop");
  }

  @Test
  void npmInstallsItWithNoScriptAndNoNetwork() {
    write("src/a.py", "print(1)\n");
    skill("窯", "Read `src/a.py`.");
    commit();
    git("mv src/a.py src/b.py");
    commit();
    sh("npm install --global --offline --ignore-scripts --no-audit --prefix ../npm "
            + built
            + "/mdm-*.tgz")
        .ok();
    leaveOnlyTheseAndNoJava("../npm/bin");
    assertThat(sh("mdm validate --fix").ok().err()).contains("Fixed 1 finding");
    write("src/a.py", "");
    assertWorksFromItsCache();
  }
}
