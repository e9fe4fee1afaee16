package mdm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TomlTest {
  @Test
  void readsEverySpellingOfATableAlike() throws IOException {
    String byHeader = Toml.parse("[skills.kiln]\r\nsource = 'a/b' # ours\r\n").pretty();
    assertThat(Toml.parse("skills.\"kiln\".source = \"a/b\"").pretty()).isEqualTo(byHeader);
    assertThat(Toml.parse("\uFEFFskills = {kiln = {source = '''a/b'''}}").pretty())
        .isEqualTo(byHeader);
    assertThat(Json.parse(byHeader).child("skills").child("kiln").string("source")).contains("a/b");
  }

  @Test
  void readsValuesThatJsonLacks() throws IOException {
    Json read = Toml.parse("day = 2026-01-02\nheat = inf\n");
    assertThat(read.string("day")).contains("2026-01-02");
    assertThat(read.number("heat")).isEmpty();
  }

  @Test
  void saysWhereTheTextGoesWrong() {
    assertThatIOException()
        .isThrownBy(() -> Toml.parse("a = 1\nmodel = \"x\"[tui]\n"))
        .withMessage("not valid TOML at line 2 column 12");
    assertThatIOException().isThrownBy(() -> Toml.parse("a = " + "[".repeat(20_000)));
  }
}
