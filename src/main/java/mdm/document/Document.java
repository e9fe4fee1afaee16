package mdm.document;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.MarkdownCodec;
import mdm.document.text.Edit;
import mdm.document.text.Encoding;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlValue;
import mdm.io.FileTree;
import mdm.io.Hashes;
import mdm.io.Lazy;
import mdm.io.Notices;
import mdm.io.Refusal;
import mdm.io.cache.Codec;
import mdm.io.cache.Recall;
import mdm.io.write.Plan;
import org.jspecify.annotations.Nullable;

/** A Markdown file, parsed only as far as it is asked about. One that cannot be read is empty. */
public final class Document {
  /** One command often reads a text twice: for two questions, or at two commits. */
  private static final Map<String, Markdown> RECENT = new ConcurrentHashMap<>();

  private static final AtomicLong RECENT_CHARS = new AtomicLong();
  private static final long MOST_RECENT_CHARS = 8 << 20;

  private final Path path;
  private final TextFile file;
  private final Lazy<Frontmatter> frontmatter;
  private final Lazy<Markdown> markdown = new Lazy<>(this::parseMarkdown);
  private final Lazy<Lines> lines;
  private final Lazy<Boolean> foreign =
      new Lazy<>(() -> file().encoding() == Encoding.WINDOWS_1252 && file().isMisread());
  private final Lazy<Boolean> english = new Lazy<>(() -> Language.isEnglish(prose()));
  private final Lazy<String> fingerprint = new Lazy<>(this::fingerprint);
  private volatile @Nullable String problem;
  private boolean unread;

  public Document(Path path, TextFile file) {
    this.path = path;
    this.file = file;
    frontmatter =
        new Lazy<>(
            () ->
                Frontmatter.of(
                    file.encoding() == Encoding.WINDOWS_1252
                        ? withoutGuessedControls()
                        : file.text()));
    lines = new Lazy<>(() -> new Lines(file.text()));
  }

  public static Document read(FileTree tree, Path path, long limit) {
    try {
      return new Document(path, TextFile.read(tree, path, limit));
    } catch (IOException e) {
      Document unreadable = new Document(path, TextFile.of(""));
      unreadable.problem = Refusal.reason(e);
      unreadable.unread = true;
      return unreadable;
    }
  }

  /** YAML allows no control characters, but these come only from mdm's guess at the code page. */
  private String withoutGuessedControls() {
    return text().replaceAll("[\\x80-\\x9F]", "\uFFFD");
  }

  /**
   * Whether it is in a code page that mdm cannot read, in which an ASCII byte may be half a letter.
   */
  public boolean isInForeignCodePage() {
    return foreign.get();
  }

  /** Says so if what mdm shows of this file is not what its author typed. */
  public void warnIfMisread(Notices notices, String shownPath) {
    if (file.isMisread()) {
      notices.warn(
          shownPath + " is not valid UTF-8, so some characters show wrongly; save it as UTF-8");
    }
  }

  private Markdown parseMarkdown() {
    try {
      if (Recall.isOpen()) {
        return recall("markdown", MarkdownCodec.INSTANCE, this::parseAfresh);
      }
      Markdown known = RECENT.get(text());
      Markdown parsed = known != null ? known : parseAfresh();
      if (known == null && RECENT_CHARS.addAndGet(text().length()) < MOST_RECENT_CHARS) {
        RECENT.put(text(), parsed);
      }
      return parsed;
    } catch (UncheckedIOException e) {
      problem = Refusal.reason(requireNonNull(e.getCause()));
      return Markdown.empty();
    }
  }

  private Markdown parseAfresh() {
    try {
      return Markdown.parse(text(), Frontmatter.bodyStartOf(text()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An answer that follows from this file's content alone, which an earlier run may have found. */
  public <T> T recall(String question, Codec<T> codec, Supplier<T> work) {
    return Recall.isOpen() ? Recall.of(fingerprint.get() + question, codec, work) : work.get();
  }

  private String fingerprint() {
    return (file.encoding() == Encoding.UTF_8
            ? Hashes.of(text())
            : Hashes.of(text()) + text().hashCode() + file.encoding())
        + (file.bom() ? "bom" : "")
        + (unread ? "unread" : "");
  }

  public Path path() {
    return path;
  }

  public TextFile file() {
    return file;
  }

  public String text() {
    return file.text();
  }

  public Frontmatter frontmatter() {
    return frontmatter.get();
  }

  public YamlValue.Mapping fields() {
    return frontmatter().fields();
  }

  public Markdown markdown() {
    return markdown.get();
  }

  public Lines lines() {
    return lines.get();
  }

  public int lineCount() {
    return Integer.parseInt(recall("lines", Codec.TEXT, () -> String.valueOf(lines().count())));
  }

  /** Judged by the prose, since code is English in any language. */
  public boolean isEnglish() {
    return english.get();
  }

  private String prose() {
    return markdown().prose().stream()
        .limit(60)
        .map(prose -> prose.span().of(text()))
        .collect(joining(" "))
        .replaceAll("`[^`]*+`", " ");
  }

  /** In bytes, as it is saved. */
  public boolean isLargerThan(int bytes) {
    return text().length() > bytes / 5 && file.bytes().length > bytes;
  }

  public Span body() {
    return new Span(Frontmatter.bodyStartOf(text()), text().length());
  }

  /** Why the file cannot be read or is past a limit. Asking parses the Markdown. */
  public Optional<String> problem() {
    markdown.get();
    return Optional.ofNullable(problem);
  }

  /** This document, or a refusal that says what is wrong with it. */
  public Document required() {
    problem()
        .ifPresent(
            reason -> {
              throw new Refusal(
                  "cannot read " + path + ": " + reason,
                  "give a Markdown file that is saved as text");
            });
    return this;
  }

  /** Adds the edits to a plan, keeping the file's encoding. */
  public void edit(Plan plan, List<Edit> edits) {
    plan.replace(path, file.bytes(), edited(edits));
  }

  public byte[] edited(List<Edit> edits) {
    TextFile changed = file.with(Edit.apply(text(), edits));
    if (!changed.isEncodable()) {
      throw new Refusal(
          path + " is saved as " + file.encoding().label() + ", which cannot hold the new text",
          "save it as UTF-8 first");
    }
    return changed.bytes();
  }
}
