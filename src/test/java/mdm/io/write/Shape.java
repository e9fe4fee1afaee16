package mdm.io.write;

import static mdm.io.write.Writing.mode;
import static mdm.io.write.Writing.utf8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * Each way in which a plan can rearrange files. Where it can, the new text equals some old text,
 * since an undo must not take the one for the other.
 */
@SuppressWarnings("ImmutableEnumChecker")
enum Shape {
  NEW_FILES(Map.of("a/b/c", "one", "a/d", "/", "a/l", "-> b", "e", "two", "f", "two")) {
    @Override
    Plan lay(Writing w) throws IOException {
      w.write("e", "two");
      return w.plan()
          .create(w.path("a/b/c"), utf8("one"))
          .makeFolder(w.path("a/d"), null)
          .link(w.path("a/l"), Path.of("b"))
          .copy(w.path("e"), w.path("f"), mode("rw-------"));
    }
  },
  EDIT_AND_DELETE(Map.of("a", "new")) {
    @Override
    Plan lay(Writing w) {
      w.write("a", "old");
      w.write("b", "gone");
      w.link("c", "a");
      return w.plan()
          .replace(w.path("a"), utf8("old"), utf8("new"))
          .delete(w.path("b"), utf8("gone"))
          .unlink(w.path("c"), Path.of("a"));
    }
  },
  MODE_ALONE(Map.of("a", "same")) {
    @Override
    Plan lay(Writing w) {
      w.write("a", "same");
      return w.plan().replace(w.path("a"), utf8("same"), utf8("same"), mode("rwx------"));
    }
  },
  WRITTEN_ANEW(Map.of("a", "same", "l", "-> a")) {
    @Override
    Plan lay(Writing w) {
      w.write("a", "same");
      w.link("l", "a");
      return w.plan()
          .delete(w.path("a"), utf8("same"))
          .create(w.path("a"), utf8("same"), mode("rwx------"))
          .unlink(w.path("l"), Path.of("a"))
          .link(w.path("l"), Path.of("a"));
    }
  },
  STEPS_FOLLOW_A_MOVE(Map.of("to/x/a", "new", "to/x/b/c", "same", "to/x/d/e", "more")) {
    @Override
    Plan lay(Writing w) {
      w.write("x/a", "old");
      w.write("x/b", "same");
      w.write("x/d/gone", "same");
      return w.plan()
          .replace(w.path("x/a"), utf8("old"), utf8("new"))
          .move(w.path("x"), w.path("to/x"))
          .delete(w.path("x/b"), utf8("same"))
          .create(w.path("x/b/c"), utf8("same"))
          .delete(w.path("x/d/gone"), utf8("same"))
          .create(w.path("x/d/e"), utf8("more"));
    }
  },
  FILE_TO_FOLDER(Map.of("a/b/c", "same")) {
    @Override
    Plan lay(Writing w) {
      w.write("a", "same");
      return w.plan().delete(w.path("a"), utf8("same")).create(w.path("a/b/c"), utf8("same"));
    }
  },
  LINK_TO_FOLDER(
      Map.of("a/b", "same", "a/c", "/", "real/b", "same", "real/c", "/", "real/d", "other")) {
    @Override
    Plan lay(Writing w) {
      w.write("real/b", "same");
      w.write("real/d", "other");
      w.apply(w.plan().makeFolder(w.path("real/c"), null));
      w.link("a", "real");
      return w.plan()
          .unlink(w.path("a"), Path.of("real"))
          .write(w.path("a/b"), utf8("same"))
          .makeFolder(w.path("a/c"), null);
    }
  },
  FOLDER_TO_FILE(Map.of("a", "same")) {
    @Override
    Plan lay(Writing w) {
      w.write("a/b", "same");
      w.write("a/c/d", "deep");
      w.chmod("a/c", "rwx------");
      return w.plan()
          .delete(w.path("a/b"), utf8("same"))
          .delete(w.path("a/c/d"), utf8("deep"))
          .removeIfEmpty(w.path("a"))
          .removeIfEmpty(w.path("a/c"))
          .create(w.path("a"), utf8("same"));
    }
  },
  FOLDER_TO_LINK(Map.of("a", "-> real", "real/c", "/")) {
    @Override
    Plan lay(Writing w) {
      w.write("a/c/d", "deep");
      w.apply(w.plan().makeFolder(w.path("real/c"), null));
      return w.plan()
          .delete(w.path("a/c/d"), utf8("deep"))
          .removeIfEmpty(w.path("a/c"))
          .removeIfEmpty(w.path("a"))
          .link(w.path("a"), Path.of("real"));
    }
  };

  /** As {@link Writing#contents()} gives it. */
  final Map<String, String> result;

  Shape(Map<String, String> result) {
    this.result = result;
  }

  /** Lays out the old files, and returns the plan. */
  abstract Plan lay(Writing w) throws IOException;
}
