package mdm.shard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import mdm.document.text.Encoding;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Hashes;
import mdm.io.Json;
import mdm.io.Refusal;

/**
 * What {@code .mdm-shard.json} records: only what undoing needs and cannot work out.
 *
 * @param source the original's path from the shard folder
 * @param host index.md, or SKILL.md for a skill
 * @param inbound links of other files that were repointed, by those files' paths from the folder
 */
record Manifest(
    boolean skill,
    String source,
    int level,
    Encoding encoding,
    boolean bom,
    Part host,
    List<Part> parts,
    Map<String, List<Spelling>> inbound) {
  static final String FILE = ".mdm-shard.json";

  /** The {@code nth} link that reads {@code now} was written as {@code was}. */
  record Spelling(String now, int nth, String was) {}

  /**
   * One file.
   *
   * @param shift by how many levels its headings were raised
   * @param hash of its bytes as written, which shows later edits
   * @param added the hash of each piece of text that mdm put in, by its kind
   * @param padding how many line endings were added after its own text
   */
  record Part(
      String file,
      int shift,
      String hash,
      List<Spelling> links,
      Map<String, String> added,
      int padding) {}

  static Optional<Manifest> read(FileTree tree, Path folder) {
    Path file = folder.resolve(FILE);
    if (!tree.isTaken(file)) {
      return Optional.empty();
    }
    String remedy = "restore it from git, or delete it to assemble by index.md alone";
    Json json = TextFile.readStored(tree, file, remedy);
    List<Part> parts = json.children("parts").stream().map(Manifest::part).toList();
    Optional<Encoding> encoding =
        Stream.of(Encoding.values())
            .filter(known -> known.label().equals(json.string("encoding").orElse("")))
            .findFirst();
    if (encoding.isEmpty()
        || json.string("source").isEmpty()
        || parts.stream().anyMatch(part -> !part.file().matches("[^/\\\\\\x00]+\\.md"))) {
      throw new Refusal("cannot read " + file + ": it is damaged", remedy);
    }
    Map<String, List<Spelling>> inbound = new TreeMap<>();
    json.child("inbound")
        .keys()
        .forEach(path -> inbound.put(path, spellings(json.child("inbound").children(path))));
    return Optional.of(
        new Manifest(
            json.string("kind").orElse("").equals("skill"),
            json.string("source").orElse(""),
            json.integer("level", 2),
            encoding.get(),
            json.flag("bom").orElse(false),
            part(json.child("host")),
            parts,
            inbound));
  }

  private static Part part(Json json) {
    Map<String, String> added = new TreeMap<>();
    json.child("added")
        .keys()
        .forEach(kind -> added.put(kind, json.child("added").string(kind).orElse("")));
    return new Part(
        json.string("file").orElse(""),
        json.integer("shift", 0),
        json.string("hash").orElse(""),
        spellings(json.children("links")),
        added,
        json.integer("padding", 0));
  }

  private static List<Spelling> spellings(List<Json> items) {
    return items.stream()
        .map(
            item ->
                new Spelling(
                    item.string("now").orElse(""),
                    item.integer("nth", 1),
                    item.string("was").orElse("")))
        .toList();
  }

  byte[] serialize() {
    Json json =
        Json.versioned()
            .put("kind", skill ? "skill" : "document")
            .put("source", source)
            .put("level", level)
            .put("encoding", encoding.label())
            .put("bom", bom)
            .putObject("host", json(host))
            .putAll("parts", parts, Manifest::json);
    if (!inbound.isEmpty()) {
      Json files = Json.object();
      inbound.forEach((path, links) -> files.putAll(path, links, Manifest::json));
      json.putObject("inbound", files);
    }
    return json.pretty().getBytes(UTF_8);
  }

  private static Json json(Part part) {
    Json json =
        Json.object().put("file", part.file()).put("shift", part.shift()).put("hash", part.hash());
    if (part.padding() > 0) {
      json.put("padding", part.padding());
    }
    if (!part.links().isEmpty()) {
      json.putAll("links", part.links(), Manifest::json);
    }
    if (!part.added().isEmpty()) {
      Json added = Json.object();
      part.added().forEach(added::put);
      json.putObject("added", added);
    }
    return json;
  }

  private static Json json(Spelling link) {
    return Json.object().put("now", link.now()).put("nth", link.nth()).put("was", link.was());
  }

  /** A hash that survives git's conversion of line endings. */
  static String hashOf(String text) {
    return Hashes.of(text.replace("\r\n", "\n"));
  }
}
