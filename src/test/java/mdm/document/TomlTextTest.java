package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.List;
import mdm.document.text.TomlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What lies between « and » is added or taken out. */
class TomlTextTest {
  private static final List<String> LIST = List.of("s", "c");

  private static String whole(String marked) {
    return marked.replaceAll("[«»]", "");
  }

  private static String lacking(String marked) {
    return marked.replaceAll("(?s)«.*?»", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«[[s.c]]\na = 1\nb = 2\n»",
        "\n«\n[[s.c]]\na = 1\nb = 2\n»",
        "m = 1 # last«\n\n[[s.c]]\na = 1\nb = 2»",
        "[s]\r\nm = 1\r\n\r\n«\r\n[[s.c]]\r\na = 1\r\nb = 2\r\n»",
        "s.m = '''\n[[s.c]]\n'''\n«\n[[s.c]]\na = 1\nb = 2\n»",
        "[[s.c]]\na = 0\n# end\n«\n[[s.c]]\na = 1\nb = 2\n»",
        "s.c = [«{ a = 1, b = 2 }»]",
        "s = { m = '😀#', c = [{a = \"]\\\"\"}«, { a = 1, b = 2 }»] }\n",
        "[s]\nc = [\n  {a = \"\"\"\n]\"\"\"\"}, # one«\n  { a = 1, b = 2 },»\n]\n"
      })
  void addsATableAndTakesItOutAgain(String marked) throws IOException {
    assertThat(new TomlText(lacking(marked)).withItem(LIST, "a = 1\nb = 2"))
        .isEqualTo(whole(marked));
    TomlText text = new TomlText(whole(marked));
    int last = text.values().child("s").children("c").size() - 1;
    assertThat(text.without(List.of("s", "c", "#" + last))).isEqualTo(lacking(marked));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "m = 1\n«[[s.c]]\na = 1\n»[t]",
        "# notes\n«  [[ \"s\" . c ]]\n\n  a = [\n[1],\n]\n»\n# of t\n  [t]\n",
        "«[[s.c]]\na = 1»",
        "«[[s.c]]\na = [1]\nb = 2\n»[[s.c]]\na = 2\n"
      })
  void takesOutOnlyTheLinesOfATable(String marked) throws IOException {
    assertThat(new TomlText(whole(marked)).without(List.of("s", "c", "#0")))
        .isEqualTo(lacking(marked));
  }

  @Test
  void changesOneValue() throws IOException {
    TomlText text = new TomlText("[[s.c]]\n'a'=  \"x\" # why\n[t]\nu = {v = [1]}");
    assertThat(text.with(List.of("s", "c", "#0", "a"), "true"))
        .isEqualTo("[[s.c]]\n'a'=  true # why\n[t]\nu = {v = [1]}");
    assertThat(text.with(List.of("t", "u", "w"), "[]")).endsWith("u = {v = [1], w = []}");
    assertThat(text.get(List.of("t", "u", "v"))).contains("[1]");
    assertThat(text.get(List.of("t"))).isEmpty();
    assertThat(text.get(LIST)).isEmpty();
    assertThatIOException().isThrownBy(() -> text.with(List.of("s", "c", "#0", "a", "b"), "1"));
    assertThat(text.comments()).containsExactly("# why");
    assertThatIOException()
        .isThrownBy(() -> text.with(List.of("t", "x"), "1"))
        .withMessageContaining("'t.x'");
    assertThatIOException()
        .isThrownBy(() -> text.without(List.of("x")))
        .withMessageContaining("'x'");
  }
}
