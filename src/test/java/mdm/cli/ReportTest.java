package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class ReportTest extends Scratch {
  private static final String REPORT = "report --as-of 2026-09-30";

  @Test
  void opensWithWhatChangedAndLinksToTheForge() {
    skill("kiln", "Read `src/ramp.py`.");
    skill("glaze", "See [it](gone.md).");
    skill("wheel", "Centre the clay, and open it with both thumbs. See [cones](cones.md).");
    skill("raku", "description: Pulls pots out hot.", "Use long tongs.");
    write("src/ramp.py", "rise = 100");
    commit("2026-06-01");
    skill("glaze", "Dip.");
    skill("slip", "Sieve it twice before you pour.");
    git("mv " + SKILLS + "wheel " + SKILLS + "throw");
    remove(SKILLS + "raku");
    commit("2026-08-01");
    remove("src");
    String head = commit("2026-09-01");
    git("remote add origin https://user:SECRET@github.example/studio/pottery.git");
    assertThat(mdm(REPORT).ok().out())
        .doesNotContain("SECRET")
        .contains(
            "Skills of studio/pottery",
            "Since 2026-07-02",
            "1 added, 1 removed",
            "1 new, 1 mended",
            "Tester",
            "mdm archive kiln",
            "https://github.example/studio/pottery/commit/" + head,
            "https://github.example/studio/pottery/blob/"
                + head
                + "/.claude/skills/kiln/SKILL.md?plain");
  }

  @Test
  void withoutHistoryItSaysSo() {
    skill("kiln", "Fire.");
    assertThat(mdm(REPORT).ok().out())
        .contains("no history to compare with", "Nothing needs doing.")
        .doesNotContain("<polyline");
  }

  @Test
  void openHandsThePageToTheBrowser() {
    skill("kiln", "Fire.");
    script("../browser", "cp \"$1\" " + path("../seen.html"));
    variables.put("BROWSER", path("../browser").toString());
    assertThat(mdm("report --open").ok().out()).isEmpty();
    assertThat(read("../seen.html")).contains("Skills of project");
    variables.put("BROWSER", "false");
    assertThat(mdm("report --open -o page.html").ok().err()).contains("could not start a browser");
    assertThat(path("page.html")).exists();
  }
}
