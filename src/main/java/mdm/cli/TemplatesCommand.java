package mdm.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import mdm.author.Question;
import mdm.author.Template;
import mdm.author.Templates;
import mdm.io.Json;
import mdm.io.Words;

/** templates: what there is to start from. */
final class TemplatesCommand {
  private TemplatesCommand() {}

  static int run(Session session) {
    Templates catalogue = session.templates();
    Optional<String> name = session.arguments().word(0);
    List<Template> templates =
        name.map(one -> List.of(catalogue.named(session.type(), one)))
            .orElseGet(() -> catalogue.all(session.type()));
    Set<String> partials = catalogue.partials().keySet();
    Console console = session.console();
    if (session.arguments().json()) {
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
      return Mdm.FINE;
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
    return Mdm.FINE;
  }
}
