package dev.iterlint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.report.Terminal;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command line, and turns each failure into a message and an exit code. */
@Command(
    name = "iterlint",
    description = "Finds and fixes misuse of iterators, streams and collections in Java.",
    mixinStandardHelpOptions = true,
    versionProvider = Iterlint.Version.class,
    scope = ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND")
final class Iterlint {
  private Iterlint() {}

  static int run(Terminal terminal, String... arguments) {
    return new CommandLine(new Iterlint())
        .addSubcommand(new CheckCommand(terminal))
        .addSubcommand(new ExplainCommand(terminal))
        .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), UTF_8), true))
        .setColorScheme(
            Help.defaultColorScheme(terminal.hasColour() ? Help.Ansi.ON : Help.Ansi.OFF))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((mistake, unused) -> reject(mistake, terminal))
        .setExecutionExceptionHandler((failure, command, unused) -> fail(failure, terminal))
        .execute(arguments);
  }

  private static int reject(ParameterException mistake, Terminal terminal) {
    CommandLine command = mistake.getCommandLine();
    terminal.tell("error", String.valueOf(mistake.getMessage()));
    if (command.getParent() == null) {
      command.usage(command.getErr());
    } else {
      UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
      command.getErr().println("Try 'iterlint " + command.getCommandName() + " --help'.");
    }
    return ExitCode.COULD_NOT_CHECK;
  }

  private static int fail(Exception failure, Terminal terminal) {
    if (failure instanceof CannotCheckException || failure instanceof InvalidPathException) {
      terminal.tell("error", String.valueOf(failure.getMessage()));
    } else {
      terminal.tell("error", "iterlint internal error, please report it");
      failure.printStackTrace(terminal.err());
    }
    return ExitCode.COULD_NOT_CHECK;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"iterlint " + Iterlint.class.getPackage().getImplementationVersion()};
    }
  }
}
