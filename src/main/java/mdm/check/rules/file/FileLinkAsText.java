package mdm.check.rules.file;

import java.nio.file.Path;
import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.LinkText;

/** A symbolic link was checked out as a text file. */
public final class FileLinkAsText extends LibraryRule {
  public FileLinkAsText() {
    super("file-link-as-text", Severity.ERROR, "A link was checked out as text");
  }

  @Override
  public void check(Library library, Findings findings) {
    FileTree tree = library.catalogue().workspace().tree();
    for (Path path : library.whole() ? library.shelved() : List.<Path>of()) {
      LinkText.targetOf(tree, path)
          .ifPresent(
              target ->
                  report(
                      findings.in(
                          PathText.name(path), Document.read(tree, path, Limits.SKILL_BYTES)),
                      target));
    }
    for (Entry entry : library.checked()) {
      LinkText.targetIn(tree, entry.file(), entry.document().text())
          .ifPresent(target -> report(findings.in(entry), target));
    }
  }

  private static void report(Findings findings, String target) {
    findings
        .at(Span.START)
        .help(LinkText.REMEDY)
        .report(
            "this is a link to "
                + target
                + " that git checked out as text, so the host does not find the skill");
  }
}
