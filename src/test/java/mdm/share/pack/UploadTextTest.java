package mdm.share.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import mdm.testing.Run;
import mdm.testing.Saved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The SKILL.md in a zip says what the one on disk does, less the keys that cannot go. */
class UploadTextTest extends Packing {
  private static final String NAMED = "name: kiln\ndescription: Fires.";

  static List<Arguments> headers() {
    return List.of(
        arguments("description: Fires.", NAMED),
        arguments("description: Fires.\nname: 'kiln'", "description: Fires.\nname: 'kiln'"),
        arguments("model: haiku\ndescription: Fires.\neffort: low", NAMED),
        arguments("\"model\": haiku\n? effort\n: low\nx:\ndescription: Fires.", NAMED),
        arguments("paths:\n- a\n-\n\n- b\ndescription: Fires.", NAMED),
        arguments("paths: [\na,\nb\n]\ndescription: Fires.", NAMED),
        arguments("when_to_use: |\n  Hot.\n\n  # Cold.\ndescription: Fires.", NAMED),
        arguments("when_to_use: \"Hot\n# or cold\"\ndescription: Fires.", NAMED),
        arguments("argument-hint: [cone] [hours]\ndescription: Fires.", NAMED),
        arguments("x: &x [a]\ndescription: Fires.\ny: *x", NAMED),
        arguments(
            "description: Fires.\nmodel: haiku # cheap\n# Legal asks for this.\nlicense: MIT",
            NAMED + "\n# Legal asks for this.\nlicense: MIT"),
        arguments(
            "description: |+\n  Fires.\n\nmodel: haiku\n\nlicense: MIT",
            "name: kiln\ndescription: |+\n  Fires.\n\nlicense: MIT"),
        arguments(
            "  model: haiku\n  description: Fires.\n  hooks:\n    Stop: []",
            "  name: kiln\n  description: Fires."),
        arguments(
            "description: &d Fires.\nwhen_to_use: *d\nmetadata: {about: *d}",
            "name: kiln\ndescription: &d Fires.\nmetadata: {about: *d}"),
        arguments("{description: Fires.}", "{name: kiln, description: Fires.}"),
        arguments(
            "{model: haiku, description: Fires., paths: [a, b]}",
            "{name: kiln, description: Fires., }"),
        arguments(
            "{\n  \"name\": \"kiln\",\n  \"model\": \"haiku\",\n  \"description\": \"Fires.\"\n}",
            "{\n  \"name\": \"kiln\",\n  \"description\": \"Fires.\"\n}"));
  }

  @ParameterizedTest
  @MethodSource("headers")
  void onlyTheKeysThatCannotGoAreCut(String header, String packed) {
    String body = "Fire.\n\n---\nmodel: stays\n---";
    for (String ending : List.of("\n", "\r\n")) {
      write(fileOf("kiln"), text(header, body).replace("\n", ending));
      mdm("pack kiln").ok();
      assertThat(unzip("kiln.zip"))
          .containsEntry("kiln/SKILL.md", text(packed, body).replace("\n", ending));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "when_to_use: &d Fires.\ndescription: *d",
        "license: &d MIT\nwhen_to_use: &d Fires.\ndescription: *d",
        "license: &d MIT\nx: &d Fires.\ndescription: Fires.\nmetadata:\n  a: *d\nmodel: haiku",
        "description: Fires.\n<<: {license: MIT}",
        "&all\ndescription: Fires.\n...\n# End\nx: *all: ["
      })
  void aValueThatWouldChangeIsRefused(String header) {
    skill("kiln", header, "Fire.");
    mdm("pack kiln").refused(fileOf("kiln"));
    assertThat(path("kiln.zip")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"license:MIT", "license:\n  - [MIT"})
  void aBrokenLineIsNotCutAlongWithTheKeyAboveIt(String broken) {
    skill("kiln", "description: Fires.\nmodel: haiku\n" + broken, "Fire.");
    mdm("pack kiln").refused("not valid YAML");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fire.\n", "---\n---\nFire.\n", "---\ndescription: Fires.\n\nFire.\n"})
  void aSkillWithoutAHeaderIsRefused(String text) {
    write(fileOf("kiln"), text);
    mdm("pack kiln").refused("would be refused");
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void theZipHasUtf8HoweverTheFileWasSaved(Saved saved) {
    byte[] bytes = saved.bytes(text("description: Fires café cups.\nmodel: haiku", "Go – now."));
    write(fileOf("kiln"), bytes);
    Run run = mdm("pack kiln").ok();
    assertThat(unzip("kiln.zip").get("kiln/SKILL.md").lines())
        .containsExactly("---", "name: kiln", "description: Fires café cups.", "---", "Go – now.");
    assertThat(run.err().contains("Windows-1252")).isEqualTo(saved == Saved.WINDOWS_1252);
    assertThat(bytes(fileOf("kiln"))).isEqualTo(bytes);
  }

  @Test
  void textThatCannotBeDecodedIsNotGarbled() {
    write(fileOf("kiln"), text(DESCRIPTION, "Обжиг.").getBytes(Charset.forName("windows-1251")));
    mdm("pack kiln").refused("SKILL.md:4", "save it as UTF-8");
    String mostlyUtf8 = new String("Café, crème, façade".getBytes(UTF_8), ISO_8859_1) + " é";
    write(fileOf("kiln"), text(DESCRIPTION, mostlyUtf8).getBytes(ISO_8859_1));
    mdm("pack kiln").refused("save it as UTF-8");
  }
}
