package mdm.shard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.markdown.Markdown;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Refusal;
import mdm.library.Workspace;
import mdm.reference.sweep.Mention;
import mdm.reference.sweep.Naming;

/** What becomes of a document's addresses when its text moves to other files. */
final class Links {
  private static final Pattern FILE =
      Pattern.compile("(?<=(?:^|\\s)@|[\"'=(,]\\s?)[\\p{L}\\p{N}_.%/-]{1,300}+");

  private Links() {}

  /** The real files and folders that a text's relative links reach. */
  static Set<Path> reached(FileTree tree, Path file, String text, List<Markdown.Link> links) {
    return links.stream()
        .map(link -> Address.of(link.span().of(text)))
        .filter(address -> !address.path().isEmpty())
        .flatMap(address -> address.target(file).stream())
        .distinct()
        .filter(tree::exists)
        .map(tree::real)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static Set<Path> reached(FileTree tree, Document document) {
    return reached(tree, document.path(), document.text(), document.markdown().links());
  }

  /**
   * Those of {@code before} that no link in these files reaches. They are parsed only if need be.
   */
  static List<Path> lost(FileTree tree, Set<Path> before, Stream<Document> after) {
    Set<Path> lost = new TreeSet<>(before);
    after
        .takeWhile(document -> !lost.isEmpty())
        .forEach(document -> lost.removeAll(reached(tree, document)));
    return List.copyOf(lost);
  }

  /** Refuses a result that no longer links to a file which the original did. */
  static void prove(Workspace workspace, Path source, Set<Path> before, Stream<Document> after) {
    List<Path> lost = lost(workspace.tree(), before, after);
    if (!lost.isEmpty()) {
      throw new Refusal(
          "the link in "
              + workspace.display(source)
              + " to "
              + workspace.display(lost.get(0))
              + " would no longer lead there; nothing was written",
          "write it as a plain relative path first");
    }
  }

  /** The same, for the shards of a document. */
  static void prove(Workspace workspace, Document source, Map<Path, byte[]> shards) {
    Set<Path> before = reached(workspace.tree(), source);
    before.remove(workspace.tree().real(source.path()));
    before.removeAll(shards.keySet());
    Shelf shelf = new Shelf(workspace, null, shards);
    prove(
        workspace,
        source.path(),
        before,
        shards.keySet().stream()
            .map(file -> new Document(file, shelf.readAs(source.file().encoding(), file))));
  }

  /** Imports, and addresses in HTML that are no plain link, which mdm does not rebase. */
  static List<Mention> stranded(FileTree tree, Document source, Predicate<Integer> moves) {
    Markdown markdown = source.markdown();
    String text = source.text();
    List<Naming> found = new ArrayList<>();
    for (Markdown.Prose block : markdown.prose()) {
      String words = block.span().of(text);
      boolean html = words.contains("<");
      Matcher file = FILE.matcher(words);
      while ((html || words.contains("@")) && file.find()) {
        int at = block.span().start() + file.start();
        boolean written =
            text.charAt(at - 1) == '@'
                || block.html()
                || words.lastIndexOf('<', file.start()) > words.lastIndexOf('>', file.start());
        if (written
            && moves.test(at)
            && !markdown.inCode(at)
            && !markdown.inComment(at)
            && Span.find(markdown.links(), Markdown.Link::span, at).isEmpty()
            && Address.of(file.group().replaceFirst("\\.+$", ""))
                .target(source.path())
                .filter(target -> !target.equals(source.path()) && tree.isFile(target))
                .isPresent()) {
          found.add(new Naming(source, Span.at(at), Naming.Kind.BREAKS, false));
        }
      }
    }
    return Mention.of(found);
  }
}
