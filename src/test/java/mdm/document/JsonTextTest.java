package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.List;
import mdm.document.text.JsonText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Apostrophes stand for quotation marks, and what lies between « and » is added or taken out. */
class JsonTextTest {
  private static final List<String> KEY = List.of("k");

  private static String whole(String marked) {
    return marked.replace('\'', '"').replaceAll("[«»]", "");
  }

  private static String lacking(String marked) {
    return whole(marked.replaceAll("(?s)«.*?»", ""));
  }

  private static JsonText json(String text) throws IOException {
    return new JsonText(whole(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{«'k': 1»}",
        "{«'k': 1» }",
        "{«\n  'k': 1»\n}",
        "{ // none yet «\n  'k': 1»\n}",
        "{/* none */«'k': 1»}",
        "{'a':[1,{}]«, 'k': 1»}",
        "{ 'a': '}, // no'«, 'k': 1» }",
        "{'a': 1,« 'k': 1,»}",
        "{\r\n\t'a': 1«,\r\n\t'k': 1»\r\n}\r\n",
        "{\n    'a': 1«,\n    'k': 1»}",
        "{\n    'a': 1«,» // cheap«\n    'k': 1»\n}",
        "{\n  'a': 1, // cheap\n  // more«\n  'k': 1,»\n\n}",
        "{'a': 1«,» // cheap«\n  'k': 1»\n}",
        "{ 'a': 1\n, 'b': 2«,\n  'k': 1»\n}"
      })
  void addsAMemberAndTakesItOutAgain(String marked) throws IOException {
    assertThat(json(lacking(marked)).with(KEY, "1")).isEqualTo(whole(marked));
    assertThat(json(marked).without(KEY)).isEqualTo(lacking(marked));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{«'k': 1, »'a': 2}",
        "{« 'k': 1,» 'a': 2 }",
        "{'a': 1,« 'k': [1, 2] ,» 'b': 2}",
        "{'a':1,«'k':1,»'b':2}",
        "{«\n  'k': 1,»\n  'a': 2\n}",
        "{\n  'a': 1,\n«\n  'k': 1,»\n  'b': 2\n}",
        "{\n  «'k': 1, »'a': 2\n}",
        "{\n  'a': 1«,» // one\n  «'k': 1»}",
        "{\n  'a': 1«,»\n  «'k': 1 »// why\n}",
        "{\n  «'k': 1 »/* why */«,»\n  'a': 2\n}",
        "{«'\\u006b': 1»}"
      })
  void takesOutAMemberAndLeavesEveryComment(String marked) throws IOException {
    assertThat(json(marked).without(KEY)).isEqualTo(lacking(marked));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{«'k': 1, »'a': 2}",
        "{\n\t'b': 1,\n\t«'k': 1,\n\t»'a': 2\n}",
        "{'b': 2«, 'k': 1»}"
      })
  void addsAMemberInFrontOfAnother(String marked) throws IOException {
    assertThat(json(lacking(marked)).withBefore(KEY, "1", "a")).isEqualTo(whole(marked));
  }

  @Test
  void makesTheObjectsThatLeadThereAndLeavesThem() throws IOException {
    String text = json(" ").with(List.of("a", "b", "c"), "1");
    assertThat(text).isEqualTo(whole("{'a': {'b': {'c': 1}}}\n"));
    assertThat(json(text).without(List.of("a", "b", "c"))).isEqualTo(whole("{'a': {'b': {}}}\n"));
    assertThat(json(text).without(List.of("a", "x"))).isEqualTo(text);
  }

  @Test
  void changesTheLastOfARepeatedKey() throws IOException {
    assertThat(json("{'k': 1, 'k' : 2}").with(KEY, "3")).isEqualTo(whole("{'k': 1, 'k' : 3}"));
  }

  @Test
  void findsAnItemByItsPlaceOrItsText() throws IOException {
    JsonText list = json("{'k': ['a', {'#0': 2}, '\\u0062', '\\q']}");
    assertThat(list.get(List.of("k", "#1", "#0"))).contains("2");
    assertThat(list.get(List.of("k", "b"))).contains(whole("'\\u0062'"));
    assertThat(list.get(List.of("k", "q"))).isEmpty();
    assertThat(list.get(List.of("k", "#4"))).isEmpty();
    assertThat(list.get(List.of("x", "k"))).isEmpty();
  }

  @Test
  void addsAnItemOnce() throws IOException {
    String one = json("{}").withItem(KEY, "1");
    assertThat(one).isEqualTo(whole("{'k': [1]}"));
    assertThat(json(one).withItem(KEY, "1")).isEqualTo(one);
    assertThat(json(one).withItem(KEY, "2")).isEqualTo(whole("{'k': [1, 2]}"));
  }

  @Test
  void refusesAValueOfAnotherKind() {
    assertThatIOException()
        .isThrownBy(() -> json("{'k': 1}").withItem(KEY, "1"))
        .withMessage("'k' is not a list");
    assertThatIOException()
        .isThrownBy(() -> json("{'k': []}").with(List.of("k", "a"), "1"))
        .withMessage("'k' is not an object");
  }

  @Test
  void readsValuesPastCommentsAndTrailingCommas() throws IOException {
    JsonText text = json("/* a */ {'k': ['//', '$1',], // b\n}");
    assertThat(text.values().strings("k")).containsExactly("//", "$1");
    assertThat(text.comments()).containsExactly("/* a */", "// b");
    assertThat(text.hasTrailingComma()).isTrue();
    assertThat(json("{'k': [1, 2]}").hasTrailingComma()).isFalse();
    assertThatIOException()
        .isThrownBy(() -> json("/*\n*/{\n'k': 1x}").values())
        .withMessageContaining("line 3");
  }

  @Test
  void anyStringReadsBack() throws IOException {
    String value = "a\"\\\n\t\u007f é 😀";
    assertThat(new JsonText(json("{}").with(KEY, JsonText.quoted(value))).values().string("k"))
        .contains(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[]|line 1",
        "{}~{}|line 2",
        "{~a: 1}|line 2",
        "{'a'~1}|line 2",
        "{'a':~yes}|line 2",
        "{'a': 1~'b': 2}|line 2",
        "{'a': [1~}}|line 2",
        "{~,}|line 2",
        "{'a': 1|ends too soon",
        "// nothing|ends too soon"
      })
  void saysWhereTheTextGoesWrong(String text, String place) {
    assertThatIOException()
        .isThrownBy(() -> json(text.replace('~', '\n')))
        .withMessageEndingWith(place);
  }

  @Test
  void limitsNesting() throws IOException {
    assertThat(json("{'k':" + "[".repeat(100) + "]".repeat(100) + "}").get(KEY)).isPresent();
    assertThatIOException()
        .isThrownBy(() -> json("{'k':" + "[".repeat(101) + "]".repeat(101) + "}"));
  }
}
