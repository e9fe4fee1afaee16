package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as it is saved outside the West, and as word processors and Macs change it. */
class CodePagesTest extends Scratch {
  private static final String TEMPLATE = ".mdm/templates/t/";

  private static byte[] saved(String text, String charset) {
    return text.getBytes(Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "ガスバーナー, Shift_JIS",
    "テスト, Shift_JIS",
    "焼成。, Shift_JIS",
    "規劃燒窯, Big5",
    "Планирует, windows-1251",
    "烧窑, GBK",
    "가마, EUC-KR"
  })
  void anotherCodePageIsNeverWrittenOutAsMojibake(String words, String charset) {
    write(TEMPLATE + "SKILL.md", saved(text(DESCRIPTION, "## " + words), charset));
    mdm("create oven --template t --scope project").refused("not valid UTF-8");
    write(fileOf("kiln"), saved(text("description: " + words, "Go."), charset));
    byte[] before = bytes(fileOf("kiln"));
    assertThat(findings("--fix", "--unsafe-fixes")).containsExactly("warning file-encoding 2");
    assertThat(bytes(fileOf("kiln"))).isEqualTo(before);
    assertThat(mdm("describe").err()).contains("not valid UTF-8");
    assertThat(mdm("show kiln").err()).contains("not valid UTF-8");
    write("a.md", saved("## " + words + "\n", charset));
    assertThat(mdm("shard a.md").ok().err()).contains("names may be wrong");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Größe ±5°C, 10µm", "«Été» ¿qué? ½ cup", "It’s “fine”—really… £5, m²"})
  void westernTextIsReadAndTheGuessIsOwnedUpTo(String words) {
    write(TEMPLATE + "SKILL.md", saved(text(DESCRIPTION, words), "windows-1252"));
    assertThat(mdm("create oven --template t --scope project").ok().err())
        .contains("guesses that it is Windows-1252");
    assertThat(read(fileOf("oven"))).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "陶芸の手引き, UTF-16LE",
    "陶芸の手引き, UTF-16BE",
    "Гончар, UTF-16LE",
    "Гончар, UTF-16BE",
    "一, UTF-16LE"
  })
  void utf16NeedsNoMarkInAnyScript(String title, String charset) {
    write("a.md", saved(title + "\n======\n\n## 粘土\n", charset));
    assertThat(mdm("shard a.md --format json").ok().rows("files", "title")).containsExactly("粘土");
  }

  @Test
  void aTemplatesOtherFilesArriveUsable() {
    write(TEMPLATE + "SKILL.md", text(DESCRIPTION, "Go."));
    write(TEMPLATE + "run.sh", "#!/bin/sh\r\necho {{name}}\r\n");
    write(TEMPLATE + "Thumbs.db", "x");
    assertThat(mdm("create kiln --template t --scope project").ok().err())
        .contains("run.sh has CRLF");
    assertThat(list(SKILLS + "kiln")).containsExactly("SKILL.md", "run.sh");
    assertThat(exec(SKILLS + "kiln/run.sh").out()).isEqualTo("kiln\n");
    write(TEMPLATE + "notes.md", saved("Обжиг {{name}}\n", "windows-1251"));
    mdm("create oven --template t").refused("notes.md", "not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"“kiln/”", ".claude\\skills\\kiln"})
  void settingsMeanWhatWasTyped(String pattern) {
    skill("kiln", "See [it](gone.md).");
    write(".mdm.yaml", "exclude: [" + pattern + "]\nprune:\n  pin: [“kiln”, nothing]\n");
    assertThat(mdm("validate").ok().err()).contains("plain quotes and forward slashes");
    Run prune = mdm("prune --verbose");
    assertThat(prune.out()).contains("pinned");
    assertThat(prune.err()).contains("the pin 'nothing' in .mdm.yaml matches no skill");
  }

  @Test
  void anAccentStoredAsTwoCharactersIsTheSameAccent() {
    skill("\u00E9mail", "See [it](gone.md) and [it](#cr\u00E8me).\n\n## Cre\u0300me");
    assertThat(findings()).containsExactly("error ref-broken-link 4");
    mdm("validate --write-baseline").ok();
    move(SKILLS + "\u00E9mail", SKILLS + "e\u0301mail");
    assertThat(findings()).isEmpty();
    write(".mdm.yaml", "exclude: [\u00E9mail/]\n");
    assertThat(findings("--no-baseline")).isEmpty();
    write("e\u0301mail.md", "## Cr\u00E8me\n\nA.\n");
    mdm("shard \u00E9mail.md out").ok();
    move("out/cr\u00E8me.md", "out/cre\u0300me.md");
    assertThat(mdm("assemble out back.md").ok().err()).isEmpty();
    assertThat(read("back.md")).isEqualTo(read("e\u0301mail.md"));
  }
}
