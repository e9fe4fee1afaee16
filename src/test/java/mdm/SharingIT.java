package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mdm.testing.Installed;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What only separate processes can show of add and update. */
class SharingIT extends Installed {
  private Scratch upstream;

  @BeforeEach
  void publish() {
    upstream = Scratch.in(root.resolve("upstream"));
    Stream.of("a", "b", "c").forEach(name -> upstream.skillAt("skills/" + name));
    upstream.commit();
    variables.put("UP", upstream.project.toString());
  }

  @Test
  void threeProjectsUpdateFromOneSourceAtOnce() {
    sh("for p in a b c; do git init -q $p && mdm -C $p add \"$UP\" a || exit; done").ok();
    upstream.write("skills/a/new.md", "New.");
    upstream.commit();
    assertThat(sh("for p in a b c; do (mdm -C $p update >&2; echo $?) & done; wait").lines())
        .containsExactly("0", "0", "0");
    assertThat(List.of("a", "b", "c"))
        .allSatisfy(name -> assertThat(path(name + "/" + SKILLS + "a/new.md")).exists());
  }

  @Test
  void ofThreeAddsAtOnceEachSucceedsWholeOrRefuses() {
    commit();
    List<String> added =
        sh("for s in a b c; do (mdm add \"$UP\" $s >&2 && echo $s) & done; wait").lines();
    assertThat(added).isNotEmpty();
    assertThat(sh("mdm list").lines()).containsExactlyInAnyOrderElementsOf(added);
    assertThat(sh("mdm sync --check --json").ok().rows("skills", "name"))
        .containsExactlyInAnyOrderElementsOf(added);
  }

  @Test
  void aFileThatDoesNotFitInMemoryIsNoBug() {
    upstream.exec("truncate", "-s", "100M", "skills/a/model.bin").ok();
    upstream.commit();
    commit();
    sh("MDM_JAVA_OPTS=-Xmx128m mdm add \"$UP\" a").refused("out of memory", "MDM_JAVA_OPTS");
  }
}
