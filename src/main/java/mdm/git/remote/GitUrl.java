package mdm.git.remote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.io.Refusal;
import mdm.io.Words;

/** What can be told from a repository's address alone. */
public final class GitUrl {
  /** Git's other transports run a program that the address names. */
  private static final Pattern FETCHABLE =
      Pattern.compile(
          "(?:(?:https?|ssh|git|file)://(?!-)|/|(?:\\w[\\w.-]*@)?\\w[\\w.-]*:(?![:-]|//))[^\\p{Cntrl}]*");

  /** The user of an SSH address is no secret, and is needed to connect. */
  private static final Pattern SSH_PASSWORD = Pattern.compile("(?i)(ssh://[^:/@\\s]+):[^/\\s]*@");

  private static final Pattern USER_INFO = Pattern.compile("(?i)((?<!ssh)://)[^/\\s]*@");

  /** A password that git would misread: it has a bare slash or hash, or no scheme before it. */
  private static final Pattern STRAY_PASSWORD =
      Pattern.compile(
          "^(?:[\\w+.-]+://[^/:@\\[]*:(?!\\d*/)[^@/#?]*[/#?].*@|[\\w.-]+:[^/#]+@(?=[\\w.-]+[:/]))");

  private static final Pattern HOST_AND_PATH =
      Pattern.compile("(?:\\w+://)?(?:[^@/]+@)?([^/:]+)(?::\\d+/|:|/)/*(.*?)(?:\\.git)?/*");

  private GitUrl() {}

  public static boolean isLocal(String url) {
    return url.startsWith(".") || url.startsWith("/") || url.startsWith("file:");
  }

  static void requireFetchable(String url) {
    if (!FETCHABLE.matcher(url).matches()) {
      throw new Refusal(
          "will not fetch from '" + withoutCredentials(url) + "'",
          "use an https, ssh or file address, or the path of a repository");
    }
  }

  /** Refuses, without repeating it, an address whose password could not be told from the rest. */
  public static void requireNoStrayPassword(String typed) {
    if (STRAY_PASSWORD.matcher(typed).find()) {
      throw new Refusal(
          "the address seems to hold a password that git would take for a part of the address",
          "write it as https://USER:PASSWORD@HOST/PATH, with / as %2F and # as %23, or use a"
              + " credential helper");
    }
  }

  /** The text may be an address, or a message that quotes one. */
  public static String withoutCredentials(String text) {
    return SSH_PASSWORD.matcher(USER_INFO.matcher(text).replaceAll("$1")).replaceAll("$1@");
  }

  /**
   * The same text for all spellings of one remote repository. For example, both
   * git@example.org:a/b.git and https://example.org/a/b give example.org/a/b.
   */
  public static String canonical(String url) {
    Matcher parts = HOST_AND_PATH.matcher(withoutCredentials(url));
    if (!parts.matches()) {
      return url;
    }
    String host = Words.lower(parts.group(1)).replaceFirst("^www\\.", "");
    boolean ignoresCase = host.equals("github.com") || host.equals("gitlab.com");
    return host + "/" + (ignoresCase ? Words.lower(parts.group(2)) : parts.group(2));
  }

  /** What git would call a clone of it. */
  public static String repositoryName(String url) {
    return url.replaceFirst("/*(\\.git)?/*$", "").replaceFirst(".*[/:]", "");
  }
}
