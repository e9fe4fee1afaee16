package mdm.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdm.io.Environment;
import mdm.io.FileTree;

/** Where a host keeps things, and what it calls them. Paths in text count from a project's root. */
public interface Conventions {
  /** The host's own folder in a project. */
  String folder();

  default String library() {
    return folder() + "/skills";
  }

  /** The counterpart of {@link #folder} that serves all of a person's projects. */
  Path personalFolder(Environment environment);

  /** The skills that an administrator gives to everyone on the machine. */
  Path managedLibrary(Environment environment);

  Path pluginFolder(Environment environment);

  /** Whether the host fills this folder itself, so that what it holds is not the user's work. */
  boolean maintains(FileTree tree, Path folder);

  /** The folder, in a plugin or a marketplace, that holds its manifest. */
  String manifestFolder();

  default String pluginManifest() {
    return manifestFolder() + "/plugin.json";
  }

  default String marketplaceManifest() {
    return manifestFolder() + "/marketplace.json";
  }

  /** A project's settings files, the most specific first. */
  List<String> settingsFiles();

  /** The names of the files that an agent reads unasked. */
  Set<String> instructionFiles();

  /** Whether the host keeps this name of a folder for itself. */
  boolean reserves(String name);

  /** Whether the host refuses a skill whose {@code name} field is this. */
  boolean reservesDeclared(String name);

  /** Why the host would not accept the name. */
  Optional<String> whyUnloadable(String name);

  /** What the host itself offers under this name, such as "bundled skill". */
  Optional<String> ownerOf(String name);

  /** Whether {@code /name} does something with no skill installed. */
  boolean answersTo(String name);

  /** What the host replaces with the folder of the skill whose main file holds it. */
  String skillFolderVariable();

  /** Whether the text holds a variable or a command that works only in a skill's main file. */
  boolean expands(String text);

  /** What the host replaces with the folder of the plugin that a skill belongs to. */
  String pluginFolderVariable();
}
