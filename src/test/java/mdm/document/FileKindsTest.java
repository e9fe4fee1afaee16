package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Predicate;
import mdm.io.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileKindsTest {
  private static final Map<String, Predicate<String>> KINDS =
      Map.of(
          "script", FileKinds::isScript,
          "code", FileKinds::isCode,
          "settings", FileKinds::isSource,
          "changelog", FileKinds::isChangelog,
          "stock", FileKinds::hasStockName,
          "sample", FileKinds::isSampleFolder,
          "test", FileKinds::isTestFolder,
          "vendored", FileKinds::isVendoredFolder,
          "shell", FileKinds::isShell);

  @Test
  void everyExampleIsOfItsKind() {
    assertThat(Resources.table(FileKinds.class))
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.get(2)).matches(KINDS.get(row.get(0))));
  }

  @ParameterizedTest
  @CsvSource({
    "script, notes.md",
    "code, kiln.json",
    "settings, pnpm-lock.yaml",
    "settings, CHANGELOG",
    "changelog, src/history.ts",
    "stock, readme-writer.md",
    "sample, tests",
    "shell, python"
  })
  void aLookAlikeIsNot(String kind, String name) {
    assertThat(KINDS.get(kind)).rejects(name);
  }
}
