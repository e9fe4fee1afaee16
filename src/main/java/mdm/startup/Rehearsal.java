package mdm.startup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import mdm.cli.Main;
import mdm.cli.Mdm;
import mdm.git.PracticeRepository;
import mdm.io.Environment;
import mdm.io.Resources;
import mdm.term.Console;

/**
 * Runs the common commands on a scratch library, so that the JVM can list the classes to put in the
 * class-data archive. The one argument is an empty folder.
 */
public final class Rehearsal {
  private static final List<String> BEFORE =
      List.of(
          "create coding.lint --template rules-wrapper",
          "create kiln --template reviewer --with verify",
          "create oven --description=Bakes");
  private static final List<String> AFTER =
      List.of(
          "skill list",
          "list k",
          "describe",
          "topics",
          "full_list",
          "directory",
          "status",
          "--help",
          "show kiln",
          "__complete edit k",
          "validate",
          "validate --format json",
          "validate --no-git --format concise",
          "validate --since HEAD --format github",
          "validate --fix --dry-run",
          "review --scorecard",
          "budget",
          "conflicts",
          "refs kiln",
          "prune",
          "report -o report.html",
          "validate --no-git",
          "copy kiln glaze",
          "rename glaze coat",
          "archive coat",
          "restore coat",
          "shard sample.md",
          "assemble sample",
          "-C .. shard sample.md",
          "budget --budget 9",
          "hosts",
          "disable oven",
          "enable oven",
          "pack kiln",
          "add ../project/.claude/skills/oven --as stove --to personal",
          "update --scope personal",
          "sync --scope personal",
          "edit oven",
          "search kiln",
          "validate",
          "validate --no-git");

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path home = Path.of(args[0]).toRealPath();
    Path project =
        Files.createDirectories(home.resolve("project/.claude/skills"))
            .resolve("../..")
            .normalize();
    Environment environment =
        new Environment(
            project,
            Map.of(
                "HOME",
                home.toString(),
                "TMPDIR",
                home.toString(),
                "MDM_MANAGED_DIR",
                home.resolve("managed").toString(),
                "PATH",
                "/usr/bin:/bin",
                "EDITOR",
                "true"));
    Console.Streams silent =
        new Console.Streams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            false,
            false,
            false,
            0);
    Mdm mdm =
        new Mdm(
            environment, silent, Path.of(System.getProperty("mdm.templates", "templates")), null);
    BEFORE.forEach(line -> mdm.run(List.of(line.split(" "))));

    String guide =
        """
        # Guide

        ## Firing

        - Heat it, as [above](#guide).

        > slowly

        ```sh
        fire
        ```

        <br>

        ## Glazing

        1. Dip it.
        """;
    String sample = Resources.text(Rehearsal.class, "rehearsal.md");
    Files.writeString(project.resolve("sample.md"), guide + sample);
    Files.writeString(home.resolve("sample.md"), guide + sample);
    Files.writeString(project.resolve(".gitignore"), "build/\n*.log\n/**/a*b?\n");
    Files.writeString(project.resolve("guide.md"), guide.replace("Firing", "Heating"));
    Files.writeString(project.resolve("package.json"), "{\"scripts\": {\"fire\": \"kiln\"}}");
    Files.writeString(project.resolve("fire.py"), "def warm_up(): add('--soak')\n");
    Files.writeString(
        project.resolve("AGENTS.md"), "See `.claude/skills/kiln/SKILL.md` and /kiln.\n");
    Files.writeString(Files.createDirectories(project.resolve("docs")).resolve("old.md"), guide);
    Files.writeString(
        project.resolve(".claude/skills/oven/SKILL.md"), sample, StandardOpenOption.APPEND);
    Files.writeString(
        Files.createDirectories(project.resolve(".claude/skills/slip")).resolve("SKILL.md"),
        "---\nname: slop\ndescription: Mix: slowly\neffort: low\n  and well\n---\nStir.\n");
    PracticeRepository.commitAll(project);
    Files.delete(project.resolve("docs/old.md"));
    Files.writeString(project.resolve("docs/new.md"), guide + "More.\n");
    Files.writeString(project.resolve("guide.md"), guide);
    Files.writeString(project.resolve("package.json"), "{\"scripts\": {\"burn\": \"kiln\"}}");
    Files.writeString(project.resolve("fire.py"), "import options\n");
    PracticeRepository.commitAll(project);
    AFTER.forEach(line -> mdm.run(List.of(line.split(" "))));
    Files.writeString(project.resolve(".mdm.yaml"), "budget: 100\nrules: {style: off}\n");
    mdm.run(List.of("validate"));
    Files.writeString(
        Files.createDirectories(project.resolve(".claude-plugin")).resolve("marketplace.json"),
        "{\"plugins\": [{\"name\": \"a\", \"source\": \"./\", \"skills\": [\"./skills/b\"]}]}");
    Files.writeString(
        Files.createDirectories(project.resolve("skills/b")).resolve("SKILL.md"), sample);
    mdm.run(List.of("list"));
    mdm.run(List.of("validate"));
    Main.main(new String[] {"--version"});
  }
}
