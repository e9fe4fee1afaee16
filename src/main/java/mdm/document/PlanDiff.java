package mdm.document;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mdm.document.text.TextFile;
import mdm.io.Environment;
import mdm.io.Words;
import mdm.io.write.Change;
import mdm.io.write.Plan;

/** A plan as a person reads it: a line for each step, and a unified diff for each edit. */
public final class PlanDiff {
  private PlanDiff() {}

  public static List<String> of(Plan plan, Environment environment) {
    List<String> lines = new ArrayList<>();
    for (Change change : plan.changes()) {
      String path = environment.display(change.path());
      // A new file may follow a move or take the place that it leaves, so say which.
      String created = "create " + environment.display(plan.destination(change));
      if (change instanceof Change.Move move) {
        lines.add("move " + environment.display(move.from()) + " -> " + path);
      } else if (change instanceof Change.Link link) {
        lines.add("link " + path + " -> " + link.target());
      } else if (change instanceof Change.Create create) {
        lines.add(created + " (" + Words.size(create.content().length) + ")");
      } else if (change instanceof Change.Copy copy) {
        lines.add(created + " (" + Words.size(copy.from().toFile().length()) + ")");
      } else if (change instanceof Change.Replace replace) {
        if (replace.mode() != null) {
          lines.add(
              "change the mode of "
                  + path
                  + " to "
                  + PosixFilePermissions.toString(replace.mode()));
        }
        lines.addAll(diff(path, replace));
      } else if (!(change instanceof Change.MakeFolder)) {
        lines.add("remove " + path);
      }
    }
    return lines;
  }

  private static List<String> diff(String path, Change.Replace replace) {
    if (Arrays.equals(replace.before(), replace.after())) {
      return List.of();
    }
    try {
      List<String> before = TextFile.decode(replace.before()).text().lines().toList();
      List<String> after = TextFile.decode(replace.after()).text().lines().toList();
      if (before.equals(after)) {
        return List.of("save " + path + " with another encoding or line ending");
      }
      return UnifiedDiffUtils.generateUnifiedDiff(
          "a/" + path, "b/" + path, before, DiffUtils.diff(before, after), 2);
    } catch (IOException notText) {
      return List.of("replace " + path);
    }
  }
}
