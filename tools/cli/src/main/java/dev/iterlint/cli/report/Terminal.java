package dev.iterlint.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import dev.iterlint.output.files.Locations;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;

/** Where a command runs and prints. */
public record Terminal(
    Path workingDirectory,
    PrintStream out,
    PrintStream err,
    boolean isInteractive,
    boolean hasColour) {
  @SuppressWarnings("SystemConsoleNull") // JDK 17 has no other way to tell.
  public static Terminal ofProcess() {
    Console console = System.console();
    boolean isInteractive =
        console != null && isTerminal(console) && !"dumb".equals(System.getenv("TERM"));
    Charset encoding = console != null && isInteractive ? console.charset() : UTF_8;
    return new Terminal(
        Path.of("").toAbsolutePath(),
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, encoding),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, encoding),
        isInteractive,
        isInteractive && Strings.isNullOrEmpty(System.getenv("NO_COLOR")));
  }

  /** A path as the user would type it. */
  public String show(Path path) {
    return path.startsWith(workingDirectory)
        ? Locations.relative(workingDirectory, path)
        : path.toString();
  }

  /** Says something that is not a finding. */
  public void tell(String kind, String message) {
    err.println(Style.BOLD.apply(kind + ":", hasColour) + " " + Style.printable(message));
  }

  /** JDK 22 to 24 give a console for a pipe too, and a method to tell. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
