package mdm.cli.command.share;

import java.util.List;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.host.View;
import mdm.io.Refusal;
import mdm.share.Adder;
import mdm.share.Delivery;
import mdm.share.Offer;
import mdm.share.Source;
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
      Adder adder = new Adder(delivery);
      if (call.has(Option.STARTER)) {
        call.arguments().refuse(Option.AS, "cannot go with --starter");
        adder.addStarter(call.machine().templates().resolveSibling("skills-sample"), words);
      } else {
        Source source =
            adder.source(
                call.arguments()
                    .word(0)
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "add needs a SOURCE",
                                "for example: mdm add owner/repo, or mdm add --starter")));
        List<Offer> chosen =
            choose(
                call,
                adder,
                source,
                Stream.concat(
                        words.stream().skip(1),
                        Stream.of(source.skill()).filter(name -> !name.isEmpty()))
                    .toList());
        if (chosen.size() > 1) {
          call.arguments()
              .refuse(Option.AS, "names one skill, and " + chosen.size() + " were chosen");
        }
        chosen.forEach(offer -> adder.add(offer, call.arguments().value(Option.AS).orElse(null)));
      }
      return new Arrivals(call, delivery).finish();
    }
  }

  private static List<Offer> choose(
      Invocation call, Adder adder, Source source, List<String> names) {
    List<Offer> offers = adder.offers(source);
    if (!names.isEmpty()) {
      return names.stream()
          .flatMap(name -> adder.named(source, offers, name).stream())
          .distinct()
          .toList();
    }
    if (offers.isEmpty()) {
      throw new Refusal(
          "the source has no skills" + (source.path().isEmpty() ? "" : " in " + source.path()),
          "a skill is a folder that holds a SKILL.md; of a marketplace, name a plugin");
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
