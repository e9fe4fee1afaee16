package mdm.prune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.document.text.Similarity;
import mdm.library.Entry;

/** Skills that might be one. */
public record Group(Likeness likeness, List<Assessment> members, String reason) {
  /** The strongest first. */
  public enum Likeness {
    TEXT,
    DESCRIPTION,
    NAME
  }

  private static final double LIKE_DESCRIPTIONS = 0.4;
  private static final int FEWEST_KEYWORDS = 4;
  private static final int FAMILY = 8;

  /** The characters of the listing that they take together. */
  public int cost() {
    return members.stream().mapToInt(Assessment::frees).sum();
  }

  public List<String> names() {
    return members.stream().map(member -> member.skill().name()).toList();
  }

  /**
   * Copies first, then like descriptions, then families of names. {@code twins} maps a copy to its
   * original.
   */
  static List<Group> among(List<Assessment> skills, Map<Entry, Entry> twins) {
    Map<Entry, Integer> places = new HashMap<>();
    skills.forEach(skill -> places.put(skill.skill(), places.size()));
    List<Group> groups =
        new ArrayList<>(
            linked(
                skills,
                i -> Optional.ofNullable(twins.get(skills.get(i).skill())).map(places::get),
                Likeness.TEXT,
                "most of their text is the same"));
    List<int[]> keywords =
        skills.stream().map(skill -> Similarity.keywords(skill.skill().description())).toList();
    Similarity index = new Similarity(keywords);
    Set<List<Assessment>> known = groups.stream().map(Group::members).collect(Collectors.toSet());
    linked(
            skills,
            i ->
                keywords.get(i).length < FEWEST_KEYWORDS
                    ? Optional.empty()
                    : index
                        .nearest(keywords.get(i), other -> other != i)
                        .filter(match -> match.score() >= LIKE_DESCRIPTIONS)
                        .map(Similarity.Match::other),
            Likeness.DESCRIPTION,
            "their descriptions are alike, so the model may confuse them")
        .stream()
        .filter(group -> !known.contains(group.members()))
        .forEach(groups::add);
    groups.addAll(families(skills));
    return groups;
  }

  private static List<Group> linked(
      List<Assessment> skills,
      IntFunction<Optional<Integer>> partner,
      Likeness likeness,
      String reason) {
    int[] leader = IntStream.range(0, skills.size()).toArray();
    for (int i = 0; i < leader.length; i++) {
      int own = top(leader, i);
      partner.apply(i).ifPresent(other -> leader[own] = top(leader, other));
    }
    Map<Integer, List<Assessment>> sets = new LinkedHashMap<>();
    IntStream.range(0, leader.length)
        .forEach(
            i ->
                sets.computeIfAbsent(top(leader, i), unused -> new ArrayList<>())
                    .add(skills.get(i)));
    return largestFirst(
        sets.values().stream()
            .filter(members -> members.size() > 1)
            .map(members -> new Group(likeness, members, reason)));
  }

  private static int top(int[] leader, int member) {
    int at = member;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  /** A word that most of the names share is a brand, and no family. */
  private static List<Group> families(List<Assessment> skills) {
    Map<String, List<Assessment>> byPattern = new TreeMap<>();
    for (Assessment skill : skills) {
      String name = skill.skill().name();
      for (String pattern :
          List.of(name.replaceFirst("(?<=[._-]).*", "*"), name.replaceFirst(".*(?=[._-])", "*"))) {
        if (pattern.contains("*")) {
          byPattern.computeIfAbsent(pattern, unused -> new ArrayList<>()).add(skill);
        }
      }
    }
    return largestFirst(
        byPattern.entrySet().stream()
            .filter(
                family ->
                    family.getValue().size() >= FAMILY
                        && (family.getKey().startsWith("*")
                            || family.getValue().size() < skills.size() * 0.8))
            .map(
                family ->
                    new Group(
                        Likeness.NAME, family.getValue(), "all are named " + family.getKey())));
  }

  private static List<Group> largestFirst(Stream<Group> groups) {
    return groups.sorted(Comparator.comparingInt(group -> -group.cost())).toList();
  }
}
