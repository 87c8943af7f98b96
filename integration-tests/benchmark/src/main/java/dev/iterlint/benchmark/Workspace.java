package dev.iterlint.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files and processes, all below this module's target folder. */
final class Workspace {
  static final Path ROOT = Path.of("target", "benchmark").toAbsolutePath();

  /** How a process ended, with all that it printed. */
  record Exit(int code, String output) {

    String orFail() {
      if (code != 0) {
        throw new IllegalStateException(output);
      }
      return output;
    }
  }

  private Workspace() {}

  static Path scratch() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(ROOT), "run");
  }

  static List<Path> javaFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  static Exit run(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Exit(process.waitFor(), output);
  }
}
