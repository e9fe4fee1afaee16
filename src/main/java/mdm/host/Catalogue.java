package mdm.host;

import java.util.List;
import java.util.Optional;
import mdm.document.Document;
import mdm.library.Entry;
import mdm.library.Workspace;

/**
 * A set of skills with what one host makes of each: its command, its text, and whether it shows.
 */
public interface Catalogue {
  Host host();

  Workspace workspace();

  List<Entry> entries();

  List<Conflict> conflicts();

  /** The plugin that an entry belongs to, installed or a source in the library; else empty. */
  String plugin(Entry entry);

  /** Names clash only within one namespace. All of a machine's own scopes share one. */
  String namespace(Entry entry);

  /** The name in the model's listing, by which the settings know the entry. */
  String command(Entry entry);

  /** What the settings say of the entry. */
  Optional<Overrides.Choice> choice(Entry entry);

  /** Every name under which the host may record a use of the entry. */
  List<String> names(Entry entry);

  /** Whether the entry lies deeper than the host looks. */
  boolean isTooDeep(Entry entry);

  Optional<Entry> shadowedBy(Entry entry);

  /** Why the host does not load the entry at all. */
  Optional<String> whyNotLoaded(Entry entry);

  /** Why the model is not told of the entry, so that it costs nothing. */
  Optional<String> whyHidden(Entry entry);

  BudgetLimit limit(BudgetLimit.Terms terms);

  /** A model with a small window that people still use, for a second opinion on the budget. */
  String smallModel();

  /** The most that one skill's text may take in the listing. */
  int entryChars();

  /** The listing of these entries. */
  Budget budget(List<Entry> listed, BudgetLimit limit, Usage usage);

  /** The listing of all the entries, on the terms that the settings give. */
  default Budget budget(Usage usage) {
    return budget(entries(), limit(BudgetLimit.Terms.ofSettings(!usage.isEmpty())), usage);
  }

  /** What a skill that is not written yet would add to the listing. */
  int cost(String name, Document skill);
}
