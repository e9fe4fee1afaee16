package mdm.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdm.io.Resources;
import mdm.reference.code.SourceNames;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class DeclarationsTest extends Scratch {
  private static final Map<String, String> FILES =
      Map.of(
          "code",
          "kiln%d.ts",
          "settings",
          ".github/workflows/a%d.yml",
          "manifest",
          "p%d/package.json");

  @Test
  void everyExampleDeclaresItsName() {
    List<String> lines =
        Resources.text(SourceNames.class, "Declarations.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList();
    List<String> names = new ArrayList<>();
    for (String line : lines) {
      String[] row = line.split(" \\| ");
      String name = "loadShelf" + names.size();

      write(
          FILES.get(row[0]).formatted(names.size()),
          row[2].replace("'", "").replace("loadShelf", name));
      names.add(name);
    }
    skill("kiln", "`" + String.join("`, `", names) + "`");
    commit();
    list(".").stream().filter(name -> !name.matches("\\.git|\\.claude")).forEach(this::remove);
    assertThat(mdm("validate --format json").rows("findings", "target")).isEqualTo(names);
  }
}
