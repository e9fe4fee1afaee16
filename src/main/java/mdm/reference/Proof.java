package mdm.reference;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.yaml.HeaderProof;
import mdm.reference.cite.Citation;
import mdm.reference.resolve.Certainty;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Reads a plan's result as the next run will, and says what it would break. */
public final class Proof {
  private record Reach(Path target, boolean byName) {}

  private final Resolver before;
  private final Resolver after;
  private final UnaryOperator<Path> moved;

  /** {@code moved} says where each real path will be. */
  public Proof(Resolver before, Resolver after, UnaryOperator<Path> moved) {
    this.before = before;
    this.after = after;
    this.moved = moved;
  }

  /**
   * What the edits would harm in one file: its frontmatter, or a citation that leads somewhere
   * today.
   *
   * @param matters picks the citations, with their targets, that must go on leading there
   */
  public Optional<String> harm(
      Site old, Site edited, List<Edit> edits, BiPredicate<Citation, Path> matters) {
    return HeaderProof.harm(old.document().frontmatter(), edited.document().frontmatter(), edits)
        .or(() -> lostCitation(old, edited, matters));
  }

  private Optional<String> lostCitation(
      Site old, Site edited, BiPredicate<Citation, Path> matters) {
    Map<Reach, Integer> reached = new HashMap<>();
    for (Citation citation : Neighbours.citations(edited, true)) {
      target(after, edited, citation)
          .ifPresent(
              target -> reached.merge(new Reach(target, citation.namesSkill()), 1, Integer::sum));
    }
    for (Citation citation : Neighbours.citations(old, true)) {
      Path target =
          target(before, old, citation).filter(found -> matters.test(citation, found)).orElse(null);
      if (target != null
          && reached.merge(new Reach(moved.apply(target), citation.namesSkill()), -1, Integer::sum)
              < 0) {
        Document document = old.document();
        return Optional.of(
            "'"
                + citation.span().of(document.text())
                + "' on line "
                + document.lines().lineOf(citation.span().start())
                + " would no longer lead where it does");
      }
    }
    return Optional.empty();
  }

  private static Optional<Path> target(Resolver resolver, Site site, Citation citation) {
    return citation.kind() == Citation.Kind.MENTION
        ? Optional.empty()
        : resolver
            .resolve(site, citation)
            .filter(place -> Certainty.of(resolver, site, citation, place) == Certainty.SURE)
            .map(Place::target);
  }
}
