package dev.iterlint.testing;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A program that says in its header whether it is correct, and what {@code run()} must give. */
public record LabelledCase(
    String family, String name, Path file, String source, Map<String, String> labels) {
  public static final Path FOLDER = Path.of("src/test/resources/labelled");
  public static final ImmutableList<String> FAMILIES =
      ImmutableList.of("mutation", "reuse", "copy", "deref", "traps");

  private static final Pattern LABEL = Pattern.compile("(?m)^// (kind|want|fix|about): ?(.*)$");

  /** Only a fix that made the program loop for ever gets near this. */
  private static final Duration HANGS = Duration.ofMinutes(1);

  /** Copies a family's cases into a package of its name, without labels that could be hints. */
  public static List<LabelledCase> copyAll(String family, Path scratch) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve(family));
    List<LabelledCase> cases = new ArrayList<>();
    for (Path original : MoreFiles.listFiles(FOLDER.resolve(family))) {
      String text = Files.readString(original);
      String source = "package " + family + ";" + LABEL.matcher(text).replaceAll("");
      cases.add(
          new LabelledCase(
              family,
              MoreFiles.getNameWithoutExtension(original),
              Files.writeString(folder.resolve(original.getFileName()), source),
              source,
              LABEL
                  .matcher(text)
                  .results()
                  .collect(
                      toImmutableMap(label -> label.group(1), label -> label.group(2).strip()))));
    }
    return cases;
  }

  public boolean isClean() {
    return labels.get("kind").equals("clean");
  }

  /** With {@code fix: open} several repairs are reasonable, and the program only must not throw. */
  public boolean runsAsLabelled(Path classes) {
    String result =
        assertTimeoutPreemptively(
            HANGS, () -> Programs.results(classes, family + "." + name, List.of("run")).get("run"));
    return "open".equals(labels.get("fix"))
        ? !result.startsWith("threw ")
        : result.replace("\n", "\\n").strip().equals(labels.get("want"));
  }
}
