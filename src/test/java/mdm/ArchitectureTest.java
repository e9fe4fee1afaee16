package mdm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.rule.Rule;
import mdm.check.rules.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/test-classes/"))
          .importPackages("mdm");

  /** From the bottom. A package may use those before it, and never one beside it or after it. */
  private static final List<String> LAYERS =
      List.of(
          "io",
          "document term",
          "git",
          "library",
          "host reference",
          "check shard prune trigger",
          "author share hook",
          "output",
          "cli",
          "startup");

  private static String[] packages(String names) {
    return Stream.of(names.split(" ")).map(name -> "mdm." + name + "..").toArray(String[]::new);
  }

  private static void forbid(String from, String to) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(from))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(to))
        .check(SOURCE);
  }

  @Test
  void hasNoCyclesAmongPackagesAtAnyDepth() {
    slices().matching("mdm.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void dependsOnlyDownwards() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      List<String> peers = List.of(LAYERS.get(layer).split(" "));
      for (String name : peers) {
        forbid(
            name,
            Stream.concat(
                    peers.stream().filter(peer -> !peer.equals(name)),
                    LAYERS.stream().skip(layer + 1))
                .collect(joining(" ")));
      }
    }
    forbid("library git host reference check shard prune trigger author share hook", "term");
    noClasses().should().resideOutsideOfPackages(packages(String.join(" ", LAYERS))).check(SOURCE);
  }

  @ParameterizedTest
  @CsvSource({
    "picocli, cli.args",
    "org.jline.reader, term cli",
    "org.jline.terminal, term cli",
    "com.github.mustachejava, author output.html",
    "org.eclipse.jgit, git",
    "org.yaml, document.yaml",
    "com.vladsch, document.markdown",
    "org.tomlj, io",
    "com.google.gson, io"
  })
  void keepsEachLibraryToItsPackage(String library, String owners) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(owners))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(SOURCE);
  }

  @Test
  void featuresNeverPrintExitOrReadTheProcessEnvironment() {
    noClasses()
        .that()
        .resideOutsideOfPackage("mdm.cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(System.class, "getenv", String.class)
        .orShould()
        .callMethod(System.class, "getenv")
        .check(SOURCE);
  }

  @Test
  void onlyPlansChangeFiles() {
    assertThat(
            SOURCE.stream()
                .filter(
                    type ->
                        !type.getName().matches("mdm\\.(io\\.write\\..*|io\\.Cache|startup\\..*)"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .map(access -> access.getTarget().getFullName())
                .filter(
                    call ->
                        call.matches(
                            "java\\.nio\\.file\\.Files\\.(write|create|delete|move|copy|set|newOutput|newBufferedWriter|newByteChannel).*|java\\.nio\\.channels\\.FileChannel\\.open.*|java\\.io\\.File\\.(delete|renameTo|mkdir|create|set).*|java\\.io\\.(FileOutputStream|FileWriter|RandomAccessFile|PrintStream|PrintWriter)\\.<init>\\(java\\.(io\\.File|lang\\.String)\\b.*")))
        .isEmpty();
  }

  @Test
  void onlyTheCheckerRunsRules() {
    assertThat(
            SOURCE.stream()
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(
                    call ->
                        call.getName().equals("check")
                            && call.getTargetOwner().isAssignableTo(Rule.class))
                .map(call -> call.getOriginOwner().getSimpleName()))
        .containsOnly("Inspection");
  }

  @Test
  void onlyTheEntranceChoosesAHost() {
    noClasses()
        .that()
        .resideOutsideOfPackage("mdm.host.claude..")
        .and()
        .doNotHaveSimpleName("Mdm")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("mdm.host.claude..")
        .check(SOURCE);
  }

  @Test
  void onlyAHostSpellsItsFolders() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/mdm"))) {
      assertThat(
              files.filter(
                  file ->
                      file.toString().endsWith(".java")
                          && !file.toString().matches(".*/(host/claude|startup)/.*")))
          .allSatisfy(
              file ->
                  assertThat(Files.readString(file))
                      .as("%s", file)
                      .doesNotContain("\".claude", "CLAUDE_CONFIG_DIR"));
    }
  }

  @Test
  void noPackageNeedsScrolling() {
    assertThat(
            SOURCE.stream()
                .filter(
                    type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(
                    Collectors.groupingBy(type -> type.getPackageName(), Collectors.counting())))
        .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void everyRuleIsListedOnce() {
    assertThat(Rules.all().stream().map(rule -> rule.getClass().getName()))
        .containsExactlyInAnyOrderElementsOf(
            SOURCE.stream()
                .filter(
                    type ->
                        type.isAssignableTo(Rule.class)
                            && type.getModifiers().contains(JavaModifier.FINAL))
                .map(type -> type.getName())
                .toList());
    assertThat(Rules.ids()).doesNotHaveDuplicates();
  }
}
