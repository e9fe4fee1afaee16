package mdm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdm.check.rule.Finding;
import mdm.check.rule.Profile;
import mdm.check.rule.Severity;
import mdm.check.rules.host.HostSkipped;
import mdm.host.other.Copies;
import mdm.host.other.Loading;
import mdm.host.other.Miss;
import mdm.host.other.OtherHost;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * Weighs the faults for which other hosts skip a skill. The rules that find them see one file, and
 * cannot know which hosts the project uses.
 *
 * <p>Such a finding gets the names of the hosts, becomes a warning if one of them matters here, and
 * takes the place of the host-skipped findings that say the same.
 */
final class Skips {
  private record Fault(Path file, Miss.Kind kind) {
    static Fault of(Finding finding) {
      return new Fault(finding.file(), Objects.requireNonNull(finding.skippedFor()));
    }
  }

  private final Selection selection;
  private final Workspace workspace;
  private final Profile profile;
  private final boolean areNamed;
  private final List<Loading> inUse;
  private final Map<Path, Entry> skills = new HashMap<>();

  Skips(Selection selection, Profile profile, List<String> named) {
    this.selection = selection;
    this.profile = profile;
    workspace = selection.workspace();
    areNamed = OtherHost.areNamed(workspace, named);
    inUse =
        OtherHost.inUse(workspace, named).stream()
            .map(host -> new Loading(host, workspace))
            .toList();
    selection.allEntries().stream()
        .filter(Entry::isSkill)
        .forEach(skill -> skills.put(skill.file(), skill));
  }

  List<Finding> weigh(List<Finding> findings) {
    Map<Fault, Severity> byHosts = new HashMap<>();
    findings.stream()
        .filter(Skips::isByAHost)
        .forEach(finding -> byHosts.merge(Fault.of(finding), finding.severity(), Skips::graver));
    Map<Fault, Severity> said = new HashMap<>();
    List<Finding> weighed = new ArrayList<>();
    for (Finding finding : findings) {
      Entry skill = skills.get(finding.file());
      if (finding.skippedFor() == null || isByAHost(finding) || skill == null) {
        weighed.add(finding);
        continue;
      }
      Fault fault = Fault.of(finding);
      Finding whole = weigh(finding, skill, byHosts.getOrDefault(fault, Severity.INFO));
      said.merge(fault, whole.severity(), Skips::graver);
      weighed.add(whole);
    }
    weighed.removeIf(finding -> isByAHost(finding) && isSaid(finding, said));
    return weighed;
  }

  /** {@code least} is the level of the findings that this one replaces. */
  private Finding weigh(Finding finding, Entry skill, Severity least) {
    List<OtherHost> hosts = OtherHost.skipping(skill, Fault.of(finding).kind());
    Finding told = naming(hosts, finding);
    if (workspace.settings().rules().keySet().stream().anyMatch(finding.rule()::isNamedBy)) {
      return told;
    }
    Severity cost = isLostTo(hosts, skill) ? Severity.WARNING : Severity.INFO;
    return told.as(graver(finding.severity(), graver(cost, least)), finding.help());
  }

  private Finding naming(List<OtherHost> hosts, Finding finding) {
    if (hosts.isEmpty() || profile.isStrict()) {
      return finding;
    }
    String link = finding.severity() == Severity.ERROR ? ", and " : ", but ";
    return finding.saying(finding.message() + link + OtherHost.doing(hosts, "skip") + " the skill");
  }

  private boolean isLostTo(List<OtherHost> hosts, Entry skill) {
    // What Cursor needs is known only from its manual.
    boolean isCertain = hosts.stream().anyMatch(host -> areNamed || host != OtherHost.CURSOR);
    if (!isCertain || skill.origin().isReadOnly()) {
      return false;
    }
    return isPublished(skill)
        || inUse.stream()
            .filter(loading -> hosts.contains(loading.host()))
            .filter(loading -> areNamed || loading.host() != OtherHost.CURSOR)
            .anyMatch(
                loading -> (areNamed || loading.reaches(skill)) && !loading.hasOwnCopy(skill));
  }

  /** A plugin or a collection may be installed in any host. */
  private boolean isPublished(Entry skill) {
    boolean isInACollection =
        skill.origin().scope() == Scope.PROJECT && Copies.libraryOf(skill).isEmpty();
    return isInACollection || !selection.catalogue().plugin(skill).isEmpty();
  }

  private static boolean isByAHost(Finding finding) {
    return finding.rule() instanceof HostSkipped && finding.skippedFor() != null;
  }

  /** The settings may hold the other finding below this one's level, and then both stay. */
  private static boolean isSaid(Finding finding, Map<Fault, Severity> said) {
    Severity level = said.get(Fault.of(finding));
    return level != null && graver(level, finding.severity()) == level;
  }

  private static Severity graver(Severity one, Severity other) {
    return one.compareTo(other) <= 0 ? one : other;
  }
}
