package mdm.cli.command.pack;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdm.check.Checker;
import mdm.check.RuleChoice;
import mdm.check.rule.Profile;
import mdm.check.rule.Severity;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.OutputFile;
import mdm.git.Forge;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.share.pack.Publisher;
import mdm.share.pack.Upload;
import mdm.share.pack.Zip;

/** pack: a zip for upload, or a marketplace's manifest. */
public final class PackCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "pack",
        "[NAME...]",
        "text json",
        Option.SCOPE,
        Option.MARKETPLACE,
        Option.DESTINATION,
        Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    if (!call.type().isSkill()
        || (call.arguments().words().isEmpty() && !call.has(Option.MARKETPLACE))) {
      throw new Refusal(
          "pack needs the names of skills, or --marketplace", "for example: mdm pack deploy");
    }
    List<Entry> all = call.projectView().entries();
    List<Entry> skills =
        call.arguments().words().stream()
            .map(name -> Names.require(call.workspace(), all, call.type(), name))
            .distinct()
            .toList();
    return call.has(Option.MARKETPLACE)
        ? publish(call, skills.isEmpty() ? all : skills)
        : zip(call, skills);
  }

  private static int publish(Invocation call, List<Entry> skills) {
    call.arguments().refuse(Option.DESTINATION, "cannot go with --marketplace");
    if (skills.isEmpty()) {
      throw new Refusal(
          "this project has no skills to publish", "start one with: mdm create --scope project");
    }
    Workspace workspace = call.workspace();
    Publisher publisher = new Publisher(workspace);
    Plan plan;
    try (Histories histories = call.histories()) {
      plan =
          publisher.plan(
              skills,
              histories
                  .of(workspace.tree().real(workspace.root()))
                  .flatMap(History::forge)
                  .map(Forge::name)
                  .orElse(PathText.name(workspace.root())));
    }
    boolean written = call.propose(plan);
    if (call.arguments().json()) {
      call.console()
          .json(
              call.outcome()
                  .putStrings("files", List.of(call.display(publisher.file())))
                  .put("changed", !plan.isEmpty()));
    } else if (written) {
      call.console()
          .line(
              plan.isEmpty()
                  ? call.display(publisher.file()) + " is up to date."
                  : "Wrote "
                      + call.display(publisher.file())
                      + ". Commit it; others then run: claude plugin marketplace add OWNER/REPO");
    }
    return FINE;
  }

  private static int zip(Invocation call, List<Entry> skills) {
    Workspace workspace = call.workspace();
    List<Upload> uploads = skills.stream().map(skill -> Upload.of(workspace, skill)).toList();
    Checker.Result result =
        new Checker(
                new Checker.Request(
                        call.projectView(),
                        skills.stream().map(skill -> skill.file().toString()).toList(),
                        Profile.UPLOAD,
                        null,
                        false,
                        new RuleChoice(List.of(), List.of("host"), List.of()))
                    .on(Upload.preview(workspace, uploads)),
                call.histories().off())
            .validate();
    List<String> errors =
        result.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(finding -> finding.skill() + ": " + finding.message() + "; " + finding.help())
            .distinct()
            .toList();
    if (!errors.isEmpty()) {
      throw new Refusal(
          "the upload would be refused, or would not work:", errors, "mend that, and pack again");
    }
    uploads.stream()
        .filter(upload -> !upload.dropped().isEmpty())
        .forEach(
            upload ->
                call.console()
                    .warn(
                        "the zip leaves out of '"
                            + upload.skill().name()
                            + "' what an upload cannot have: "
                            + String.join(", ", upload.dropped())));
    Map<OutputFile, List<Upload>> zips = new LinkedHashMap<>();
    call.outputFile(Option.DESTINATION)
        .ifPresentOrElse(
            file -> zips.put(file, uploads),
            () ->
                uploads.forEach(
                    upload ->
                        zips.put(
                            call.outputFile(upload.skill().name() + ".zip").orElseThrow(),
                            List.of(upload))));
    zips.forEach(
        (file, packed) -> {
          if (call.has(Option.DRY_RUN)) {
            call.checkDelivery(file, Zip.of(packed));
            call.console().note("Dry run: would write " + call.display(file.path()) + ".");
          } else {
            call.deliver(file, Zip.of(packed));
          }
        });
    if (call.arguments().json()) {
      call.console()
          .json(
              call.outcome()
                  .putStrings(
                      "files",
                      zips.keySet().stream().map(file -> call.display(file.path())).toList()));
    }
    return FINE;
  }
}
