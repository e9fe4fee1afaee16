package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.testing.Run;
import mdm.testing.Scratch;

/** Asks real git what a skill holds, and what merging two sets of changes to it gives. */
final class GitOracle {
  private final Scratch repository;
  private final Path upstream;

  /** It borrows upstream's objects, so that it can name upstream's trees. */
  GitOracle(Path folder, Path upstream) {
    repository = Scratch.in(folder);
    this.upstream = upstream;
    repository.git("init -q");
    repository.write(".git/objects/info/alternates", upstream.resolve(".git/objects") + "\n");
  }

  private Run sh(String script, String... arguments) {
    String git =
        "git() { command git -c user.name=Tester -c user.email=tester@example.invalid -c"
            + " merge.directoryRenames=false \"$@\"; }; ";
    return repository.exec(
        Stream.concat(Stream.of("sh", "-ec", git + script, "sh"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  /** The tree of the one skill in a commit of upstream. */
  String treeAt(String commit) {
    return sh(
            "cd \"$1\"; file=$(git ls-tree -r --name-only $2 | grep /SKILL.md); git rev-parse"
                + " $2:${file%/*}",
            upstream.toString(), commit)
        .ok()
        .out()
        .strip();
  }

  String treeOf(Path folder) {
    return sh("rm -f .git/index; git --work-tree=\"$1\" add -Af; git write-tree", folder.toString())
        .ok()
        .out()
        .strip();
  }

  /** The first tree, but with one folder as the other tree has it. */
  String withFolderOf(String tree, String folder, String other) {
    return sh(
            "(git ls-tree $1 | grep -v \"\t$2$\"; git ls-tree $3 $2) | git mktree",
            tree,
            folder,
            other)
        .ok()
        .out()
        .strip();
  }

  /** Empty if git finds a conflict. */
  Optional<String> merge(String base, String ours, String theirs) {
    Run merge =
        sh(
            "base=$(git commit-tree -m base $1); git merge-tree --write-tree $(git commit-tree -m"
                + " ours -p $base $2) $(git commit-tree -m theirs -p $base $3)",
            base,
            ours,
            theirs);
    assertThat(merge.status()).as(merge.err()).isIn(0, 1);
    return merge.status() == 0 ? Optional.of(merge.out().strip()) : Optional.empty();
  }
}
