package dev.iterlint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A labelled program, copied to {@code file} without its labels. */
record Case(String family, String name, Path file, String source, Map<String, String> labels) {
  private static final Pattern LABEL = Pattern.compile("(?m)^// (kind|want|fix|about): ?(.*)$");

  static Case copy(Path original, Path folder) throws IOException {
    String family = original.getName(original.getNameCount() - 2).toString();
    String text = Files.readString(original);
    Map<String, String> labels =
        LABEL
            .matcher(text)
            .results()
            .collect(Collectors.toMap(label -> label.group(1), label -> label.group(2).strip()));
    String source = "package " + family + ";" + LABEL.matcher(text).replaceAll("");
    Path file = Files.createDirectories(folder.resolve(family)).resolve(original.getFileName());
    return new Case(
        family,
        original.getFileName().toString().replace(".java", ""),
        Files.writeString(file, source),
        source,
        labels);
  }

  boolean isClean() {
    return "clean".equals(labels.get("kind"));
  }

  /** Whether the compiled program gives what its labels ask for, within five seconds. */
  boolean runsCorrectly(ClassLoader classes) throws InterruptedException {
    FutureTask<String> run =
        new FutureTask<>(
            () ->
                String.valueOf(
                    classes.loadClass(family + "." + name).getMethod("run").invoke(null)));
    Thread thread = new Thread(run);
    thread.setDaemon(true);
    thread.start();
    try {
      String result = run.get(5, TimeUnit.SECONDS).replace("\n", "\\n").strip();
      return "open".equals(labels.get("fix")) || result.equals(labels.get("want"));
    } catch (ExecutionException | TimeoutException failed) {
      return false;
    }
  }
}
