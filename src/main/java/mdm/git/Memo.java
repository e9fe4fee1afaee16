package mdm.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import mdm.io.Cache;

/** Answers that follow from the last commit alone, kept in the cache until there is another. */
public final class Memo {
  private final Path file;
  private final String heading;
  private final Map<String, String> answers = new ConcurrentHashMap<>();
  private volatile boolean changed;

  Memo(Path file, String head) {
    this.file = file;
    heading = "1 " + head;
    List<String> words =
        List.of(new String(Cache.read(file).orElse(new byte[0]), UTF_8).split("\0", -1));
    for (int i = 1; words.get(0).equals(heading) && i + 2 < words.size(); i += 2) {
      answers.put(words.get(i), words.get(i + 1));
    }
  }

  public Optional<String> get(String question) {
    return Optional.ofNullable(answers.get(question));
  }

  public void put(String question, String answer) {
    answers.put(question, answer);
    changed = true;
  }

  public String of(String question, Supplier<String> work) {
    if (!answers.containsKey(question)) {
      put(question, work.get());
    }
    return answers.getOrDefault(question, "");
  }

  void save() {
    if (changed) {
      StringBuilder text = new StringBuilder(heading).append('\0');
      answers.forEach(
          (question, answer) -> text.append(question).append('\0').append(answer).append('\0'));
      Cache.write(file, text.toString().getBytes(UTF_8));
    }
  }
}
