package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ObjectArrays;
import com.google.common.io.MoreFiles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.iterlint.cli.report.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A checkout in which the command line runs, in this JVM. */
record Sandbox(Path root) {
  /** One finding, on line 7, with a sure fix. */
  static final String BUGGY =
      """
      import java.util.List;

      class Names {
        void dropEmpty(List<String> names) {
          for (String name : names) {
            if (name.isEmpty()) {
              names.remove(name);
            }
          }
        }
      }
      """;

  static final String FIXED =
      """
      import java.util.List;

      class Names {
        void dropEmpty(List<String> names) {
          names.removeIf(name -> name.isEmpty());
        }
      }
      """;

  /** How a command ended, and what it printed. */
  record Run(int exitCode, String out, String err) {
    private static final Pattern FINDING =
        Pattern.compile("(?m)^(\\S.*\\.java:\\d+):\\d+: \\[\\w+]");

    /** Each as {@code path:line}. */
    List<String> findings() {
      return FINDING.matcher(out).results().map(each -> each.group(1)).toList();
    }

    @CanIgnoreReturnValue
    Run exitedWith(int expected) {
      assertWithMessage("exit code after:\n%s%s", out, err).that(exitCode).isEqualTo(expected);
      return this;
    }
  }

  static Sandbox checkoutIn(Path directory) throws IOException {
    Files.createDirectories(directory.resolve(".git"));
    return new Sandbox(directory);
  }

  @CanIgnoreReturnValue
  Path write(String path, String text) throws IOException {
    return write(path, text.getBytes(UTF_8));
  }

  @CanIgnoreReturnValue
  Path write(String path, byte[] content) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  /** Writes {@link #BUGGY} under the names of these files. */
  void writeBuggy(String... paths) throws IOException {
    for (String path : paths) {
      write(path, BUGGY.replace("Names", MoreFiles.getNameWithoutExtension(Path.of(path))));
    }
  }

  String read(String path) throws IOException {
    return Files.readString(root.resolve(path));
  }

  Run check(String... arguments) {
    return run(false, ObjectArrays.concat("check", arguments));
  }

  Run run(boolean onTerminal, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Iterlint.run(
            new Terminal(
                root,
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                onTerminal,
                onTerminal),
            arguments);
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }
}
