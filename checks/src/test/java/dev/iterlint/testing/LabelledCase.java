package dev.iterlint.testing;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A program that says in its header whether it is correct, and what {@code run()} must give.
 *
 * @param sources the text of each file before any fix, the one with {@code run()} included
 */
public record LabelledCase(
    String name, String className, Map<Path, String> sources, Map<String, String> labels) {
  public static final Path FOLDER = Path.of("src/test/resources/labelled");
  public static final ImmutableList<String> FAMILIES =
      ImmutableList.of("mutation", "reuse", "copy", "deref");

  /** The folder of programs that were written to make a fix or a finding wrong. */
  public static final String TRAPS = "traps";

  private static final Pattern LABEL = Pattern.compile("(?m)^// (kind|want|fix|about): ?(.*)$");

  /** Only a fix that made the program loop for ever gets near this. */
  private static final Duration HANGS = Duration.ofMinutes(1);

  /** Copies a family's cases into a package of its name, without labels that could be hints. */
  public static List<LabelledCase> copyAll(String family, Path scratch) throws IOException {
    List<LabelledCase> cases = new ArrayList<>();
    for (Path original : MoreFiles.listFiles(FOLDER.resolve(family))) {
      String name = MoreFiles.getNameWithoutExtension(original);
      boolean isFolder = Files.isDirectory(original);
      String home = isFolder ? family + "." + Ascii.toLowerCase(name) : family;
      Path folder = Files.createDirectories(scratch.resolve(home));
      Map<Path, String> sources = new TreeMap<>();
      Map<String, String> labels = new HashMap<>();
      for (Path file : isFolder ? MoreFiles.listFiles(original) : List.of(original)) {
        String text = Files.readString(file);
        String source = "package " + home + ";" + LABEL.matcher(text).replaceAll("");
        sources.put(Files.writeString(folder.resolve(file.getFileName()), source), source);
        LABEL
            .matcher(text)
            .results()
            .forEach(label -> labels.put(label.group(1), label.group(2).strip()));
      }
      cases.add(new LabelledCase(name, home + "." + name, sources, labels));
    }
    return cases;
  }

  public boolean isClean() {
    return "clean".equals(labels.get("kind"));
  }

  /** With {@code fix: open} several repairs are reasonable, and the program only must not throw. */
  public boolean runsAsLabelled(Path classes) {
    String result =
        assertTimeoutPreemptively(
            HANGS, () -> Programs.results(classes, className, List.of("run")).get("run"));
    return "open".equals(labels.get("fix"))
        ? !result.startsWith("threw ")
        : result.replace("\n", "\\n").strip().equals(labels.get("want"));
  }
}
