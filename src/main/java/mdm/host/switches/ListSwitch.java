package mdm.host.switches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.document.text.JsonText;
import mdm.host.other.OtherHost;
import mdm.host.switches.edit.Draft;
import mdm.host.switches.edit.Drafts;
import mdm.host.switches.edit.ProvedText;
import mdm.io.Json;
import mdm.library.Entry;

/** A host that keeps a list of the names that are off. */
abstract class ListSwitch implements HostSwitch {
  private final OtherHost host;
  private final List<String> list;

  ListSwitch(OtherHost host, String... list) {
    this.host = host;
    this.list = List.of(list);
  }

  abstract boolean isSameName(String listed, String name);

  private List<String> spellings(Json settings, Entry skill) {
    Json holder = settings;
    for (String key : list.subList(0, list.size() - 1)) {
      holder = holder.child(key);
    }
    String name = host.nameOf(skill);
    return holder.strings(list.get(list.size() - 1)).stream()
        .filter(listed -> isSameName(listed, name))
        .toList();
  }

  /** Off if any layer lists it. */
  final State stateBy(List<Layer> layers, Entry skill) {
    for (Layer layer : layers) {
      List<String> listed = spellings(layer.values(), skill);
      if (!listed.isEmpty()) {
        return State.of(true, layer.source(), JsonText.quoted(listed.get(0)));
      }
    }
    return State.UNSET;
  }

  @Override
  public Optional<String> turnOff(Entry skill, Drafts drafts) throws Obstacle {
    Draft draft = drafts.of(file(skill));
    if (spellings(draft.values(), skill).isEmpty()) {
      for (int depth = 1; depth <= list.size(); depth++) {
        draft = draft.holding(list.subList(0, depth), depth < list.size() ? "{}" : "[]");
      }
      drafts.put(draft.edited(draft.text().withItem(list, JsonText.quoted(host.nameOf(skill)))));
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> turnOn(Entry skill, Drafts drafts) {
    Draft draft = drafts.of(file(skill));
    for (List<String> item : itemsOf(draft, skill)) {
      draft = draft.edited(draft.text().without(item));
    }
    drafts.put(draft.tidied());
    return Optional.empty();
  }

  @Override
  public void follow(Entry old, Entry renamed, boolean nameIsShared, Drafts drafts) {
    if (nameIsShared) {
      return;
    }
    Draft draft = drafts.of(file(old));
    for (List<String> item : itemsOf(draft, old)) {
      draft = draft.edited(draft.text().with(item, JsonText.quoted(host.nameOf(renamed))));
    }
    drafts.put(draft);
  }

  /** The last first, so that removing one does not move the others. */
  private List<List<String>> itemsOf(Draft draft, Entry skill) {
    List<String> written = spellings(draft.values(), skill).stream().map(JsonText::quoted).toList();
    List<List<String>> items = new ArrayList<>();
    for (int i = 0; draft.values().at(ProvedText.item(list, i)).isPresent(); i++) {
      if (written.contains(draft.values().at(ProvedText.item(list, i)).orElseThrow())) {
        items.add(0, ProvedText.item(list, i));
      }
    }
    return items;
  }
}
