package dev.iterlint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The command line's findings against the plugin's, and its time against plain javac's. */
final class CommandLine {
  private static final Pattern FINDING =
      Pattern.compile("(?m)^(.+\\.java):(\\d+):\\d+: \\[(\\w+)]");

  private final Path jar;

  CommandLine(Path jar) {
    this.jar = jar;
  }

  void measure(Toolchain plugin) throws IOException, InterruptedException {
    for (Library library : Library.all()) {
      Library.Checkout code = library.checkout();
      // Or the project would be the checkout around these sources.
      Files.createFile(code.root().resolve("iterlint.toml"));
      List<String> expected =
          plugin.analyse(code.files(), code.options()).stream()
              .map(each -> each.file().getFileName() + ":" + each.line() + " " + each.check())
              .sorted()
              .toList();
      List<String> found = findings(code, true);
      if (!found.equals(expected)) {
        throw new IllegalStateException(
            "The plugin finds " + expected + ", the command line " + found);
      }
      String time =
          Ratios.of(
              () -> findings(code, true),
              () -> Toolchain.javac(code.files(), code.options()).orFail());
      System.out.printf(
          Locale.ROOT,
          "%s: the plugin's %d findings, in %s of javac's time; %d without a class path%n",
          library.name(),
          found.size(),
          time,
          findings(code, false).size());
    }
  }

  private List<String> findings(Library.Checkout code, boolean hasClassPath)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                jar.toString(),
                "check",
                code.root().toString()));
    if (hasClassPath) {
      command.add("--classpath=" + code.options().get(code.options().indexOf("-cp") + 1));
    }
    Workspace.Exit exit = Workspace.run(command);
    String output = exit.code() == 1 ? exit.output() : exit.orFail();
    return FINDING
        .matcher(output)
        .results()
        .map(
            each ->
                Path.of(each.group(1)).getFileName() + ":" + each.group(2) + " " + each.group(3))
        .sorted()
        .toList();
  }
}
