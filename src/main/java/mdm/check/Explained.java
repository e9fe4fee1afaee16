package mdm.check;

import java.util.Optional;
import mdm.check.rule.Finding;
import mdm.reference.judge.Decision;

/**
 * Why one mention was or was not reported.
 *
 * @param finding empty if validate says nothing of it, which a comment or a setting may also cause
 * @param baselined whether the baseline accepts the finding
 * @param onlyWhenNamed whether a plain validate leaves the file out
 */
public record Explained(
    int column,
    Decision decision,
    Optional<Finding> finding,
    boolean baselined,
    boolean onlyWhenNamed) {}
