package mdm.document;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdm.io.PathText;
import mdm.io.Resources;
import mdm.io.Words;

/** What a name says of a file, a folder or a fence. The words are in FileKinds.txt. */
public final class FileKinds {
  private static final Set<String> KNOWN = new HashSet<>();
  private static final Set<String> PLAIN_TEXT = Set.of("", "md", "mdx", "markdown", "txt", "rst");

  private static final Set<String> OF_WINDOWS = Set.of("ps1", "bat", "cmd", "powershell", "pwsh");

  static {
    for (List<String> row : Resources.table(FileKinds.class)) {
      KNOWN.add(row.get(0) + " " + row.get(1));
      if (row.get(0).equals("stock") && isProse(row.get(2))) {
        KNOWN.add("stock-page " + row.get(1));
      }
    }
  }

  private FileKinds() {}

  public static boolean isScript(String path) {
    return is("script", extension(path));
  }

  /** Windows starts its own scripts by their extension, with no #! line and no mode. */
  public static boolean isUnixScript(String path) {
    return isScript(path) && !OF_WINDOWS.contains(extension(path));
  }

  public static boolean isCode(String path) {
    return isScript(path) || is("code", extension(path));
  }

  /** Code and what goes with it, such as a Makefile. A lock file holds only others' names. */
  public static boolean isSource(String path) {
    if (stem(path).endsWith("-lock") || isChangelog(path)) {
      return false;
    }
    return isCode(path) || is("settings", extension(path)) || extension(path).isEmpty();
  }

  public static boolean isChangelog(String path) {
    return is("changelog", stem(path)) && PLAIN_TEXT.contains(extension(path));
  }

  /** Whether any project may have a file of this name, so that it need not mean this project's. */
  public static boolean hasStockName(String path) {
    return is("stock", stem(path));
  }

  /**
   * A page whose stock name is a page's, as the row's example shows. README.md is one, but setup.md
   * is some author's own page that only shares a word with setup.py.
   */
  public static boolean isStockPage(String path) {
    return is("stock-page", stem(path)) && PLAIN_TEXT.contains(extension(path));
  }

  private static boolean isProse(String path) {
    return !extension(path).isEmpty() && PLAIN_TEXT.contains(extension(path));
  }

  public static boolean isSampleFolder(String name) {
    return is("sample", folderWord(name));
  }

  /** A sample folder other than templates/, in which a web application keeps its own source. */
  public static boolean imitatesAProject(String name) {
    return isSampleFolder(name) && !folderWord(name).startsWith("template");
  }

  public static boolean isTestFolder(String name) {
    return is("test", folderWord(name));
  }

  public static boolean isVendoredFolder(String name) {
    return is("vendored", folderWord(name));
  }

  /** {@code info} is what follows the backticks of a fence. */
  public static boolean isShell(String info) {
    return is("shell", language(info));
  }

  public static boolean isUnixShell(String info) {
    return isShell(info) && !OF_WINDOWS.contains(language(info));
  }

  private static String language(String info) {
    return Words.lower(info.split(" ", 2)[0]);
  }

  private static boolean is(String kind, String word) {
    return KNOWN.contains(kind + " " + word);
  }

  private static String extension(String path) {
    String name = PathText.name(path);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : Words.lower(name.substring(dot + 1));
  }

  private static String stem(String path) {
    String name = PathText.name(path);
    int dot = name.indexOf('.', 1);
    return Words.lower(dot < 0 ? name : name.substring(0, dot)).replace('_', '-');
  }

  private static String folderWord(String name) {
    return Words.lower(name).replace("_", "");
  }
}
