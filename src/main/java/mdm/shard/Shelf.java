package mdm.shard;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Encoding;
import mdm.document.text.TextFile;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/** The files of a shard folder, whether on disk or about to be written. */
record Shelf(Workspace workspace, @Nullable Manifest manifest, Map<Path, byte[]> planned) {

  TextFile read(Path file) {
    try {
      byte[] bytes =
          planned.containsKey(file)
              ? planned.get(file)
              : workspace.tree().read(workspace.tree().spelled(file), Limits.DOCUMENT_BYTES);
      TextFile content = TextFile.decode(bytes);
      if (manifest == null
          || manifest.encoding() == Encoding.UTF_8
          || manifest.encoding().isWide()
          || content.encoding().isWide()
          || content.encoding() == manifest.encoding()) {
        return content;
      }
      // A piece of legacy text can be valid UTF-8 by chance; if it is unedited, its hash tells.
      TextFile legacy = TextFile.decode(bytes, manifest.encoding());
      String hash = Manifest.hashOf(legacy.text());
      return content.encoding() != Encoding.UTF_8
              || (!legacy.text().equals(content.text())
                  && Stream.concat(Stream.of(manifest.host()), manifest.parts().stream())
                      .anyMatch(part -> part.hash().equals(hash)))
          ? legacy
          : content;
    } catch (IOException e) {
      throw new Refusal(
          "cannot read " + workspace.display(file) + ": " + Refusal.reason(e),
          "restore the file, or take its line out of the list that names it",
          e);
    }
  }

  /** A planned file, whose encoding is known. */
  TextFile readAs(Encoding encoding, Path file) {
    try {
      return TextFile.decode(requireNonNull(planned.get(file)), encoding);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Bytes that mdm could not decode survive only if the result has their own encoding. */
  TextFile readFor(Encoding result, Path file) {
    TextFile content = read(file);
    return content.encoding() == result ? content : content.legible(file);
  }

  /** The joined text, saved as the original was; as UTF-8 if an edit no longer fits that. */
  TextFile saved(String text, TextFile like) {
    TextFile saved =
        manifest == null
            ? like.with(text)
            : new TextFile(text, manifest.encoding(), manifest.bom());
    if (saved.isEncodable()) {
      return saved;
    }
    workspace
        .notices()
        .warn(
            "the result is saved as UTF-8, because "
                + saved.encoding().label()
                + " cannot hold all of its text");
    return TextFile.of(text);
  }

  static void requireClosed(Workspace workspace, Pieces pieces) {
    if (pieces.endsInFence()) {
      throw new Refusal(
          workspace.display(pieces.file())
              + " ends inside a code fence, which would swallow the sections after it",
          "close the fence");
    }
  }

  /** The last guard before a write: what was split must join to the very same bytes. */
  static void prove(Document source, TextFile joined) {
    if (!source.file().sameAs(joined)) {
      throw new Refusal(
          "cannot shard "
              + source.path()
              + " in a way that assembles to the same bytes; nothing was written",
          "this is a bug in mdm; please report it with the file");
    }
  }
}
