package mdm.check.score;

/** What a scorecard measures, the failure that a low score predicts, and a block that raises it. */
public enum Pillar {
  GROUNDING(
      "The agent acts on what it assumes the project looks like.",
      """
      ## Before you start

      Read `PATH/TO/FILE` before you change anything. If it differs from what this skill says, follow the file and report the difference.
      """),
  CONTINUITY(
      "An interrupted run starts over, or repeats steps that were done.",
      """
      ## Keeping your place

      After each step, record your progress in `PROGRESS.md`. If that file exists when you start, read it and resume at the first unfinished step.
      """),
  SAFETY(
      "The agent deletes or overwrites something without asking.",
      """
      ## Safety

      Ask the user to confirm before you delete or overwrite a file. Make a backup copy first, and say how to restore it.
      """),
  DECOMPOSITION(
      "The agent attempts everything at once and skips the checks.",
      """
      ## Steps

      1. Write a plan that lists the files to change. Go on only when the user agrees.
      2. Make the change. Continue only when the tests pass.
      3. Report what you changed and how you checked it.
      """),
  EFFICIENCY(
      "The instruction that matters is lost among the rest.",
      """
      For DETAIL, read `references/DETAIL.md`, and only when the task needs it.
      """);

  private final String failure;
  private final String block;

  Pillar(String failure, String block) {
    this.failure = failure;
    this.block = block;
  }

  public String failure() {
    return failure;
  }

  public String block() {
    return block;
  }
}
