package mdm.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.testing.Run;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CacheTest extends Scratch {
  private static final String TEXTS = "~/.cache/mdm/texts";
  private static final List<String> HEADERS =
      List.of(
          DESCRIPTION,
          "description: Fires: slowly",
          "description: [a\n  b: : c",
          "name: other\n" + DESCRIPTION,
          "description: &a \"\\ud800 é\"\nwhen_to_use: *a\nallowed-tools: [Read, {a: b}]",
          "description: Goes # far\nefort: low");
  private static final List<String> LINES =
      List.of(
          "## Ramp",
          "## Romp",
          "See [it](../s0/SKILL.md#ramp).",
          "See [it](../s1/SKILL.md#romp).",
          "Read `## Ramp` in `../s2/SKILL.md`.",
          "Read `src/a.py`.",
          "Read `src/b.py`.",
          "Such as `src/a.py`.",
          "Write:\n\n- `references/x.md`\n  - [窯](references/x.md)",
          "Costs $1.",
          "```sh\nnpm run fire",
          "```",
          "[TODO: more]",
          "<!-- mdm-ignore -->",
          "Run /s1, then `npm run fire`.",
          "<a id=\"ramp\"></a>\n\n[r]: ./gone.md");

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 6));
  }

  private static <T> T any(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private void edit(Random random) throws IOException {
    String file = fileOf("s" + random.nextInt(3));
    switch (Files.exists(path(file)) ? random.nextInt(8) : 0) {
      case 0, 1 ->
          write(
              file,
              any(
                      random,
                      List.of(Saved.PLAIN, Saved.PLAIN, Saved.BOM, Saved.CRLF, Saved.UTF_16_LITTLE))
                  .bytes(
                      text(
                          any(random, HEADERS),
                          Stream.generate(() -> any(random, LINES))
                              .limit(6)
                              .collect(joining("\n\n")))));
      case 2, 3 -> {
        FileTime time = Files.getLastModifiedTime(path(file));
        String bytes = new String(bytes(file), ISO_8859_1);
        write(
            file,
            (bytes.contains("Ramp")
                    ? bytes.replace("Ramp", "Romp")
                    : bytes.replace("Romp", "Ramp").replace("a.py", "b.py"))
                .getBytes(ISO_8859_1));
        Files.setLastModifiedTime(path(file), time);
      }
      case 4 -> toggle(any(random, List.of("src/a.py", "src/b.py")), "print(1)\n");
      case 5 ->
          toggle(file.replace("SKILL.md", "references/x.md"), random.nextBoolean() ? "" : "\0");
      case 6 ->
          toggle(
              ".mdm.yaml", any(random, List.of("rules: {frontmatter: off}\n", "profile: spec\n")));
      default -> commit();
    }
  }

  private void toggle(String file, String text) {
    if (Files.exists(path(file))) {
      remove(file);
    } else {
      write(file, text);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cachedAndUncachedAgreeAfterAnyEdit(int seed) throws IOException {
    Random random = new Random(seed);
    write("package.json", "{\"scripts\": {\"fire\": \"kiln\"}}");
    write("src/a.py", "print(1)\n");
    for (int step = 0; step < 25; step++) {
      edit(random);
      String command =
          any(
              random,
              List.of(
                  "validate --json",
                  "validate --verbose",
                  "validate --fix --dry-run",
                  "review --json",
                  "validate --select ref,body --json"));
      Run uncached = mdm(command + " --no-cache");
      assertThat(uncached.status()).isIn(0, 1);
      assertThat(List.of(mdm(command), mdm(command))).as("step %d", step).containsOnly(uncached);
    }
    assertThat(list(TEXTS)).isNotEmpty();
  }

  @Test
  void aDamagedOrUnwritableCacheCostsOnlyTime() {
    skill("kiln", "See [it](gone.md).");
    commit();
    Run expected = mdm("validate --no-cache");
    assertThat(path("~/.cache")).doesNotExist();
    mdm("validate");
    String file = TEXTS + "/" + list(TEXTS).get(0);
    byte[] whole = bytes(file);
    for (int at = 0; at < whole.length; at += 37) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      write(file, at % 2 == 0 ? flipped : Arrays.copyOf(whole, at));
      assertThat(mdm("validate")).isEqualTo(expected);
    }
    for (String place : List.of("/dev/full", "/proc", path(file).toString())) {
      variables.put("XDG_CACHE_HOME", place);
      assertThat(mdm("validate")).isEqualTo(expected);
    }
  }

  @Test
  void theOldestFilesGoWhenTheFolderIsFull() {
    IntStream.range(0, 5)
        .forEach(
            i ->
                assertThat(write("cache/" + i, "12345").toFile().setLastModified(i * 10_000L))
                    .isTrue());
    Cache.trim(path("cache"), 12);
    assertThat(list("cache")).containsExactly("3", "4");
  }

  @Test
  void aMarkThatIsAddedToAKnownTextIsFound() {
    skill("kiln", "Go.");
    assertThat(findings()).isEmpty();
    write(fileOf("kiln"), Saved.BOM.bytes(read(fileOf("kiln"))));
    assertThat(findings()).singleElement().asString().contains("file-bom");
  }

  @Test
  void anotherBuildDoesNotUseThisOnesAnswers() throws IOException {
    skill("kiln", "Go.");
    Path jar = jarThatRunsThisCode();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String[] validate = {java, "-XX:TieredStopAtLevel=1", "-jar", jar.toString(), "validate"};
    exec(validate).ok();
    exec(validate).ok();
    assertThat(list(TEXTS)).hasSize(1);
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    exec(validate).ok();
    assertThat(list(TEXTS)).hasSize(2);
  }

  private Path jarThatRunsThisCode() throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, "mdm.cli.Main");
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(joining(" ")));
    Path jar = root.resolve("mdm.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }
}
