package mdm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/test-classes/"))
          .importPackages("mdm");
  private static final List<String> LAYERS =
      List.of(
          "io",
          "document",
          "library history",
          "check reference host author shard prune report",
          "cli");

  private static String[] packages(String names) {
    return Stream.of(names.split(" ")).map(name -> "mdm." + name).toArray(String[]::new);
  }

  @Test
  void hasNoCycles() {
    slices().matching("mdm.(*)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void dependsOnlyDownwards() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.get(layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(String.join(" ", LAYERS.subList(layer + 1, LAYERS.size()))))
          .check(SOURCE);
    }
    noClasses().should().resideOutsideOfPackages(packages(String.join(" ", LAYERS))).check(SOURCE);
  }

  @ParameterizedTest
  @CsvSource({
    "picocli, cli",
    "org.jline, cli",
    "com.github.mustachejava, author report",
    "org.eclipse.jgit, history",
    "org.yaml, document",
    "com.vladsch, document",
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
  void onlyIoChangesFiles() {
    assertThat(
            SOURCE.stream()
                .filter(
                    type ->
                        !type.getPackageName().equals("mdm.io")
                            && !type.getSimpleName().equals("Rehearsal"))
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(
                    call ->
                        call.getTargetOwner().isEquivalentTo(Files.class)
                            && call.getName()
                                .matches(
                                    "(write|create|delete|move|copy|set|newOutput|newBufferedWriter).*")))
        .isEmpty();
  }
}
