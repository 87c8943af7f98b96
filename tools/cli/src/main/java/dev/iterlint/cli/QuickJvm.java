package dev.iterlint.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Runs a check in a second JVM that is tuned for a short life, which a manifest cannot ask for. The
 * optimising compiler costs more than it gains on all but very large projects.
 */
final class QuickJvm {
  private static final int MOST_FILES = 4_000;
  private static final int MOST_ENTRIES = 50_000;

  private QuickJvm() {}

  /** The exit code; none if this JVM is to do the work. */
  static OptionalInt run(List<String> arguments) {
    if (!arguments.contains("check") || !canBeRepeated(arguments)) {
      return OptionalInt.empty();
    }
    List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments();
    // Any other flag shows that the user has tuned this JVM, or that it is the second one.
    if (!flags.stream().allMatch(flag -> flag.startsWith("-Xm") || flag.startsWith("-D"))
        || isLarge(arguments)) {
      return OptionalInt.empty();
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
    command.addAll(flags);
    command.addAll(List.of("-jar", System.getProperty("java.class.path")));
    command.addAll(arguments);
    try {
      Process process = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return OptionalInt.of(process.waitFor());
    } catch (IOException cannotStart) {
      return OptionalInt.empty();
    } catch (InterruptedException e) {
      return OptionalInt.of(ExitCode.COULD_NOT_CHECK);
    }
  }

  /** Another process would announce these variables again, and would lack the shell's pipes. */
  private static boolean canBeRepeated(List<String> arguments) {
    return Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
            .noneMatch(System.getenv()::containsKey)
        && arguments.stream().noneMatch(argument -> argument.contains("/fd/"))
        && ModuleLayer.boot().findModule("java.management").isPresent();
  }

  /** A guess, since the options have not been read yet. */
  private static boolean isLarge(List<String> arguments) {
    try {
      List<Path> named =
          arguments.stream().filter(argument -> new File(argument).exists()).map(Path::of).toList();
      long files = 0;
      for (Path path : named.isEmpty() ? List.of(Path.of("")) : named) {
        try (Stream<Path> entries = Files.walk(path)) {
          files +=
              entries
                  .limit(MOST_ENTRIES)
                  .filter(entry -> entry.toString().endsWith(".java"))
                  .limit(MOST_FILES)
                  .count();
        }
      }
      return files >= MOST_FILES;
    } catch (IOException | UncheckedIOException | InvalidPathException unreadable) {
      return true;
    }
  }
}
