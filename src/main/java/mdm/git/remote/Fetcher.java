package mdm.git.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static mdm.git.remote.GitUrl.withoutCredentials;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mdm.io.Environment;
import mdm.io.Notices;
import mdm.io.Refusal;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.URIish;

/**
 * Fetches with the user's own git, so that their credentials, SSH and proxies work. JGit stands in
 * where there is none.
 */
record Fetcher(String url, Environment environment, Notices notices, boolean canPrompt) {
  /** A hook is given these, and they would point git at the user's project. */
  private static final Pattern OF_A_PROJECT =
      Pattern.compile(
          "GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|PREFIX)");

  Fetcher {
    GitUrl.requireFetchable(url);
  }

  void into(Repository repository, List<String> refs) {
    notices.working("fetching " + withoutCredentials(url));
    Optional<Path> git = environment.program("git");
    try {
      if (git.isPresent()) {
        withGit(git.get(), repository, refs);
      } else {
        withJGit(repository, refs);
      }
    } catch (IOException | URISyntaxException e) {
      if (String.valueOf(e.getMessage()).contains("server sha256")) {
        throw new Refusal(
            "cannot read "
                + withoutCredentials(url)
                + ": it names its objects by SHA-256, and mdm reads only SHA-1",
            "clone it, and take the skill from the clone with: mdm copy NAME --dir CLONE --to"
                + " project",
            e);
      }
      throw new Refusal(
          "cannot fetch " + withoutCredentials(url + ": " + e.getMessage()),
          git.isPresent()
              ? "check that 'git clone' can reach it"
              : "install git, which knows your credentials, SSH and proxies",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("interrupted", "run the command again", e);
    }
  }

  private void withGit(Path git, Repository repository, List<String> refs)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                git.toString(),
                "--git-dir=" + repository.getDirectory(),
                "-c",
                "core.hooksPath=/dev/null",
                "fetch",
                canPrompt ? "--progress" : "--quiet",
                "--prune",
                "--update-shallow",
                "--no-recurse-submodules",
                "--",
                url));
    command.addAll(refs);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(repository.getDirectory()).redirectErrorStream(true);
    builder.environment().clear();
    environment
        .variables()
        .forEach(
            (name, value) -> {
              if (!OF_A_PROJECT.matcher(name).matches()) {
                builder.environment().put(name, value);
              }
            });
    if (!canPrompt) {
      builder.environment().putAll(Map.of("GIT_TERMINAL_PROMPT", "0", "GCM_INTERACTIVE", "never"));
    }
    Process process = builder.start();
    process.getOutputStream().close();
    List<String> complaints = new ArrayList<>();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.contains("% (")) {
          notices.working("fetching " + withoutCredentials(url) + ": " + line.strip());
        } else if (!line.isBlank()) {
          complaints.add(line.strip());
        }
      }
    }
    if (process.waitFor() != 0) {
      throw new IOException(
          complaints.stream().limit(3).collect(joining(" ")).replace("fatal: ", ""));
    }
  }

  private void withJGit(Repository repository, List<String> refs)
      throws IOException, URISyntaxException {
    try (Transport transport = Transport.open(repository, new URIish(url))) {
      transport.setRemoveDeletedRefs(true);
      transport.fetch(NullProgressMonitor.INSTANCE, refs.stream().map(RefSpec::new).toList());
    }
  }
}
