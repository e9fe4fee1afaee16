package mdm.check.rule;

import com.google.errorprone.annotations.CheckReturnValue;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.host.other.Miss;
import mdm.library.Entry;
import mdm.reference.judge.Stale;
import org.jspecify.annotations.Nullable;

/** Where one rule reports on one file. */
@CheckReturnValue
public final class Findings {
  /** A finding in the making; {@link #report} completes it. */
  @CheckReturnValue
  public final class Draft {
    private final Span span;
    private Severity severity = rule.severity();
    private String subject = "";
    private String help = "";
    private @Nullable Fix fix;
    private @Nullable Stale reference;
    private Miss.@Nullable Kind skippedFor;

    private Draft(Span span) {
      this.span = span;
    }

    public Draft as(Severity level) {
      severity = level;
      return this;
    }

    /** What tells it from others of its rule in its file, for the baseline. */
    public Draft about(String what) {
      subject = what;
      return this;
    }

    public Draft fix(@Nullable Fix repair) {
      fix = repair instanceof Fix.Splice && document.isInForeignCodePage() ? null : repair;
      return this;
    }

    Draft citing(Stale stale) {
      reference = stale;
      return this;
    }

    /** The checker then names the hosts that skip the skill for this, and may raise the level. */
    public Draft skippedFor(Miss.@Nullable Kind fault) {
      skippedFor = fault;
      return this;
    }

    public Draft help(String remedy) {
      help = remedy;
      return this;
    }

    public void report(String message) {
      out.accept(
          document,
          new Finding(
              rule,
              severity,
              skill,
              document.path(),
              Finding.Excerpt.of(document, span),
              message,
              help,
              subject,
              fix,
              fix == null ? 0 : document.text().hashCode(),
              reference,
              skippedFor));
    }
  }

  private final Rule rule;
  private final String skill;
  private final Document document;
  private final BiConsumer<Document, Finding> out;

  public Findings(Rule rule, String skill, Document document, BiConsumer<Document, Finding> out) {
    this.rule = rule;
    this.skill = skill;
    this.document = document;
    this.out = out;
  }

  public Path file() {
    return document.path();
  }

  public Findings in(Entry entry) {
    return in(entry.name(), entry.document());
  }

  /** Another file of the same skill. */
  public Findings in(Document other) {
    return in(skill, other);
  }

  public Findings in(String name, Document other) {
    return new Findings(rule, name, other, out);
  }

  public Draft at(Span span) {
    return new Draft(span);
  }

  public Draft at(MatchResult match) {
    return at(new Span(match.start(), match.end()));
  }
}
