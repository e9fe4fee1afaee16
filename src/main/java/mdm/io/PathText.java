package mdm.io;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Paths as they are written in text: forward slashes on every system. */
public final class PathText {
  private PathText() {}

  public static String of(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  public static String relative(Path folder, Path path) {
    String text = of(folder.relativize(path));
    return text.isEmpty() ? "." : text;
  }

  public static String name(Path path) {
    Path name = path.getFileName();
    return name == null ? "" : name.toString();
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The root is its own parent. */
  public static Path parent(Path path) {
    return requireNonNullElse(path.getParent(), path);
  }

  /** The folder part with its final slash; empty for a bare name. */
  public static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** The path and each of its parents, nearest first. */
  public static List<Path> upwards(Path path) {
    List<Path> chain = new ArrayList<>();
    for (Path at = path; at != null; at = at.getParent()) {
      chain.add(at);
    }
    return chain;
  }

  public static boolean isMarkdown(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".md") || lower.endsWith(".markdown") || lower.endsWith(".mdx");
  }

  public static String withoutMd(String name) {
    return name.regionMatches(true, name.length() - 3, ".md", 0, 3)
        ? name.substring(0, name.length() - 3)
        : name;
  }
}
