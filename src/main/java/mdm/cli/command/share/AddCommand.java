package mdm.cli.command.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.host.View;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Names;
import mdm.share.Adder;
import mdm.share.Delivery;
import mdm.share.Starter;
import mdm.share.source.Menu;
import mdm.share.source.Offer;
import mdm.share.source.Source;
import mdm.share.source.Sources;
import mdm.term.Picker;

/** add: installs skills from git, or the starter library. */
public final class AddCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "add",
        "[SOURCE] [NAME...]",
        "text json",
        Option.ALL,
        Option.AS,
        Option.TO,
        Option.STARTER,
        Option.DRY_RUN);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public Stream<String> complete(View view, Templates templates, int position) {
    return Stream.empty();
  }

  @Override
  public int run(Invocation call) {
    List<String> words = call.arguments().words();
    try (Delivery delivery = Arrivals.open(call)) {
      if (call.has(Option.STARTER)) {
        call.arguments().refuse(Option.AS, "cannot go with --starter");
        new Starter(delivery, call.machine().templates().resolveSibling("skills-sample"))
            .add(words);
      } else {
        new Adder(delivery).add(withAlias(call, choose(call, delivery.sources(), words)));
      }
      return new Arrivals(call, delivery).finish();
    }
  }

  private static List<Offer> withAlias(Invocation call, List<Offer> chosen) {
    if (chosen.size() > 1) {
      call.arguments().refuse(Option.AS, "names one skill, and " + chosen.size() + " were chosen");
    }
    Optional<String> alias =
        call.arguments()
            .value(Option.AS)
            .map(typed -> Names.forNew(call.workspace().host(), DocType.SKILL, typed));
    return chosen.stream().map(offer -> alias.map(offer::named).orElse(offer)).toList();
  }

  private static List<Offer> choose(Invocation call, Sources sources, List<String> words) {
    if (words.isEmpty()) {
      throw new Refusal(
          "add needs a SOURCE", "for example: mdm add owner/repo, or mdm add --starter");
    }
    Source source = sources.read(words.get(0));
    Menu menu = new Menu(sources, source);
    List<String> names = new ArrayList<>(words.subList(1, words.size()));
    if (!source.skill().isEmpty()) {
      names.add(source.skill());
    }
    if (!names.isEmpty()) {
      return names.stream().flatMap(name -> menu.named(name).stream()).distinct().toList();
    }
    List<Offer> offers = menu.offers();
    if (offers.isEmpty()) {
      throw new Refusal(
          "the source has no skills" + (source.path().isEmpty() ? "" : " in " + source.path()),
          menu.whatASkillIs() + "; of a marketplace, name a plugin");
    }
    if (offers.size() == 1 || call.has(Option.ALL)) {
      return offers;
    }
    if (!call.canPrompt()) {
      throw new Refusal(
          "the source has " + offers.size() + " skills:",
          offers.stream().map(Offer::name).toList(),
          "name those that you want, or add --all");
    }
    return new Picker<>(call.prompter(), offers, Offer::name, Offer::description).several("Add");
  }
}
