package mdm.git;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;

/**
 * What {@code git replace} puts in place of other objects, as when an old history is grafted on.
 */
record Replacements(Repository repository, Map<ObjectId, ObjectId> objects) {
  private static final String REFS = "refs/replace/";

  static Replacements of(Repository repository) throws IOException {
    Map<ObjectId, ObjectId> objects = new TreeMap<>();
    for (Ref ref : repository.getRefDatabase().getRefsByPrefix(REFS)) {
      String replaced = ref.getName().substring(REFS.length());
      if (ObjectId.isId(replaced) && ref.getObjectId() != null) {
        objects.put(ObjectId.fromString(replaced), ref.getObjectId());
      }
    }
    return new Replacements(repository, objects);
  }

  /** Differs whenever the history would. */
  String key() {
    return objects.entrySet().stream()
        .map(pair -> "+" + pair.getKey().name() + pair.getValue().name())
        .collect(joining());
  }

  ObjectReader reader() {
    ObjectReader plain = repository.newObjectReader();
    return objects.isEmpty()
        ? plain
        : new ObjectReader.Filter() {
          @Override
          protected ObjectReader delegate() {
            return plain;
          }

          @Override
          public ObjectLoader open(AnyObjectId id) throws IOException {
            return open(id, OBJ_ANY);
          }

          @Override
          public ObjectLoader open(AnyObjectId id, int type) throws IOException {
            return plain.open(objects.getOrDefault(id.copy(), id.copy()), type);
          }
        };
  }
}
