package mdm.cli.command.templates;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mdm.author.Question;
import mdm.author.Template;
import mdm.author.Templates;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.View;
import mdm.io.Json;
import mdm.io.Words;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** templates: what there is to start from. */
public final class TemplatesCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("templates", "[NAME]", "text json");
  }

  @Override
  public Stream<String> complete(View view, Templates templates, int position) {
    return templates.all(view.type()).stream().map(Template::name);
  }

  @Override
  public int run(Invocation call) {
    Templates catalogue = call.templates();
    Optional<String> name = call.arguments().word(0);
    List<Template> templates =
        name.map(one -> List.of(catalogue.named(call.type(), one)))
            .orElseGet(() -> catalogue.all(call.type()));
    Set<String> partials = catalogue.partials().keySet();
    Console console = call.console();
    if (call.arguments().json()) {
      console.json(
          Json.versioned()
              .putAll(
                  "templates",
                  templates,
                  template ->
                      Json.object()
                          .put("name", template.name())
                          .put("source", template.source())
                          .put("when", template.when())
                          .putAll(
                              "questions",
                              template.questions(),
                              question ->
                                  Json.object()
                                      .put("key", question.key())
                                      .put("ask", question.ask())
                                      .put("type", Words.id(question.kind()))
                                      .putStrings("choices", question.choices())
                                      .put(
                                          "default",
                                          question.fallback().isEmpty()
                                              ? null
                                              : question.fallback())))
              .putAll(
                  "partials",
                  partials,
                  partial ->
                      Json.object()
                          .put("name", partial)
                          .put("when", catalogue.purposeOf(partial))));
      return FINE;
    }
    int widest =
        Math.max(
                Columns.widest(templates, Template::name),
                Columns.widest(partials, partial -> partial))
            + 2;
    Function<String, String> lead = word -> "  " + Ink.CYAN.on(Columns.pad(word, widest));
    console.line(Ink.BOLD.on("Templates") + " (mdm create NAME --template T)");
    templates.forEach(
        template ->
            console.wrapped(
                lead.apply(template.name()),
                template.when()
                    + (template.source().equals("built-in")
                        ? ""
                        : " " + Ink.DIM.on("[" + template.source() + "]"))));
    console.blank();
    if (name.isPresent()) {
      console.line(Ink.BOLD.on("Questions") + " (--set KEY=VALUE)");
      for (Question question : templates.get(0).questions()) {
        String choices =
            question.kind() == Question.Kind.YES_NO
                ? "yes or no"
                : String.join(", ", question.choices());
        console.wrapped(
            lead.apply(question.key()),
            question.ask()
                + (choices.isEmpty() ? "" : ": " + choices)
                + (question.fallback().isEmpty()
                    ? ""
                    : " " + Ink.DIM.on("[" + question.fallback() + "]")));
      }
    } else {
      console.line(Ink.BOLD.on("Partials") + " (--with P,Q)");
      partials.forEach(
          partial -> console.wrapped(lead.apply(partial), catalogue.purposeOf(partial)));
    }
    return FINE;
  }
}
