package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlValue;
import mdm.git.remote.Content;
import mdm.git.remote.Mirror;
import mdm.git.remote.Revision;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Lock;
import mdm.library.Names;
import mdm.library.SkillFiles;
import mdm.library.Workspace;

/** Takes skills that other tools installed into the lock, at the commit that they came from. */
final class Adoption {
  private final Delivery delivery;
  private final Workspace workspace;

  Adoption(Delivery delivery) {
    this.delivery = delivery;
    workspace = delivery.workspace;
  }

  void run() {
    for (ForeignRecord record : ForeignRecord.around(workspace, delivery.lock)) {
      try {
        if (!delivery.lock.items().containsKey(record.name())) {
          delivery.lock.put(record.name(), Lock.json(item(record)));
          workspace
              .notices()
              .warn(
                  "taking over '"
                      + record.name()
                      + "' from "
                      + record.tool()
                      + ", whose own record stays as it is");
        }
      } catch (Refusal refusal) {
        workspace
            .notices()
            .warn(
                "cannot take over '"
                    + record.name()
                    + "' from "
                    + record.tool()
                    + ": "
                    + refusal.problem());
      }
    }
  }

  private Lock.Item item(ForeignRecord record) {
    String name = Names.forNew(workspace.host(), DocType.SKILL, record.name());
    Source source = Source.of(record.url(), record.ref());
    Mirror mirror = delivery.mirror(record.url());
    Revision newest = mirror.newest(record.ref());
    String path =
        record.path() != null
            ? record.path().replaceFirst("^\\.(/|$)", "")
            : Offer.in(workspace, source, newest).stream()
                .filter(offer -> offer.name().equals(name))
                .map(Offer::path)
                .findFirst()
                .orElseThrow(
                    () -> new Refusal("its source has no skill of that name", "add it again"));
    if (!path.isEmpty() && !Lock.isInside(path)) {
      throw new Refusal("its path leaves the source", "add it again");
    }
    SortedMap<String, Content> ours = delivery.onDisk(name);
    Optional<Revision> base =
        record.tool().equals("dotagents") && record.version().matches("[0-9a-f]{40}")
            ? mirror.at(record.version())
            : mirror.search(newest, path, revision -> isVersion(revision, path, record.version()));
    if (base.isEmpty() && !ours.isEmpty()) {
      base =
          mirror.search(
              newest,
              path,
              revision ->
                  SkillFiles.stamps(Offer.files(revision, path, name))
                      .equals(SkillFiles.stamps(ours)));
    }
    Revision revision =
        base.orElseThrow(
            () ->
                new Refusal(
                    "no commit of its source matches the record; move it away, and install it with"
                        + " mdm add",
                    "add it again"));
    SortedMap<String, Content> files = Offer.files(revision, path, name);
    if (!ours.isEmpty()) {
      files.keySet().removeIf(file -> file.equals("metadata.json") && !ours.containsKey(file));
      // What an installer did to the files is no edit of the user's.
      files.replaceAll(
          (file, theirs) ->
              Optional.ofNullable(ours.get(file))
                  .filter(
                      mine ->
                          mine.id().equals(theirs.id())
                              || (file.equals(DocType.SKILL_FILE)
                                  && meaning(mine).equals(meaning(theirs))))
                  .orElse(theirs));
    }
    return new Offer(source, revision, path, name, "").item(files);
  }

  private static boolean isVersion(Revision revision, String path, String version) {
    return revision.treeOf(path).equals(version)
        || (version.length() == 64
            && Stream.<UnaryOperator<Content>>of(content -> content, Content::withCrlf)
                .anyMatch(
                    endings ->
                        FolderHash.of(revision.files(path, false), endings).equals(version)));
  }

  /** gh rewrites the whole frontmatter, and adds its own notes to it. */
  private static String meaning(Content skill) {
    String text = new String(skill.withLf().bytes(), UTF_8);
    Frontmatter header = Frontmatter.of(text);
    return meaning(header.fields()) + text.substring(header.bodyStart()).strip();
  }

  private static String meaning(YamlValue value) {
    if (value instanceof YamlValue.Mapping mapping) {
      return mapping.fields().stream()
          .filter(field -> !field.name().startsWith("github-") && !meaning(field.value()).isEmpty())
          .map(field -> field.name() + ":{" + meaning(field.value()) + "}")
          .sorted()
          .collect(joining(","));
    }
    return value instanceof YamlValue.Sequence list
        ? list.items().stream().map(Adoption::meaning).toList().toString()
        : ((YamlValue.Scalar) value).text();
  }
}
