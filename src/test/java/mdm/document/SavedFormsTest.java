package mdm.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import mdm.testing.Run;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A file as people save it gives the same result as a clean one. */
class SavedFormsTest extends Scratch {
  @ParameterizedTest
  @EnumSource(Saved.class)
  void aSkill(Saved saved) {
    write(
        fileOf("émail"),
        saved.bytes(
            text(
                "name: émail\ndescription: >-\n  Mixes “émail”.\n  Use for €5.",
                "# Go\n\nSee [é](gone.md).")));
    assertThat(mdm("describe").out()).isEqualTo("émail .... Mixes “émail”. Use for €5.\n");
    List<String> stumbles =
        switch (saved) {
          case PLAIN, CRLF, NO_FINAL_NEWLINE -> List.of();
          case BOM, BOM_CRLF -> List.of("info file-bom 1");
          case WINDOWS_1252 -> List.of("warning file-encoding 2");
          default -> List.of("error file-encoding 1");
        };
    assertThat(findings())
        .containsExactlyElementsOf(
            Stream.concat(stumbles.stream(), Stream.of("error ref-broken-link 9")).toList());
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void aCopyAndARenameKeepEveryOtherByte(Saved saved) {
    write(fileOf("kiln"), saved.bytes(text("name: 'kiln' # é\n" + DESCRIPTION, "Café  ")));
    mdm("copy kiln oven").ok();
    mdm("rename kiln forge").ok();
    for (String name : List.of("oven", "forge")) {
      assertThat(bytes(fileOf(name)))
          .isEqualTo(saved.bytes(text("name: '" + name + "' # é\n" + DESCRIPTION, "Café  ")));
    }
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void settingsOfMdmAndOfTheHost(Saved saved) {
    skillAt("équipe/kiln");
    write(".mdm.yaml", saved.bytes("---\n# Ours\nlibrary: équipe\n"));
    write(
        "~/.claude/settings.json",
        saved.bytes("{\n\"skillListingBudgetFraction\": 0.02, \"note\": \"é\"\n}\n"));
    Run run = mdm("budget --format json").ok();
    assertThat(run.err()).isEmpty();
    assertThat(run.json().integer("budget", 0)).isEqualTo(60000);
    assertThat(run.rows("skills", "name")).containsExactly("kiln");
  }

  @Test
  void aStrayByteSpoilsOnlyItselfAndIsKept() {
    byte[] bytes = text("description: Café", "## Émail\n\n## Two\n\nit_s").getBytes(UTF_8);
    bytes[bytes.length - 3] = (byte) 0x92;
    write(fileOf("kiln"), bytes);
    write("plan.md", bytes);
    assertThat(mdm("describe").out()).isEqualTo("kiln .... Café\n");
    assertThat(findings("--fix", "--unsafe-fixes")).containsExactly("warning file-encoding 8");
    mdm("shard plan.md --replace").ok();
    assertThat(list("plan")).contains("émail.md");
    mdm("assemble plan").ok();
    assertThat(bytes("plan.md")).isEqualTo(bytes);
  }

  @Test
  void anotherCodePageIsNeverConvertedByGuess() {
    byte[] cyrillic = text("description: Обжиг", "Go.").getBytes(Charset.forName("windows-1251"));
    write(fileOf("kiln"), cyrillic);
    write(".mdm/templates/basic/SKILL.md", cyrillic);
    assertThat(findings("--fix", "--unsafe-fixes")).containsExactly("warning file-encoding 2");
    mdm("create oven").refused("basic/SKILL.md:2", "save it as UTF-8");
  }

  @Test
  void noBreakSpacesFromAWebPage() {
    String space = Character.toString(0xA0);
    write(".mdm.yaml", "budget:\n  chars: 900\n".replace(" ", space));
    skill("kiln", "name: kiln\ndescription: Plans it".replace(" ", space), "Go.");
    assertThat(mdm("budget --format json").json().integer("budget", 0)).isEqualTo(900);
    assertThat(finding().string("message").orElseThrow()).contains("no-break space");
    assertThat(findings("--fix")).isEmpty();
    assertThat(read(fileOf("kiln"))).contains("description: Plans" + space + "it");
  }

  @Test
  void aHostsNumberInQuotesIsNotIgnoredInSilence() {
    writeJson(".claude/settings.json", "{'skillListingBudgetFraction': '0.02'}");
    assertThat(mdm("budget").ok().err()).contains("skillListingBudgetFraction", "without quotes");
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void aDocumentToShard(Saved saved) {
    write("plan.md", saved.bytes("# Plan\n\n## Émail\n\nSee [it](#fire).\n\n## Fire\n\nHot.\n"));
    mdm("shard plan.md").ok();
    assertThat(list("plan")).containsExactly(".mdm-shard.json", "fire.md", "index.md", "émail.md");
    assertThat(bytes("plan/fire.md")).isEqualTo(saved.bytes("# Fire\n\nHot.\n"));
    mdm("assemble plan back.md").ok();
    assertThat(bytes("back.md")).isEqualTo(bytes("plan.md"));
  }
}
