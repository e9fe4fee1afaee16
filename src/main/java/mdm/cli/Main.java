package mdm.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import mdm.io.Environment;
import mdm.term.Console;

/** The process: real streams in, one exit. The launcher says which streams are terminals. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    String terminals = System.getProperty("mdm.terminals", "");
    Console.Streams streams =
        new Console.Streams(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            terminals.contains("0"),
            terminals.contains("1"),
            terminals.contains("2"),
            Integer.getInteger("mdm.columns", 0));
    Environment environment = new Environment(Path.of("").toAbsolutePath(), System.getenv());
    System.exit(
        new Mdm(
                environment,
                streams,
                Path.of(System.getProperty("mdm.templates", "templates")),
                null)
            .run(List.of(args)));
  }
}
