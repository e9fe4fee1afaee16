package mdm.author;

import static java.util.Objects.requireNonNullElse;

import com.github.mustachejava.Code;
import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.MustacheException;
import com.github.mustachejava.codes.IterableCode;
import com.github.mustachejava.codes.ValueCode;
import com.github.mustachejava.reflect.MapObjectHandler;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.Yaml;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;

/** Mustache for Markdown: nothing is escaped for HTML, and every variable must be known. */
final class Renderer {
  private static final Pattern YAML_LINE =
      Pattern.compile("(?m)^([ \\t]*(?:- )?[\\w-]+: +|[ \\t]*- +)(?![\\[|>])(.*\\{\\{.*?)[ \\t]*$");

  private final Templates templates;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Boolean> switches = new HashMap<>();
  private final Map<String, List<Map<String, String>>> lists = new HashMap<>();

  Renderer(Templates templates) {
    this.templates = templates;
  }

  void set(String key, String value) {
    texts.put(key, value);
  }

  void set(Question question, String answer) {
    if (question.kind() == Question.Kind.YES_NO) {
      switches.put(question.key(), answer.equals("yes"));
    } else {
      forms(question.key(), answer).forEach(texts::putIfAbsent);
      set(question.key(), answer);
    }
    question
        .choices()
        .forEach(choice -> switches.put(question.key() + "_" + choice, choice.equals(answer)));
  }

  /** Each item holds the answers that were set for its number. */
  void setList(String name, List<Question> fields, int count) {
    lists.put(
        name,
        IntStream.rangeClosed(1, count)
            .mapToObj(
                number -> {
                  Map<String, String> item =
                      new HashMap<>(Map.of("number", String.valueOf(number)));
                  fields.forEach(
                      field ->
                          item.putAll(
                              forms(field.key(), texts.getOrDefault(field.key() + number, ""))));
                  return item;
                })
            .toList());
  }

  /** An answer as it was given, and in the shapes that sentences and headings need. */
  private static Map<String, String> forms(String key, String answer) {
    String text = answer.strip();
    boolean given = !text.isEmpty() && !text.startsWith("[TODO:");
    String bare = text.replaceFirst("\\.$", "");
    Matcher named = Pattern.compile("(?s)([^:`\\[]{1,40}): (.+)").matcher(text);
    boolean isTitle = given && text.matches("[^`.]{1,40}");
    return Map.of(
        key,
        answer,
        key + "_given",
        given ? "yes" : "",
        key + "_clause",
        bare.matches("(?s)(An?|The|All|Any|Each|Every|No|One|It|There|Nothing) .*")
            ? Words.lower(bare.substring(0, 1)) + bare.substring(1)
            : bare,
        key + "_sentence",
        given ? sentence(text) : text,
        key + "_title",
        named.matches() ? named.group(1) : isTitle ? text : "",
        key + "_detail",
        named.matches() ? sentence(named.group(2)) : isTitle ? "" : given ? sentence(text) : text);
  }

  private static String sentence(String text) {
    return (text.matches("(?s)\\p{Ll}+[ ,].*")
            ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)
            : text)
        + (text.matches("(?s).*[.!?。]") ? "" : ".");
  }

  /** Values in the frontmatter are quoted as needed, so that any answer reads back the same. */
  String renderFile(String origin, String source) {
    int body = Frontmatter.bodyStartOf(source);
    String frontmatter =
        YAML_LINE
            .matcher(source.substring(0, body))
            .replaceAll(
                line -> {
                  String written = line.group(2);
                  boolean quoted = written.matches("\".*\"|'.*'");
                  String value =
                      render(origin, quoted ? written.substring(1, written.length() - 1) : written);
                  boolean typed =
                      !line.group(1).matches("\\s*(name|title|description):\\s+")
                          && value.matches("true|false|\\d+|\\d{4}-\\d\\d-\\d\\d");
                  String key = "yaml-" + line.start();
                  set(key, typed && !quoted ? value : Yaml.scalar(value));
                  return Matcher.quoteReplacement(line.group(1) + "{{" + key + "}}");
                });
    return render(origin, frontmatter + source.substring(body));
  }

  String render(String origin, String source) {
    DefaultMustacheFactory factory =
        new DefaultMustacheFactory(
            name -> new StringReader(templates.partial(PathText.withoutMd(name)))) {
          @Override
          public String resolvePartialPath(String dir, String name, String extension) {
            return name;
          }

          @Override
          public void encode(String value, Writer writer) {
            try {
              writer.write(value);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    factory.setObjectHandler(new MapObjectHandler());
    try {
      Mustache mustache = factory.compile(new StringReader(source), PathText.name(origin));
      requireKnown(origin, mustache, Collections.newSetFromMap(new IdentityHashMap<>()));
      return mustache.execute(new StringWriter(), List.of(texts, switches, lists)).toString();
    } catch (MustacheException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof Refusal refusal) {
          throw new Refusal(origin + ": " + refusal.problem(), refusal.remedy(), e);
        }
      }
      throw new Refusal(
          origin + " is not valid Mustache: " + e.getMessage(),
          "close every {{tag}} and {{#section}}",
          e);
    }
  }

  private void requireKnown(String origin, Code code, Set<Code> seen) {
    if (!seen.add(code)) {
      return;
    }
    Set<String> known = new TreeSet<>(texts.keySet());
    known.addAll(switches.keySet());
    known.addAll(lists.keySet());
    lists.values().forEach(items -> known.addAll(items.get(0).keySet()));
    if ((code instanceof ValueCode || code instanceof IterableCode)
        && !known.contains(code.getName())) {
      known.removeIf(key -> key.matches("yaml-.*|.*_(given|clause|sentence|title|detail)"));
      throw new Refusal(
          origin + " uses the unknown variable '" + code.getName() + "'",
          Words.suggest(
              code.getName(),
              known,
              "declare it under 'questions' in "
                  + Template.MANIFEST
                  + "; known are "
                  + String.join(", ", known)));
    }
    for (Code inner : requireNonNullElse(code.getCodes(), new Code[0])) {
      requireKnown(origin, inner, seen);
    }
  }
}
