package mdm.reference.lookup;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.io.Limits;
import mdm.reference.cite.Citation;
import mdm.reference.code.SourceNames;

/** An identifier or a package that the project's source may declare. */
public final class NameTarget implements Target {
  private final Context context;
  private final Citation mention;
  private final SourceNames source;

  public NameTarget(Context context, Citation mention, SourceNames source) {
    this.context = context;
    this.mention = mention;
    this.source = source;
  }

  @Override
  public Fact sort() {
    return Fact.NAME;
  }

  @Override
  public boolean exists() {
    return source.isInSource(mention.path());
  }

  @Override
  public Optional<Loss> loss() {
    return source
        .removalOf(new SourceNames.Quote(context.site().file(), mention.path()))
        .filter(removal -> !isInWhatIsNotCheckedOut())
        .map(
            removal ->
                Loss.ofName(
                    absence() + "; it left " + removal.file() + " " + removal.change().when(),
                    removal.change().commit(),
                    removal.successor().map(name -> Repair.guess(mention.span(), name))));
  }

  /** The name may live on where this checkout cannot look. */
  private boolean isInWhatIsNotCheckedOut() {
    return context
        .history()
        .filter(history -> context.histories().isSparse(history.root()))
        .isPresent();
  }

  @Override
  public String absence() {
    return context.quoted(mention) + " is nowhere in the source";
  }

  @Override
  public boolean has(Fact fact) {
    return fact == Fact.IMPORTED && isImported();
  }

  /** The project's own modules start with a dot or with an alias such as @/. */
  private boolean isImported() {
    String name = "\\b" + Pattern.quote(mention.path()) + "\\b";
    Matcher imported =
        Pattern.compile(
                "import\\b[^;'\"]{0,400}?"
                    + name
                    + "[^;'\"]{0,400}?from ['\"]((?:@[\\w-]+/)?\\w[\\w.-]*)")
            .matcher(context.site().document().text());
    if (!imported.find()) {
      return false;
    }
    Predicate<String> depends =
        Pattern.compile('"' + Pattern.quote(imported.group(1)) + "\":\\s*\"(?!workspace)")
            .asPredicate();
    return context.resolver().pages().paths().named("package.json").stream()
        .anyMatch(
            file -> depends.test(Document.read(context.tree(), file, Limits.SKILL_BYTES).text()));
  }
}
