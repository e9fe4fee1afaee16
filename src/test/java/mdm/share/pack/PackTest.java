package mdm.share.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class PackTest extends Scratch {
  private static final String MANIFEST = ".claude-plugin/marketplace.json";

  @Test
  void aZipIsTheSameEveryTimeAndPassesTheUploadProfile() {
    skill(
        "kiln",
        DESCRIPTION + "\nargument-hint: \"[cone]\"\nlicense: MIT",
        "Run `scripts/fire.sh`.");
    script(SKILLS + "kiln/scripts/fire.sh", "true");
    List.of(".env", ".DS_Store", "run.log", "evals/triggers.json")
        .forEach(name -> write(SKILLS + "kiln/" + name, "x"));
    write(".gitignore", "*.log\n");
    commit();
    Map<String, String> before = snapshot(SKILLS);
    assertThat(mdm("pack kiln").ok().err()).contains("argument-hint");
    exec("touch", fileOf("kiln")).ok();
    mdm("pack kiln -o again.zip").ok();
    assertThat(bytes("again.zip")).isEqualTo(bytes("kiln.zip"));
    assertThat(snapshot(SKILLS)).isEqualTo(before);
    assertThat(
            exec(
                    "python3",
                    "-c",
                    "import zipfile as z; f = z.ZipFile('kiln.zip'); f.extractall('out');"
                        + " print([(i.filename, oct(i.external_attr >> 16)) for i in"
                        + " f.infolist()])")
                .out())
        .isEqualTo("[('kiln/SKILL.md', '0o100644'), ('kiln/scripts/fire.sh', '0o100755')]\n");
    mdm("validate --dir out --profile upload --strict").ok();
  }

  @Test
  void whatAnUploadWouldRefuseIsNotPacked() {
    skill("Big.Kiln", "Fire.");
    mdm("pack Big.Kiln").refused("would be refused");
    assertThat(list(".")).containsExactly(".claude");
  }

  @Test
  void aManifestIsWrittenAndThenRefreshedInPlace() {
    skill("kiln", "Fire.");
    skill("glaze", "Dip.");
    mdm("pack --marketplace").ok();
    replace(MANIFEST, "The skills of project", "Ours");
    String written = read(MANIFEST);
    assertThat(mdm("pack --marketplace").ok().out()).contains("up to date");
    remove(SKILLS + "glaze");
    skill("wheel", "Centre.");
    mdm("pack --marketplace").ok();
    assertThat(written).contains("\"./.claude/skills/glaze\"").doesNotContain("version");
    assertThat(read(MANIFEST))
        .contains("Ours", "skills/kiln", "skills/wheel")
        .doesNotContain("glaze");
    assertThat(findings()).isEmpty();
  }
}
