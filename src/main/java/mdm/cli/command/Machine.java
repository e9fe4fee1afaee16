package mdm.cli.command;

import java.nio.file.Path;
import mdm.host.Host;
import mdm.io.Environment;
import mdm.io.Lazy;
import mdm.io.write.Writes;
import mdm.term.Console;
import mdm.term.Prompter;

/**
 * What all the commands of one process share.
 *
 * @param templates the folder of built-in templates
 * @param observer lets a test break a write
 * @param prompter the terminal, opened once however many commands a shell runs
 */
public record Machine(
    Host host,
    Environment environment,
    Console.Streams streams,
    Path templates,
    Writes.Observer observer,
    Lazy<Prompter> prompter) {}
