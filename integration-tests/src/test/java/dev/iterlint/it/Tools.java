package dev.iterlint.it;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the build and the machine provide. */
final class Tools {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final Path TESTS = CHECKOUT.resolve("integration-tests");
  static final String VERSION = System.getProperty("iterlint.version");
  static final Path JAR = CHECKOUT.resolve("checks/target/iterlint-checks-" + VERSION + ".jar");

  static final Path COMMAND_LINE = CHECKOUT.resolve("tools/cli/target/iterlint.jar");

  private Tools() {}

  /** Skips the test if something is missing, except in CI, which has to provide everything. */
  static void need(boolean present, String what) {
    if (Boolean.getBoolean("iterlint.requireTools")) {
      assertWithMessage("needs %s", what).that(present).isTrue();
    }
    if (!present) {
      // Maven prints only the number of skipped tests.
      System.out.println("Skipped: needs " + what);
    }
    assumeTrue(present, "needs " + what);
  }

  static void needProgram(String name) {
    need(
        Splitter.on(File.pathSeparatorChar)
            .splitToStream(System.getenv("PATH"))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, name))),
        name + " on the PATH");
  }

  /** A jar that the build copied, by its artifact and the property that holds its version. */
  static Path library(String artifact, String versionProperty, String suffix) {
    return TESTS.resolve(
        "target/lib/" + artifact + "-" + System.getProperty(versionProperty) + suffix);
  }

  /** The names of the checks that the jar registers. */
  static List<String> checks() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
      return Files.readAllLines(
              jar.getPath("META-INF/services/com.google.errorprone.bugpatterns.BugChecker"))
          .stream()
          .map(type -> type.substring(type.lastIndexOf('.') + 1))
          .toList();
    }
  }
}
