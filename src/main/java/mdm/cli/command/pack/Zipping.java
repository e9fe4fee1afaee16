package mdm.cli.command.pack;

import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;

import java.io.IOException;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdm.check.Checker;
import mdm.check.RuleChoice;
import mdm.check.rule.Profile;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.OutputFile;
import mdm.document.text.Encoding;
import mdm.git.Histories;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.share.pack.Upload;
import mdm.share.pack.Zip;
import mdm.share.pack.ZipCheck;

/** pack NAME: one zip for each skill, or one for all of them where -o names it. */
final class Zipping {
  private record Parcel(OutputFile file, List<Upload> uploads) {}

  private final Invocation call;

  Zipping(Invocation call) {
    this.call = call;
  }

  int run(List<Entry> skills) {
    requireDistinctNames(skills);
    requireNoOpenConflict(skills);
    List<Upload> uploads =
        skills.stream().map(skill -> Upload.of(call.workspace(), skill)).toList();
    List<Parcel> parcels = parcels(uploads);
    uploads.forEach(this::describe);
    check(parcels);
    parcels.forEach(this::send);
    if (call.arguments().json()) {
      call.console().json(json(parcels, uploads));
    }
    return Command.FINE;
  }

  private void requireDistinctNames(List<Entry> skills) {
    Map<String, Entry> byName = new HashMap<>();
    for (Entry skill : skills) {
      Entry other = byName.put(skill.name(), skill);
      if (other != null) {
        throw new Refusal(
            "%s and %s would have the same name in a zip"
                .formatted(call.display(other.folder()), call.display(skill.folder())),
            "pack them one at a time, with -o");
      }
    }
  }

  /** Only the project's lock knows of one, so the check of the zip cannot see it. */
  private void requireNoOpenConflict(List<Entry> skills) {
    Checker.Request request =
        new Checker.Request(
            call.projectView(),
            skills.stream().map(skill -> skill.file().toString()).toList(),
            Profile.UPLOAD,
            null,
            false,
            new RuleChoice(List.of("file-unmerged"), List.of(), List.of()));
    List<String> open =
        new Checker(request, call.histories().off())
            .validate().findings().stream()
                .map(finding -> call.display(finding.file()) + ": " + finding.message())
                .toList();
    if (!open.isEmpty()) {
      throw new Refusal(
          "an update left a conflict that is still open:",
          open,
          "settle it first; 'mdm sync' says how");
    }
  }

  private List<Parcel> parcels(List<Upload> uploads) {
    if (!call.has(Option.DESTINATION)) {
      return uploads.stream()
          .map(upload -> new Parcel(fileOfItsOwn(upload), List.of(upload)))
          .toList();
    }
    OutputFile file =
        call.outputFile(Option.DESTINATION)
            .orElseThrow(
                () -> new Refusal("a zip cannot go to standard output", "name a file with -o"));
    if (uploads.size() > 1) {
      call.console().warn("claude.ai takes one skill in a zip; leave out -o to get one for each");
    }
    return List.of(new Parcel(file, uploads));
  }

  /** Nobody typed this name, so only mdm's own zip may be replaced under it. */
  private OutputFile fileOfItsOwn(Upload upload) {
    OutputFile file = call.outputFile(upload.skill().name() + ".zip").orElseThrow();
    if (call.workspace().tree().isTaken(file.path()) && !holdsEarlierZip(file, upload)) {
      throw new Refusal(
          call.display(file.path()) + " exists, and is not an earlier zip of this skill",
          "move it aside, or name the file to write with -o");
    }
    return file;
  }

  private boolean holdsEarlierZip(OutputFile file, Upload upload) {
    try {
      byte[] bytes = call.workspace().tree().scan(file.path(), Limits.DOCUMENT_BYTES);
      return Zip.isPackOf(bytes, upload.skill().name());
    } catch (IOException none) {
      return false;
    }
  }

  private void describe(Upload upload) {
    Entry skill = upload.skill();
    Map<Upload.Reason, List<String>> omitted = new EnumMap<>(Upload.Reason.class);
    for (Upload.Omission omission : upload.omissions()) {
      omitted.computeIfAbsent(omission.reason(), unused -> new ArrayList<>()).add(omission.name());
    }
    omitted.forEach(
        (reason, names) ->
            call.console()
                .warn(
                    "the zip leaves out of '%s' %s: %s"
                        .formatted(skill.name(), reason.words(), String.join(", ", names))));
    if (skill.document().file().encoding() == Encoding.WINDOWS_1252) {
      call.console()
          .warn(
              call.display(skill.file())
                  + " is not UTF-8, so mdm read it as Windows-1252; check the accents in the zip");
    }
  }

  private void check(List<Parcel> parcels) {
    List<ZipCheck> checks;
    try (Histories histories = call.histories()) {
      checks =
          parcels.stream()
              .map(parcel -> ZipCheck.of(call.projectView(), parcel.uploads(), histories))
              .toList();
    }
    List<String> errors = checks.stream().flatMap(check -> check.errors().stream()).toList();
    if (!errors.isEmpty()) {
      throw new Refusal(
          "the upload would be refused, or would not work:", errors, "mend that, and pack again");
    }
    checks.forEach(check -> check.warnings().forEach(call.console()::warn));
  }

  private void send(Parcel parcel) {
    OutputFile file = parcel.file();
    List<Upload> uploads = parcel.uploads();
    if (uploads.stream().anyMatch(upload -> holdsEarlierZip(file, upload))) {
      file.markAsEarlierResult();
    }
    if (!uploads.stream().allMatch(upload -> upload.allowed().contains(OTHERS_READ))) {
      boolean forGroup = uploads.stream().allMatch(upload -> upload.allowed().contains(GROUP_READ));
      file.restrictTo(PosixFilePermissions.fromString(forGroup ? "rw-r-----" : "rw-------"));
    }
    if (call.has(Option.DRY_RUN)) {
      call.checkDelivery(file, Zip.of(uploads));
      call.console().note("Dry run: would write " + call.display(file.path()) + ".");
    } else {
      call.deliver(file, Zip.of(uploads));
    }
  }

  private Json json(List<Parcel> parcels, List<Upload> uploads) {
    List<Json> omitted = new ArrayList<>();
    for (Upload upload : uploads) {
      for (Upload.Omission omission : upload.omissions()) {
        omitted.add(
            Json.object()
                .put("skill", upload.skill().name())
                .put("name", omission.name())
                .put("reason", Words.id(omission.reason())));
      }
    }
    return call.outcome()
        .putStrings(
            "files", parcels.stream().map(parcel -> call.display(parcel.file().path())).toList())
        .putAll("left_out", omitted, item -> item);
  }
}
